package org.ccplan.lang;

import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.transition.Dynamics;
import org.ccplan.lang.transition.PlanCheck;
import org.ccplan.lang.transition.Trace;

/**
 * Checks plans against the transition system of a problem. Threads may share one. A check that is
 * stopped, or that cannot be decided within its budget, throws a {@link LimitException}.
 */
public final class Validator {
  private final Dynamics dynamics;

  private Validator(Dynamics dynamics) {
    this.dynamics = dynamics;
  }

  /** Returns the validator of a problem. */
  public static Validator of(Problem problem) {
    return of(problem, () -> false);
  }

  /** Returns a validator that polls a stop condition while it works. */
  public static Validator of(Problem problem, BooleanSupplier stop) {
    return new Validator(new Dynamics((Description) problem, stop));
  }

  /** Checks that a plan has steps of some kind, and a path from the initial state to the goal. */
  public Validation validate(Plan plan, Steps kind) {
    return validate(plan, kind, List.of());
  }

  /**
   * Checks a plan, with a hint for steps that have several successors.
   *
   * @param witness the true fluents of the states of a path, the initial one first. It only says
   *     which values to try first, so a partial or wrong one changes no verdict.
   */
  public Validation validate(Plan plan, Steps kind, List<Set<Atom>> witness) {
    return new PlanCheck(dynamics, plan, dynamics.resolve(kind), witness).validate();
  }

  /** Returns what each step changes on a path, such as {@link Validation#states()}, and why. */
  public List<List<Change>> trace(Plan plan, List<State> states) {
    if (states.size() > plan.length() + 1) {
      throw new IllegalArgumentException(
          "a plan of " + plan.length() + " steps has no path of " + states.size() + " states");
    }
    return new Trace(dynamics).along(plan, states);
  }
}
