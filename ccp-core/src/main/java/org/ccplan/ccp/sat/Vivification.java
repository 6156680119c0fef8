package org.ccplan.ccp.sat;

import java.util.function.BooleanSupplier;

/**
 * Shortens valuable learnt clauses. It assumes a clause's literals false one by one; when that
 * gives a conflict or makes one of them true, only the assumptions that took part are needed.
 */
final class Vivification {
  /** It may propagate this fraction of what the search did since the last round. */
  private static final double EFFORT = 0.1;

  private final Trail trail;
  private final Arena arena;
  private final Clauses clauses;
  private final Propagation propagation;
  private final Analysis analysis;
  private final Activities activities;
  private final IntList literals = new IntList();
  private final IntList shorter = new IntList();
  private final IntList replaced = new IntList();
  private long searchStart;

  Vivification(
      Trail trail,
      Arena arena,
      Clauses clauses,
      Propagation propagation,
      Analysis analysis,
      Activities activities) {
    this.trail = trail;
    this.arena = arena;
    this.clauses = clauses;
    this.propagation = propagation;
    this.analysis = analysis;
    this.activities = activities;
  }

  /** Runs one round at the root level. Returns false if it refutes the formula. */
  boolean run(BooleanSupplier stop) {
    long limit = propagation.count + (long) (EFFORT * (propagation.count - searchStart));
    boolean consistent = true;
    for (int i = arena.learnt.size - 1; i >= 0 && consistent && propagation.count < limit; i--) {
      int clause = arena.learnt.items[i];
      if (arena.glue(clause) <= Reduction.MIDDLE_GLUE && !arena.has(clause, Arena.VIVIFIED)) {
        if (stop.getAsBoolean()) {
          break;
        }
        arena.set(clause, Arena.VIVIFIED);
        consistent = !shorten(clause) || replace(clause);
      }
    }
    while (replaced.size > 0) {
      clauses.remove(replaced.pop());
    }
    clauses.sweep();
    searchStart = propagation.count;
    return consistent;
  }

  /** Tells whether it found a shorter clause. */
  private boolean shorten(int clause) {
    if (!loadByActivity(clause)) {
      return false;
    }
    shorter.clear();
    int implied = -1;
    boolean consistent = true;
    for (int i = 0; i < literals.size && consistent && implied < 0; i++) {
      int literal = literals.items[i];
      if (trail.values[literal] > 0) {
        implied = literal;
      } else if (trail.values[literal] == 0) {
        trail.openLevel();
        trail.assign(literal ^ 1, Reason.NONE);
        consistent = propagation.units();
      }
    }
    if (implied >= 0) {
      shorter.add(implied ^ 1);
      trail.startConflict().add(implied);
    }
    boolean derived = implied >= 0 || !consistent;
    if (derived) {
      analysis.decisionsBehind(trail.conflict.items, trail.conflict.size, shorter);
    }
    if (trail.level > 0) {
      propagation.backtrack(0);
    }
    return derived && shorter.size < arena.size(clause);
  }

  /** Loads the literals, the most active first. Returns false if one is true. */
  private boolean loadByActivity(int clause) {
    literals.clear();
    for (int i = 0; i < arena.size(clause); i++) {
      int literal = arena.literal(clause, i);
      if (trail.values[literal] > 0) {
        return false;
      }
      literals.add(literal);
      int at = i;
      for (; at > 0 && activities.outranks(literal >> 1, literals.items[at - 1] >> 1); at--) {
        literals.items[at] = literals.items[at - 1];
      }
      literals.items[at] = literal;
    }
    return true;
  }

  private boolean replace(int clause) {
    replaced.add(clause);
    for (int i = 0; i < shorter.size; i++) {
      shorter.items[i] ^= 1;
    }
    if (shorter.size == 0) {
      return false;
    }
    if (shorter.size == 1) {
      trail.assign(shorter.items[0], Reason.UNIT);
      return propagation.units();
    }
    int added =
        clauses.attach(shorter.items, shorter.size, Math.min(arena.glue(clause), shorter.size));
    if (added > 0) {
      arena.set(added, Arena.VIVIFIED);
    }
    return true;
  }
}
