package org.ccplan.lang;

import java.util.List;
import org.ccplan.lang.model.Description;

/** A planning problem: a world, its initial state and a goal. It is immutable. */
public sealed interface Problem permits Description {
  /** Returns the problem's name, or an empty string. */
  String name();

  /** Returns the kind of step that the input asks for, or the default of its language. */
  Steps defaultSteps();

  /** Tells whether there is a goal. */
  boolean hasGoal();

  /** Returns what the reader found doubtful but not wrong. */
  List<Diagnostic> warnings();
}
