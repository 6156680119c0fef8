package org.ccplan.ccp.sat;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The loop of conflict-driven search: propagate, then learn from a conflict or decide. Each
 * assumption takes one of the lowest levels.
 *
 * <p>Models are enumerated without blocking clauses. After a model, the last decision is flipped
 * and put on the level below, which becomes the floor: neither backjumps nor restarts go under it,
 * and a conflict on it flips the next decision.
 */
final class Search {
  private static final int POLL_INTERVAL = 2048;
  private static final int SHARED_GLUE = 3;

  /** Activities last so many times longer in stable mode. */
  private static final int STABLE_MEMORY = 3;

  private final Trail trail;
  private final Arena arena;
  private final Clauses clauses;
  private final Propagation propagation;
  private final Formula formula;
  private final Decisions decisions;
  private final Analysis analysis;
  private final Reduction reduction;
  private final Vivification vivification;
  private final double decay;
  private final double stableDecay;
  final Restarts restarts;

  @Nullable ModelCheck check;
  Exchange.@Nullable Port port;
  long conflicts;
  final IntList core = new IntList();

  private int[] assumptions = {};

  /** The levels up to this one hold no decision that could be flipped. */
  private int base;

  /** It is 0 unless models are being enumerated. */
  private int floor;

  /** Unit clauses that were learnt above a floor and wait for the root level. */
  private final IntList units = new IntList();

  private boolean inprocessingDue;
  private long nextPoll;

  Search(Settings settings, Parts parts) {
    trail = parts.trail;
    arena = parts.arena;
    clauses = parts.clauses;
    propagation = parts.propagation;
    formula = parts.formula;
    decisions = parts.decisions;
    analysis = new Analysis(trail, arena, propagation, decisions.activities, parts.marks);
    reduction = new Reduction(trail, arena, clauses);
    vivification =
        new Vivification(trail, arena, clauses, propagation, analysis, decisions.activities);
    restarts = new Restarts(settings.restarts());
    decay = settings.decay();
    stableDecay = 1 - (1 - decay) / STABLE_MEMORY;
  }

  /** Undoes all decisions, which ends an enumeration. */
  void toRoot() {
    if (trail.level > 0) {
      decisions.backtrack(0);
      floor = 0;
      while (units.size > 0) {
        formula.addClause(new int[] {units.pop()}, 1, 0);
      }
    }
  }

  Outcome solve(int[] assumed, long maxConflicts, BooleanSupplier stop) {
    toRoot();
    assumptions = assumed.clone();
    base = assumed.length;
    analysis.assumedLevels = assumed.length;
    core.clear();
    return finish(formula.refuted ? Outcome.UNSATISFIABLE : run(maxConflicts, stop));
  }

  Outcome nextModel(BooleanSupplier stop) {
    return finish(flip(trail.level) ? run(Long.MAX_VALUE, stop) : Outcome.UNSATISFIABLE);
  }

  private Outcome finish(Outcome outcome) {
    if (outcome == Outcome.SATISFIABLE) {
      decisions.phases.lowerTarget();
    } else {
      toRoot();
    }
    return outcome;
  }

  private Outcome run(long maxConflicts, BooleanSupplier stop) {
    long start = conflicts;
    Outcome outcome = null;
    while (outcome == null) {
      outcome = step(conflicts - start >= maxConflicts, stop);
    }
    return outcome;
  }

  /** Propagates and then takes one action. Returns null if the search goes on. */
  private @Nullable Outcome step(boolean budgetSpent, BooleanSupplier stop) {
    if (!propagation.toFixpoint()) {
      return resolveConflict() ? null : Outcome.UNSATISFIABLE;
    }
    if (propagation.count >= nextPoll) {
      if (stop.getAsBoolean()) {
        return Outcome.UNDECIDED;
      }
      nextPoll = propagation.count + POLL_INTERVAL;
    }
    if (trail.level < assumptions.length) {
      return assume(assumptions[trail.level]) ? null : Outcome.UNSATISFIABLE;
    }
    if (trail.size == trail.variables) {
      return check == null ? Outcome.SATISFIABLE : verify(check, stop);
    }
    if (budgetSpent) {
      return Outcome.UNDECIDED;
    }
    if (restarts.isDue()) {
      restart(stop);
      return formula.refuted ? Outcome.UNSATISFIABLE : null;
    }
    if (reduction.isDue(conflicts)) {
      reduction.reduce(conflicts, propagation.count);
      inprocessingDue = true;
    }
    decisions.decide(restarts.isStable());
    return null;
  }

  private boolean assume(int literal) {
    if (trail.values[literal] < 0) {
      core.add(literal);
      analysis.decisionsBehind(new int[] {literal}, 1, core);
      return false;
    }
    trail.openLevel();
    if (trail.values[literal] == 0) {
      trail.assign(literal, Reason.NONE);
    }
    return true;
  }

  private @Nullable Outcome verify(ModelCheck modelCheck, BooleanSupplier stop) {
    int[] violated = modelCheck.violatedClause(stop);
    if (violated == null) {
      return stop.getAsBoolean() ? Outcome.UNDECIDED : Outcome.SATISFIABLE;
    }
    IntList conflict = trail.startConflict();
    for (int literal : violated) {
      conflict.add(literal);
    }
    return resolveConflict() ? null : Outcome.UNSATISFIABLE;
  }

  /** Returns false if no model is left. */
  private boolean resolveConflict() {
    conflicts++;
    int level = analysis.conflictLevel();
    if (level == 0) {
      formula.refuted = true;
      return false;
    }
    if (level <= floor) {
      return flip(level);
    }
    decisions.backtrack(level);
    if (restarts.isStable()) {
      decisions.phases.reached(trail.start(level));
    }
    analysis.analyse();
    decisions.backtrack(Math.max(floor, analysis.assertionLevel));
    learn(analysis.learnt, analysis.glue);
    return true;
  }

  private void learn(IntList clause, int glue) {
    int asserted = clause.items[0];
    if (clause.size > 1) {
      trail.assign(asserted, clauses.attach(clause.items, clause.size, glue));
    } else {
      trail.assign(asserted, Reason.UNIT);
      if (floor > 0) {
        units.add(asserted);
      }
    }
    if (port != null && glue <= SHARED_GLUE) {
      port.offer(clause.toArray());
    }
    restarts.learnt(glue);
    decisions.activities.decay(restarts.isStable() ? stableDecay : decay);
    arena.decay();
  }

  /** Turns to the other value of a level's decision. Returns false if the level has none. */
  private boolean flip(int level) {
    if (level <= base) {
      return false;
    }
    int decision = trail.literals[trail.start(level)];
    decisions.backtrack(level - 1);
    if (level == 1) {
      // The root level holds only consequences of the constraints.
      trail.openLevel();
      base = 1;
    }
    floor = trail.level;
    trail.assign(decision ^ 1, Reason.NONE);
    return true;
  }

  private void restart(BooleanSupplier stop) {
    restarts.restarted();
    if (floor == 0 && inprocessingDue) {
      inprocessingDue = false;
      toRoot();
      if (port != null) {
        for (int[] clause : port.collect()) {
          formula.addClause(clause, clause.length, SHARED_GLUE);
        }
      }
      formula.settle(!formula.refuted && vivification.run(stop));
    } else {
      decisions.backtrack(decisions.reusableLevel(Math.max(floor, base)));
    }
    if (restarts.isStable()) {
      decisions.phases.resetIfDue(conflicts);
    }
  }
}
