package org.ccplan.ccp.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ccplan.ccp.sat.Outcome;
import org.ccplan.ccp.sat.Solver;

/**
 * Minimises the cost of one priority from both sides. Branch and bound lowers a ceiling below each
 * model. If that does not end soon, a {@link Relaxation} and then, in turns with growing budgets,
 * {@link Cores} give underestimates of the cost, which get ceilings of their own.
 */
final class Descent {
  private static final int LAGGING_SHARE = 8;

  private final Scope scope;
  private final Portfolio solvers;
  private final Optimisation optimisation;
  private final Cost cost;
  private final int level;
  private final int guard;
  private final List<Limit> limits = new ArrayList<>();

  /** No model costs less. */
  private long least;

  private record Limit(Underestimate estimate, Solver.Ceiling[] ceilings) {}

  Descent(Scope scope, Optimisation optimisation, Cost cost, int level) {
    this.scope = scope;
    this.optimisation = optimisation;
    this.cost = cost;
    this.level = level;
    solvers = scope.solvers;
    guard = scope.openGuard();
    least = cost.constant();
  }

  /** Returns true if the optimum is proved; the scope then admits no model that costs more. */
  boolean run(long firstBudget) {
    limit(new Underestimate(cost, 1));
    branchAndBound(firstBudget);
    if (isOpen()) {
      relax();
      branchAndBound(4 * firstBudget);
    }
    if (isOpen()) {
      alternate(4 * firstBudget + 1);
    }
    scope.closeGuard();
    if (least < best()) {
      return false;
    }
    int holding = scope.openGuard();
    for (Limit limit : limits) {
      addCeilings(holding, limit.estimate, best());
    }
    return true;
  }

  private long best() {
    return optimisation.best()[level];
  }

  private boolean isOpen() {
    return least < best() && !optimisation.isCutShort();
  }

  private void relax() {
    Optional<Underestimate> relaxed = Relaxation.of(cost, best(), scope);
    if (relaxed.isPresent()) {
      limit(relaxed.get());
      for (int literal : relaxed.get().sum().literals()) {
        solvers.setPhase(literal ^ 1);
      }
    }
  }

  private void alternate(long firstBudget) {
    Cores cores = new Cores(cost, scope);
    boolean leading = true;
    for (long budget = firstBudget; isOpen(); budget += budget / 2 + 1) {
      long before = least;
      extractCores(cores, leading ? 2 * budget : budget / LAGGING_SHARE);
      leading = least > before;
      if (leading) {
        limit(cores.estimate());
      }
      branchAndBound(budget);
    }
  }

  private void branchAndBound(long budget) {
    long end = solvers.work() + budget;
    while (isOpen() && solvers.work() < end) {
      Outcome outcome = scope.solve(end - solvers.work());
      if (outcome == Outcome.SATISFIABLE) {
        improve();
      } else if (outcome == Outcome.UNSATISFIABLE) {
        least = best();
      }
    }
  }

  private void extractCores(Cores cores, long budget) {
    long end = solvers.work() + budget;
    while (isOpen() && solvers.work() < end) {
      if (cores.step(end - solvers.work())) {
        if (cost.value(solvers) < best()) {
          improve();
        }
        cores.widen();
      }
      least = Math.max(least, cores.least());
    }
  }

  private void improve() {
    optimisation.accept();
    for (Limit limit : limits) {
      for (Solver.Ceiling ceiling : limit.ceilings) {
        ceiling.lower(limit.estimate.allowance(best() - 1));
      }
    }
  }

  private void limit(Underestimate estimate) {
    least = Math.max(least, estimate.least());
    limits.add(new Limit(estimate, addCeilings(guard, estimate, best() - 1)));
  }

  private Solver.Ceiling[] addCeilings(int condition, Underestimate estimate, long limit) {
    Cost sum = estimate.sum();
    return solvers.addCeiling(condition, sum.literals(), sum.weights(), estimate.allowance(limit));
  }
}
