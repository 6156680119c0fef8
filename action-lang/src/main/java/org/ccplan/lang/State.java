package org.ccplan.lang;

import java.util.List;
import org.ccplan.lang.transition.Snapshot;

/**
 * A value for every fluent, and the actions that are under way. It is immutable, and equal to
 * another state of its problem that has the same content.
 */
public sealed interface State permits Snapshot {
  /**
   * An action that has started and not yet ended.
   *
   * @param action the action
   * @param remaining the steps until its effects land: 1 if they do so in the next state
   * @param makesTrue the fluents that it will make true
   * @param makesFalse the fluents that it will make false
   */
  record Running(Atom action, int remaining, List<Atom> makesTrue, List<Atom> makesFalse) {
    /** Copies the lists, and checks that at least one step remains. */
    public Running {
      if (remaining < 1) {
        throw new IllegalArgumentException(action + " must have a step left, not " + remaining);
      }
      makesTrue = List.copyOf(makesTrue);
      makesFalse = List.copyOf(makesFalse);
    }
  }

  /** Returns the true fluents, fixed ones included, in the order of their declarations. */
  List<Atom> trueFluents();

  /** Returns the true fluents that are not fixed. */
  List<Atom> changeableFluents();

  /** Tells whether a fluent is true. An atom that is no fluent of the problem is false. */
  boolean holds(Atom fluent);

  /** Returns the actions under way, sorted. */
  List<Running> running();
}
