package org.ccplan.ccp.sat;

import java.util.Arrays;

/** Resolves a conflict to the clause of its first unique implication point. */
final class Analysis {
  private final Trail trail;
  private final Arena arena;
  private final Propagation propagation;
  private final Activities activities;
  private final Marks marks;
  private final Minimisation minimisation;
  private final Shrinking shrinking;

  private final IntList explanation = new IntList();

  /** The asserting literal comes first, and one of the highest level among the others second. */
  final IntList learnt = new IntList();

  /** The number of different levels in the learnt clause. */
  int glue;

  int assertionLevel;

  /** The levels up to this one hold assumptions, and count as one for the glue. */
  int assumedLevels;

  /** The seen literals of the conflict's level that are not resolved yet. */
  private int unresolved;

  private long[] levelStamps = new long[16];
  private long stamp;

  Analysis(Trail trail, Arena arena, Propagation propagation, Activities activities, Marks marks) {
    this.trail = trail;
    this.arena = arena;
    this.propagation = propagation;
    this.activities = activities;
    this.marks = marks;
    minimisation = new Minimisation(trail, arena, propagation, marks);
    shrinking = new Shrinking(trail, arena, propagation, marks, minimisation);
  }

  /** The highest level in the conflict, which a late propagator may leave below the current one. */
  int conflictLevel() {
    int level = 0;
    for (int i = 0; i < trail.conflict.size; i++) {
      level = Math.max(level, trail.levels[trail.conflict.items[i] >> 1]);
    }
    return level;
  }

  /** Analyses a conflict that has a literal of the current level. */
  void analyse() {
    if (trail.level >= levelStamps.length) {
      levelStamps = Arrays.copyOf(levelStamps, 2 * trail.level);
    }
    learnt.clear();
    learnt.add(0);
    unresolved = 0;
    if (trail.conflictClause != Reason.NONE) {
      reward(trail.conflictClause);
    }
    seeAll(trail.conflict.items, 0, trail.conflict.size);
    int point = resolveToImplicationPoint();
    learnt.items[0] = point ^ 1;
    bumpSeen();
    minimisation.minimise(learnt);
    shrinking.shrink(learnt);
    marks.clear();
    glue = countLevels(learnt.items, 0, learnt.size, Integer.MAX_VALUE);
    moveHighestSecond();
  }

  private int resolveToImplicationPoint() {
    int position = trail.size;
    while (true) {
      int literal = trail.literals[--position];
      if (marks.of[literal >> 1] != 0) {
        if (--unresolved == 0) {
          return literal;
        }
        resolve(trail.reasons[literal >> 1]);
      }
    }
  }

  private void resolve(int reason) {
    if (reason > 0) {
      reward(reason);
      seeAll(arena.memory, reason + Arena.HEADER, arena.size(reason));
    } else if (Reason.isBinary(reason)) {
      see(Reason.literal(reason));
    } else {
      explanation.clear();
      propagation.explain(reason, explanation);
      seeAll(explanation.items, 0, explanation.size);
    }
  }

  private void seeAll(int[] literals, int first, int size) {
    for (int i = first; i < first + size; i++) {
      see(literals[i]);
    }
  }

  private void see(int literal) {
    int variable = literal >> 1;
    if (marks.of[variable] == 0 && trail.levels[variable] != 0) {
      marks.add(variable, Marks.SEEN);
      if (trail.levels[variable] == trail.level) {
        unresolved++;
      } else {
        learnt.add(literal);
      }
    }
  }

  private void bumpSeen() {
    for (int i = 0; i < marks.marked.size; i++) {
      activities.bump(marks.marked.items[i], 1);
    }
  }

  private void reward(int clause) {
    if (arena.has(clause, Arena.LEARNT)) {
      arena.bump(clause);
      int old = arena.glue(clause);
      if (old > Reduction.CORE_GLUE) {
        arena.setGlue(
            clause, countLevels(arena.memory, clause + Arena.HEADER, arena.size(clause), old));
      }
    }
  }

  private int countLevels(int[] literals, int first, int size, int atMost) {
    long current = ++stamp;
    int count = 0;
    for (int i = first; i < first + size && count < atMost; i++) {
      int level = trail.levels[literals[i] >> 1];
      int kind = level > assumedLevels ? level : 0;
      if (level > 0 && levelStamps[kind] != current) {
        levelStamps[kind] = current;
        count++;
      }
    }
    return count;
  }

  private void moveHighestSecond() {
    int[] literals = learnt.items;
    assertionLevel = 0;
    for (int i = 1; i < learnt.size; i++) {
      int literal = literals[i];
      if (trail.levels[literal >> 1] > assertionLevel) {
        assertionLevel = trail.levels[literal >> 1];
        literals[i] = literals[1];
        literals[1] = literal;
      }
    }
  }

  /** Appends the decisions from which the given assigned literals got their values. */
  void decisionsBehind(int[] literals, int size, IntList decisions) {
    for (int i = 0; i < size; i++) {
      reach(literals[i]);
    }
    for (int next = 0; next < marks.marked.size; next++) {
      int variable = marks.marked.items[next];
      int reason = trail.reasons[variable];
      if (reason == Reason.NONE) {
        decisions.add(trail.values[2 * variable] > 0 ? 2 * variable : 2 * variable + 1);
      } else if (reason > 0) {
        for (int i = 0; i < arena.size(reason); i++) {
          reach(arena.literal(reason, i));
        }
      } else {
        explanation.clear();
        propagation.explain(reason, explanation);
        for (int i = 0; i < explanation.size; i++) {
          reach(explanation.items[i]);
        }
      }
    }
    marks.clear();
  }

  private void reach(int literal) {
    int variable = literal >> 1;
    if (marks.of[variable] == 0 && trail.levels[variable] != 0) {
      marks.add(variable, Marks.SEEN);
    }
  }
}
