package org.ccplan.ccp.sat;

/** Drops from a learnt clause the literals that its other literals imply through the trail. */
final class Minimisation {
  private static final int DEEPEST = 100;

  private final Trail trail;
  private final Arena arena;
  private final Propagation propagation;
  private final Marks marks;

  /** The explanations of the lazy reasons on the current path, one above the other. */
  private final IntList explanations = new IntList();

  /** A bit for each level of the clause, modulo 64. Nothing on another level can follow from it. */
  private long levelBits;

  Minimisation(Trail trail, Arena arena, Propagation propagation, Marks marks) {
    this.trail = trail;
    this.arena = arena;
    this.propagation = propagation;
    this.marks = marks;
  }

  /** Shortens a clause whose variables are marked as seen, and keeps its first literal. */
  void minimise(IntList clause) {
    int[] literals = clause.items;
    levelBits = 0;
    for (int i = 1; i < clause.size; i++) {
      levelBits |= 1L << trail.levels[literals[i] >> 1];
    }
    int kept = 1;
    for (int i = 1; i < clause.size; i++) {
      if (!reasonFollows(literals[i] >> 1, 0)) {
        literals[kept++] = literals[i];
      }
    }
    clause.size = kept;
  }

  /** Tells whether the clause implies a variable's literal, and remembers the answer. */
  boolean follows(int variable, int depth) {
    int mark = marks.of[variable];
    int level = trail.levels[variable];
    if ((mark & Marks.SEEN) != 0 || level == 0) {
      return true;
    }
    if ((mark & Marks.POISON) != 0 || (levelBits >> level & 1) == 0 || depth > DEEPEST) {
      return false;
    }
    boolean follows = reasonFollows(variable, depth + 1);
    marks.add(variable, follows ? Marks.SEEN : Marks.POISON);
    return follows;
  }

  private boolean reasonFollows(int variable, int depth) {
    int reason = trail.reasons[variable];
    if (reason == Reason.NONE) {
      return false;
    }
    int bottom = explanations.size;
    int[] literals;
    int first;
    int end;
    if (reason > 0) {
      literals = arena.memory;
      first = reason + Arena.HEADER;
      end = first + literals[reason];
    } else {
      propagation.explain(reason, explanations);
      literals = explanations.items;
      first = bottom;
      end = explanations.size;
    }
    boolean follows = true;
    for (int i = first; follows && i < end; i++) {
      follows = literals[i] >> 1 == variable || follows(literals[i] >> 1, depth);
    }
    explanations.size = bottom;
    return follows;
  }
}
