package org.ccplan.ccp.solve;

import java.util.function.BooleanSupplier;
import org.ccplan.ccp.sat.Outcome;

/** Lexicographic optimisation: each priority is minimised and then held at its optimum. */
final class Optimisation {
  private final Scope scope;
  private final Objective objective;

  /** Reports the solvers' model, and tells whether to go on. */
  private final BooleanSupplier report;

  private final long firstBudget;
  private long[] best = {};
  private boolean declined;

  Optimisation(Scope scope, Objective objective, long firstBudget, BooleanSupplier report) {
    this.scope = scope;
    this.objective = objective;
    this.firstBudget = firstBudget;
    this.report = report;
  }

  long[] best() {
    return best;
  }

  /** Returns SATISFIABLE once the optimum is proved, and UNDECIDED if it is cut short. */
  Outcome run() {
    for (int level = objective.levels().size() - 1; level >= 0; level--) {
      for (int literal : objective.levels().get(level).literals()) {
        scope.solvers.setPhase(literal ^ 1);
      }
    }
    Outcome first = scope.solve();
    if (first != Outcome.SATISFIABLE) {
      return first;
    }
    accept();
    for (int level = 0; level < best.length; level++) {
      if (!new Descent(scope, this, objective.levels().get(level), level).run(firstBudget)) {
        return Outcome.UNDECIDED;
      }
    }
    return Outcome.SATISFIABLE;
  }

  /** Takes the solvers' model as the best one. */
  void accept() {
    best = objective.costs(scope.solvers);
    declined = !report.getAsBoolean();
  }

  boolean isCutShort() {
    return declined || scope.stop.getAsBoolean();
  }
}
