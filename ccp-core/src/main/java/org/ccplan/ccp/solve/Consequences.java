package org.ccplan.ccp.solve;

import org.ccplan.ccp.sat.IntList;
import org.ccplan.ccp.sat.Outcome;

/**
 * Finds which of some literals are true in some model. After each model it asks for one that makes
 * another of them true. Brave consequences are such literals, and cautious ones are those whose
 * complements are not.
 */
final class Consequences {
  private final Scope scope;
  private final int[] literals;
  private final boolean[] possible;

  Consequences(Scope scope, int[] literals) {
    this.scope = scope;
    this.literals = literals;
    possible = new boolean[literals.length];
  }

  /** Returns SATISFIABLE if there are models and the possible literals are all known. */
  Outcome run() {
    Outcome outcome = scope.solve();
    if (outcome != Outcome.SATISFIABLE) {
      return outcome;
    }
    IntList wanted = noteModel();
    int guard = scope.openGuard();
    while (outcome == Outcome.SATISFIABLE) {
      // Going to the root level saves phases, so the clause must be added before they are set.
      wanted.add(guard ^ 1);
      scope.solvers.addClause(wanted.items(), wanted.size());
      for (int i = 0; i < wanted.size() - 1; i++) {
        scope.solvers.setPhase(wanted.get(i));
      }
      outcome = scope.solve();
      if (outcome == Outcome.SATISFIABLE) {
        wanted = noteModel();
      }
    }
    return outcome == Outcome.UNSATISFIABLE ? Outcome.SATISFIABLE : outcome;
  }

  /** Returns the literals that no model has made true so far. */
  private IntList noteModel() {
    IntList wanted = new IntList();
    for (int i = 0; i < literals.length; i++) {
      possible[i] |= scope.solvers.isTrue(literals[i]);
      if (!possible[i]) {
        wanted.add(literals[i]);
      }
    }
    return wanted;
  }

  /** The indexes of the literals that are possible, or of those that are not. */
  int[] indexes(boolean ofPossible) {
    IntList indexes = new IntList();
    for (int i = 0; i < literals.length; i++) {
      if (possible[i] == ofPossible) {
        indexes.add(i);
      }
    }
    return indexes.toArray();
  }
}
