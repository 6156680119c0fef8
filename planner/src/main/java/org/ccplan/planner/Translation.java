package org.ccplan.planner;

import org.ccplan.ccp.syntax.Printer;
import org.ccplan.ccp.syntax.Spelling;
import org.ccplan.lang.InputException;
import org.ccplan.lang.Problem;
import org.ccplan.lang.Steps;
import org.ccplan.lang.model.Description;
import org.ccplan.planner.translate.Translator;

/** Prints a problem as a program whose stable models are its plans. */
public final class Translation {
  private Translation() {}

  /**
   * Returns the program for plans of at most so many steps. Its models show an atom {@code
   * action_NAME(..., I)} for each action of step I, and no action follows the first goal state.
   *
   * @throws InputException if the problem has no single initial state
   * @throws IllegalArgumentException if the horizon is negative
   */
  public static String of(Problem problem, Steps steps, int horizon, Syntax syntax) {
    if (horizon < 0 || horizon == Integer.MAX_VALUE) {
      throw new IllegalArgumentException("the horizon is out of range: " + horizon);
    }
    Description description = (Description) problem;
    return Printer.print(
        Translator.translate(description, Options.meant(steps, description), horizon),
        syntax == Syntax.CCP ? Spelling.CCP : Spelling.CLINGO);
  }
}
