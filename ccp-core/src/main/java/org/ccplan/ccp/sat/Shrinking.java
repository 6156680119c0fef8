package org.ccplan.ccp.sat;

import java.util.Arrays;

/**
 * Replaces the literals that a learnt clause has on one level by the one literal that implies them
 * all, where that brings in nothing new from lower levels. At-most-one constraints make this
 * common: one true literal falsifies many.
 */
final class Shrinking {
  /** A level is searched from its end, so longer ones would cost more than they save. */
  private static final int LONGEST_LEVEL = 2000;

  /** The result is less general, which ruins counting arguments unless it saves a lot. */
  private static final int FEWEST_LITERALS = 4;

  private static final int FAILED = -1;

  private final Trail trail;
  private final Arena arena;
  private final Propagation propagation;
  private final Marks marks;
  private final Minimisation minimisation;
  private final IntList explanation = new IntList();
  private final IntList levels = new IntList();

  // By level: the clause's literals on it, and then the literal that replaces them.
  private int[] counts = new int[16];
  private int[] replacements = new int[16];

  /** The marked literals of the current level that are not resolved yet. */
  private int unresolved;

  Shrinking(
      Trail trail, Arena arena, Propagation propagation, Marks marks, Minimisation minimisation) {
    this.trail = trail;
    this.arena = arena;
    this.propagation = propagation;
    this.marks = marks;
    this.minimisation = minimisation;
  }

  /** Shortens a clause that was just minimised, and keeps its first literal. */
  void shrink(IntList clause) {
    countByLevel(clause);
    for (int i = 0; i < levels.size; i++) {
      int level = levels.items[i];
      replacements[level] = counts[level] >= FEWEST_LITERALS ? implicationPoint(level) : FAILED;
    }
    int kept = 1;
    for (int i = 1; i < clause.size; i++) {
      int literal = clause.items[i];
      int level = trail.levels[literal >> 1];
      counts[level]--;
      if (replacements[level] == FAILED) {
        clause.items[kept++] = literal;
      } else if (counts[level] == 0) {
        clause.items[kept++] = replacements[level];
      }
    }
    clause.size = kept;
  }

  private void countByLevel(IntList clause) {
    if (trail.level >= counts.length) {
      counts = Arrays.copyOf(counts, 2 * trail.level);
      replacements = Arrays.copyOf(replacements, 2 * trail.level);
    }
    levels.clear();
    for (int i = 1; i < clause.size; i++) {
      int variable = clause.items[i] >> 1;
      marks.of[variable] |= Marks.OPEN;
      if (counts[trail.levels[variable]]++ == 0) {
        levels.add(trail.levels[variable]);
      }
    }
  }

  private int implicationPoint(int level) {
    int position = trail.start(level + 1);
    if (position - trail.start(level) > LONGEST_LEVEL) {
      return FAILED;
    }
    unresolved = counts[level];
    while (true) {
      int literal = trail.literals[--position];
      if ((marks.of[literal >> 1] & Marks.OPEN) != 0) {
        if (--unresolved == 0) {
          return literal ^ 1;
        }
        if (!resolve(trail.reasons[literal >> 1], level)) {
          return FAILED;
        }
      }
    }
  }

  private boolean resolve(int reason, int level) {
    if (reason >= 0) {
      return reason != Reason.NONE
          && openAll(arena.memory, reason + Arena.HEADER, arena.size(reason), level);
    }
    explanation.clear();
    propagation.explain(reason, explanation);
    return openAll(explanation.items, 0, explanation.size, level);
  }

  private boolean openAll(int[] literals, int first, int size, int level) {
    for (int i = first; i < first + size; i++) {
      int variable = literals[i] >> 1;
      if (trail.levels[variable] != level) {
        if (!minimisation.follows(variable, 0)) {
          return false;
        }
      } else if ((marks.of[variable] & Marks.OPEN) == 0) {
        marks.add(variable, Marks.OPEN);
        unresolved++;
      }
    }
    return true;
  }
}
