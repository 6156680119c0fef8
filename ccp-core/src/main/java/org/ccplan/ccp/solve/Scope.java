package org.ccplan.ccp.solve;

import java.util.function.BooleanSupplier;
import org.ccplan.ccp.sat.IntList;
import org.ccplan.ccp.sat.Outcome;

/**
 * The assumptions of one query. Constraints that hold only for the query hang on guards, which are
 * assumed until they are retired, so the solvers keep the program's meaning for the next query.
 */
final class Scope {
  final Portfolio solvers;
  final BooleanSupplier stop;
  private final IntList assumptions = new IntList();
  private final int given;

  Scope(Portfolio solvers, int[] assumed, BooleanSupplier stop) {
    this.solvers = solvers;
    this.stop = stop;
    for (int literal : assumed) {
      assumptions.add(literal);
    }
    given = assumed.length;
  }

  int openGuard() {
    int guard = solvers.newLiteral();
    assumptions.add(guard);
    return guard;
  }

  /** Retires the latest guard. */
  void closeGuard() {
    solvers.addClause(assumptions.pop() ^ 1);
  }

  void closeAll() {
    while (assumptions.size() > given) {
      closeGuard();
    }
  }

  int[] assumptions() {
    return assumptions.toArray();
  }

  Outcome solve() {
    return stop.getAsBoolean() ? Outcome.UNDECIDED : solvers.solve(assumptions(), stop);
  }
}
