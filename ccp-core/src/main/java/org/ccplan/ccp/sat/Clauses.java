package org.ccplan.ccp.sat;

import java.util.Arrays;

/** Adds clauses to the arena and the watch lists, removes them, and reclaims their room. */
final class Clauses {
  private final Trail trail;
  private final Arena arena;
  private final Watches watches;

  /** The watched literals of clauses that were removed since the last sweep. */
  private final IntList stale = new IntList();

  Clauses(Trail trail, Arena arena, Watches watches) {
    this.trail = trail;
    this.arena = arena;
    this.watches = watches;
  }

  /** Watches the first two literals, and returns the clause as a reason for the first. */
  int attach(int[] literals, int size, int glue) {
    int first = literals[0];
    int second = literals[1];
    if (size == 2) {
      watches.addImplication(first, second);
      watches.addImplication(second, first);
      return Reason.binary(second);
    }
    int clause = arena.add(literals, size, glue);
    watches.addWatch(first, second, clause);
    watches.addWatch(second, first, clause);
    return clause;
  }

  boolean isReason(int clause) {
    return forces(clause, arena.literal(clause, 0)) || forces(clause, arena.literal(clause, 1));
  }

  private boolean forces(int clause, int literal) {
    int variable = literal >> 1;
    return trail.values[literal] > 0
        && trail.reasons[variable] == clause
        && trail.levels[variable] > 0;
  }

  /** Removes a clause that is no reason. It may still propagate until the next sweep. */
  void remove(int clause) {
    arena.set(clause, Arena.GARBAGE);
    arena.wasted += arena.next(clause) - clause;
    stale.add(arena.literal(clause, 0));
    stale.add(arena.literal(clause, 1));
  }

  /** Removes the clauses that a literal of the root level satisfies. */
  void removeSatisfied() {
    for (int clause = Arena.FIRST; clause < arena.end; clause = arena.next(clause)) {
      if (!arena.has(clause, Arena.GARBAGE) && isSatisfied(clause) && !isReason(clause)) {
        remove(clause);
      }
    }
  }

  private boolean isSatisfied(int clause) {
    for (int i = arena.size(clause) - 1; i >= 0; i--) {
      if (trail.isFixed(arena.literal(clause, i))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Drops the watches of removed clauses; nothing may have propagated since they were removed. The
   * whole formula is visited only when that frees a good share of it.
   */
  void sweep() {
    if (4L * arena.wasted > (long) arena.end + trail.variables) {
      compact();
    } else {
      Arrays.sort(stale.items, 0, stale.size);
      for (int i = 0; i < stale.size; i++) {
        if (i == 0 || stale.items[i] != stale.items[i - 1]) {
          sweepWatches(stale.items[i], false);
        }
      }
      sweepLearnt(false);
    }
    stale.clear();
  }

  /** Slides the live clauses down. Their cursors hold their new places in the meantime. */
  private void compact() {
    int[] memory = arena.memory;
    int end = Arena.FIRST;
    for (int clause = Arena.FIRST; clause < arena.end; clause = arena.next(clause)) {
      if (!arena.has(clause, Arena.GARBAGE)) {
        memory[clause + Arena.CURSOR] = end;
        end += arena.next(clause) - clause;
      }
    }
    for (int literal = 0; literal < 2 * trail.variables; literal++) {
      sweepWatches(literal, true);
    }
    sweepLearnt(true);
    // The reasons of the root level are never read, so they may dangle.
    for (int i = trail.rootSize(); i < trail.size; i++) {
      int variable = trail.literals[i] >> 1;
      if (trail.reasons[variable] > 0) {
        trail.reasons[variable] = memory[trail.reasons[variable] + Arena.CURSOR];
      }
    }
    slide();
    arena.end = end;
    arena.wasted = 0;
  }

  private void slide() {
    int[] memory = arena.memory;
    int clause = Arena.FIRST;
    while (clause < arena.end) {
      int next = arena.next(clause);
      if (!arena.has(clause, Arena.GARBAGE)) {
        int place = memory[clause + Arena.CURSOR];
        memory[clause + Arena.CURSOR] = 2;
        System.arraycopy(memory, clause, memory, place, next - clause);
      }
      clause = next;
    }
  }

  private void sweepWatches(int literal, boolean moving) {
    int[] pool = watches.pool;
    int block = watches.blocks[literal];
    int first = block + Watches.HEADER;
    int end = first + pool[block + Watches.WATCH_INTS];
    int kept = first;
    for (int i = first; i < end; i += 2) {
      int clause = pool[i + 1];
      if (clause < 0 || !arena.has(clause, Arena.GARBAGE)) {
        pool[kept++] = pool[i];
        pool[kept++] = moving && clause > 0 ? arena.memory[clause + Arena.CURSOR] : clause;
      }
    }
    pool[block + Watches.WATCH_INTS] = kept - first;
  }

  private void sweepLearnt(boolean moving) {
    IntList learnt = arena.learnt;
    int kept = 0;
    for (int i = 0; i < learnt.size; i++) {
      int clause = learnt.items[i];
      if (!arena.has(clause, Arena.GARBAGE)) {
        learnt.items[kept++] = moving ? arena.memory[clause + Arena.CURSOR] : clause;
      }
    }
    learnt.size = kept;
  }
}
