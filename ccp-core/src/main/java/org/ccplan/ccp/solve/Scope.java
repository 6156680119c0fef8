package org.ccplan.ccp.solve;

import java.util.Arrays;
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

  Outcome solve() {
    return solve(Long.MAX_VALUE);
  }

  Outcome solve(long maxConflicts) {
    return solve(assumptions.toArray(), maxConflicts);
  }

  /** Searches with the latest guard turned off, and with some more assumptions. */
  Outcome solveUnguarded(int[] more, long maxConflicts) {
    int size = assumptions.size();
    int[] all = Arrays.copyOf(assumptions.items(), size + more.length);
    all[size - 1] ^= 1;
    System.arraycopy(more, 0, all, size, more.length);
    return solve(all, maxConflicts);
  }

  private Outcome solve(int[] assumed, long maxConflicts) {
    return stop.getAsBoolean() ? Outcome.UNDECIDED : solvers.solve(assumed, maxConflicts, stop);
  }
}
