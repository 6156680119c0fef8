package org.ccplan.ccp.sat;

import org.jspecify.annotations.Nullable;

/** Chooses the next literal, and undoes levels so that their variables can be chosen again. */
final class Decisions {
  private final Trail trail;
  private final Propagation propagation;
  final Activities activities = new Activities();
  final Phases phases;
  @Nullable Brancher brancher;
  long count;

  /** The variables below this one are assigned. */
  private int firstUnassigned;

  Decisions(Settings settings, Trail trail, Propagation propagation) {
    this.trail = trail;
    this.propagation = propagation;
    phases = new Phases(settings.phases(), trail);
  }

  /** Opens a level with a decision; some variable must be unassigned. */
  void decide(boolean stable) {
    int literal = brancher == null ? -1 : brancher.decide();
    if (literal < 0) {
      literal = phases.literal(nextVariable(), stable);
    } else if (trail.values[literal] != 0) {
      throw new IllegalStateException("the brancher chose the assigned literal " + literal);
    }
    count++;
    trail.openLevel();
    trail.assign(literal, Reason.NONE);
  }

  private int nextVariable() {
    int variable = activities.best(trail.values);
    if (variable >= 0) {
      return variable;
    }
    // A variable that is off the heap was not implied after all.
    while (trail.values[2 * firstUnassigned] != 0) {
      firstUnassigned++;
    }
    return firstUnassigned;
  }

  /** The level up to which a restart would only repeat the same decisions. */
  int reusableLevel(int lowest) {
    int next = brancher == null ? activities.best(trail.values) : -1;
    int level = lowest;
    while (next >= 0
        && level < trail.level
        && activities.outranks(trail.literals[trail.start(level + 1)] >> 1, next)) {
      level++;
    }
    return level;
  }

  void backtrack(int level) {
    if (level >= trail.level) {
      return;
    }
    int[] literals = trail.literals;
    for (int i = trail.start(level + 1); i < trail.size; i++) {
      phases.save(literals[i]);
      activities.restore(literals[i] >> 1);
    }
    firstUnassigned = 0;
    propagation.backtrack(level);
    if (brancher != null) {
      brancher.backtracked();
    }
  }
}
