package org.ccplan.ccp.sat;

import java.util.Arrays;

/**
 * Forgets learnt clauses, since each one slows propagation down. Clauses of very low glue stay,
 * those of low glue stay while they are used, and of the rest the less active half goes.
 */
final class Reduction {
  static final int CORE_GLUE = 2;
  static final int MIDDLE_GLUE = 4;

  private static final int FIRST_INTERVAL = 500;
  private static final int INTERVAL_GROWTH = 60;

  private final Trail trail;
  private final Arena arena;
  private final Clauses clauses;
  private long next = FIRST_INTERVAL;
  private int rounds;
  private int rootSizeAtCleaning = 1;
  private long nextCleaning;

  Reduction(Trail trail, Arena arena, Clauses clauses) {
    this.trail = trail;
    this.arena = arena;
    this.clauses = clauses;
  }

  boolean isDue(long conflicts) {
    return conflicts >= next;
  }

  void reduce(long conflicts, long propagations) {
    next = conflicts + FIRST_INTERVAL + (long) (INTERVAL_GROWTH * Math.sqrt(++rounds));
    // Looking at every clause must be paid for by as much work in the search.
    if (trail.rootSize() > rootSizeAtCleaning && propagations >= nextCleaning) {
      rootSizeAtCleaning = trail.rootSize();
      nextCleaning = propagations + arena.end;
      clauses.removeSatisfied();
    }
    long[] candidates = new long[arena.learnt.size];
    int count = 0;
    for (int i = 0; i < arena.learnt.size; i++) {
      int clause = arena.learnt.items[i];
      if (isDispensable(clause)) {
        candidates[count++] = (long) arena.activity(clause) << Integer.SIZE | clause;
      }
      arena.clear(clause, Arena.USED);
    }
    Arrays.sort(candidates, 0, count);
    for (int i = 0; i < count / 2; i++) {
      clauses.remove((int) candidates[i]);
    }
    clauses.sweep();
  }

  private boolean isDispensable(int clause) {
    int protectedGlue = arena.has(clause, Arena.USED) ? MIDDLE_GLUE : CORE_GLUE;
    return arena.glue(clause) > protectedGlue
        && !arena.has(clause, Arena.GARBAGE)
        && !clauses.isReason(clause);
  }
}
