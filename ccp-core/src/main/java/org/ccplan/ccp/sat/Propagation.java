package org.ccplan.ccp.sat;

import org.jspecify.annotations.Nullable;

/**
 * Unit propagation. Binary consequences of all pending literals come before any longer clause,
 * because they are cheaper and give shorter reasons.
 */
final class Propagation {
  private final Trail trail;
  private final Arena arena;
  private final Watches watches;
  final AtMostOne atMostOne;
  final Weights weights;
  final UnfoundedSets unfounded;

  private @Nullable Period period;
  private int blocks;

  /** The literals from 2 up to here belong to the blocks of the period. */
  private int blockEnd;

  long count;

  Propagation(Trail trail, Arena arena, Watches watches) {
    this.trail = trail;
    this.arena = arena;
    this.watches = watches;
    atMostOne = new AtMostOne(trail, watches);
    weights = new Weights(trail, watches);
    unfounded = new UnfoundedSets(trail, watches);
  }

  /** Applies the table to one more block, at the root level. Returns false on a conflict. */
  boolean addBlock(Period table) {
    int width = 2 * table.blockSize();
    period = table;
    blockEnd = 2 + ++blocks * width;
    int previous = blockEnd - 2 * width;
    for (int literal = previous; blocks > 1 && literal < previous + width; literal++) {
      if (trail.values[literal] < 0 && !table.propagateWindow(trail, literal, previous)) {
        return false;
      }
    }
    return true;
  }

  /** Propagates everything, unfounded sets too. Returns false after recording a conflict. */
  boolean toFixpoint() {
    while (units()) {
      if (!unfounded.propagate()) {
        return false;
      }
      if (trail.propagated == trail.size) {
        return true;
      }
    }
    return false;
  }

  /** Propagates everything but unfounded sets. Returns false after recording a conflict. */
  boolean units() {
    Trail assignment = trail;
    int first = assignment.propagated;
    int binaries = first;
    boolean consistent = true;
    while (consistent && assignment.propagated < assignment.size) {
      consistent =
          binaries < assignment.size
              ? visitImplications(assignment.literals[binaries++] ^ 1)
              : visitWatches(assignment.literals[assignment.propagated++] ^ 1);
    }
    count += binaries - first;
    return consistent;
  }

  void backtrack(int level) {
    trail.cutBack(level);
    weights.backtracked();
    unfounded.backtracked();
  }

  /** Appends the false literals of a reason that is not a clause of the arena. */
  void explain(int reason, IntList literals) {
    if (Reason.isBinary(reason)) {
      literals.add(Reason.literal(reason));
    } else {
      propagator(Reason.propagator(reason)).explain(Reason.ticket(reason), literals);
    }
  }

  private Propagator propagator(int index) {
    return index == Reason.WEIGHTS ? weights : unfounded;
  }

  private boolean visitImplications(int falsified) {
    int[] pool = watches.pool;
    byte[] values = trail.values;
    int block = watches.blocks[falsified];
    int end = block + pool[block + Watches.CAPACITY];
    for (int i = end - pool[block + Watches.IMPLICATIONS]; i < end; i++) {
      int implied = pool[i];
      if (implied < 0) {
        if (!atMostOne.propagate(~implied, falsified)) {
          return false;
        }
      } else if (values[implied] <= 0 && !trail.imply(implied, falsified)) {
        return false;
      }
    }
    return falsified >= blockEnd || period == null || period.propagate(trail, falsified, blocks);
  }

  private boolean visitWatches(int falsified) {
    int[] pool = watches.pool;
    int[] memory = arena.memory;
    byte[] values = trail.values;
    int block = watches.blocks[falsified];
    int read = block + Watches.HEADER;
    int end = read + pool[block + Watches.WATCH_INTS];
    int kept = read;
    boolean consistent = true;
    while (read < end) {
      int blocker = pool[read];
      int clause = pool[read + 1];
      read += 2;
      pool[kept] = blocker;
      pool[kept + 1] = clause;
      kept += 2;
      if (values[blocker] > 0) {
        continue;
      }
      if (clause < 0) {
        if (propagator(~clause & 1).falsified(~clause >> 1)) {
          continue;
        }
        consistent = false;
        break;
      }
      int first = clause + Arena.HEADER;
      int other = memory[first] ^ memory[first + 1] ^ falsified;
      if (values[other] > 0) {
        pool[kept - 2] = other;
        continue;
      }
      int found = findWatch(memory, values, clause);
      if (found != 0) {
        int literal = memory[found];
        if (values[literal] > 0) {
          pool[kept - 2] = literal;
        } else {
          memory[first] = other;
          memory[first + 1] = literal;
          memory[found] = falsified;
          watches.addWatch(literal, other, clause);
          pool = watches.pool;
          kept -= 2;
        }
      } else if (values[other] == 0) {
        trail.assign(other, clause);
      } else {
        recordConflict(clause);
        consistent = false;
        break;
      }
    }
    if (kept < read) {
      while (read < end) {
        pool[kept++] = pool[read++];
      }
      pool[block + Watches.WATCH_INTS] = kept - block - Watches.HEADER;
    }
    return consistent;
  }

  /**
   * Returns the place of an unwatched literal that is not false, or 0. The search goes on where the
   * last one ended, so that a long clause is not read from its start again and again.
   */
  private static int findWatch(int[] memory, byte[] values, int clause) {
    int first = clause + Arena.HEADER;
    int end = first + memory[clause];
    int cursor = first + memory[clause + Arena.CURSOR];
    int at = cursor;
    do {
      if (values[memory[at]] >= 0) {
        memory[clause + Arena.CURSOR] = at - first;
        return at;
      }
      if (++at == end) {
        at = first + 2;
      }
    } while (at != cursor);
    return 0;
  }

  private void recordConflict(int clause) {
    IntList conflict = trail.startConflict();
    for (int i = 0; i < arena.size(clause); i++) {
      conflict.add(arena.literal(clause, i));
    }
    trail.conflictClause = clause;
  }
}
