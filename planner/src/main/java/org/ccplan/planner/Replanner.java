package org.ccplan.planner;

import org.ccplan.lang.Plan;
import org.ccplan.lang.Problem;
import org.ccplan.lang.State;
import org.ccplan.lang.Validation;
import org.ccplan.lang.Validator;
import org.ccplan.lang.model.Description;

/**
 * Solves one domain again and again, from other states and for other goals. The first solve grounds
 * and encodes it, and later ones reuse as much as is sound. A state outside what was reachable so
 * far widens the ground problem, which then covers it too. Calls from several threads take turns.
 */
public final class Replanner {
  private final Options options;
  private final Preparation preparation = new Preparation(true);
  private Problem problem;

  Replanner(Options options, Problem problem) {
    this.options = options;
    this.problem = problem;
  }

  /** Returns the problem with the state and the goal that were given last. */
  public synchronized Problem problem() {
    return problem;
  }

  /** Solves from the state, and for the goal, that were given last. */
  public synchronized Result solve() {
    return new Run(options, (Description) problem, preparation, () -> false).result();
  }

  /** Solves from a state, such as {@code Simulator.observe} makes. */
  public synchronized Result solve(State state) {
    problem = problem.withInitial(state);
    return solve();
  }

  /** Solves from a state for a new goal, which then stays the goal. Each entry is a formula. */
  public synchronized Result solve(State state, String... goal) {
    problem = problem.withGoal(goal);
    return solve(state);
  }

  /** Tells whether the rest of a plan still leads from a state to the goal, and if not, why. */
  public Validation check(State state, Plan rest) {
    Problem current = problem().withInitial(state);
    return Validator.of(current)
        .validate(rest, Options.meant(options.steps(), (Description) current));
  }
}
