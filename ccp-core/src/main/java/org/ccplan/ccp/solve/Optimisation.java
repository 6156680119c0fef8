package org.ccplan.ccp.solve;

import java.util.function.BooleanSupplier;
import org.ccplan.ccp.sat.Outcome;
import org.ccplan.ccp.sat.Solver;

/**
 * Lexicographic branch and bound, one priority after the other. A level's limit sinks below each
 * model until nothing is left; then the level is held at its optimum for the rest of the query.
 */
final class Optimisation {
  private final Scope scope;
  private final Portfolio solvers;
  private final Objective objective;

  /** Reports the solvers' model, and tells whether to go on. */
  private final BooleanSupplier report;

  private long[] best = {};

  Optimisation(Scope scope, Objective objective, BooleanSupplier report) {
    this.scope = scope;
    this.objective = objective;
    this.report = report;
    solvers = scope.solvers;
  }

  long[] best() {
    return best;
  }

  /** Returns SATISFIABLE once the optimum is proved, and UNDECIDED if it is cut short. */
  Outcome run() {
    for (int level = objective.levels().size() - 1; level >= 0; level--) {
      for (int literal : objective.levels().get(level).literals()) {
        solvers.setPhase(literal ^ 1);
      }
    }
    Outcome first = scope.solve();
    if (first != Outcome.SATISFIABLE) {
      return first;
    }
    boolean going = accept();
    for (int level = 0; going && level < best.length; level++) {
      going = minimise(level);
    }
    return going ? Outcome.SATISFIABLE : Outcome.UNDECIDED;
  }

  private boolean accept() {
    best = objective.costs(solvers);
    return report.getAsBoolean();
  }

  private boolean minimise(int level) {
    Cost cost = objective.levels().get(level);
    Solver.Ceiling[] ceilings = limit(cost, best[level] - 1);
    Outcome outcome = scope.solve();
    while (outcome == Outcome.SATISFIABLE && accept()) {
      for (Solver.Ceiling ceiling : ceilings) {
        ceiling.lower(best[level] - 1 - cost.constant());
      }
      outcome = scope.solve();
    }
    scope.closeGuard();
    limit(cost, best[level]);
    return outcome == Outcome.UNSATISFIABLE;
  }

  private Solver.Ceiling[] limit(Cost cost, long limit) {
    return solvers.addCeiling(
        scope.openGuard(), cost.literals(), cost.weights(), limit - cost.constant());
  }
}
