package org.ccplan.planner.instantiate;

import java.util.List;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Law;
import org.ccplan.lang.model.Pattern;

/** The parts that several kinds of law have. */
public final class Laws {
  private Laws() {}

  /** Returns the actions that a law speaks of. */
  public static List<Pattern> actions(Law law) {
    if (law instanceof Law.Dynamic dynamic) {
      return List.of(dynamic.action());
    } else if (law instanceof Law.Executable executable) {
      return List.of(executable.action());
    } else if (law instanceof Law.Measure measure) {
      return List.of(measure.action());
    }
    return law instanceof Law.Nonexecutable forbidden ? forbidden.actions() : List.of();
  }

  /** Laws that only define fixed fluents have done their work in the initial state. */
  public static boolean definesFixed(Law law, Vocabulary vocabulary) {
    return law instanceof Law.Static rule
        && vocabulary.fluent(rule.head().pattern().name()).kind() == Fluent.Kind.FIXED;
  }

  /** Returns the literals that a law causes. */
  public static List<Formula.Literal> heads(Law law) {
    if (law instanceof Law.Dynamic dynamic) {
      return dynamic.effects();
    }
    return law instanceof Law.Static rule ? List.of(rule.head()) : List.of();
  }
}
