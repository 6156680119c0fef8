package org.ccplan.planner.search;

import org.ccplan.lang.Steps;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.encode.StepFormula;
import org.ccplan.planner.encode.Unrolling;
import org.ccplan.planner.task.Achievers;
import org.ccplan.planner.task.Invariants;
import org.ccplan.planner.task.Task;
import org.ccplan.planner.task.Traits;
import org.jspecify.annotations.Nullable;

/** A pruned task and what the searches derive from it. Each part is made by its first user. */
public final class Compiled {
  /** Invariants are given up after this much work, some two seconds. */
  private static final long INVARIANT_WORK = 1_500_000_000L;

  /** A solver that has learnt more is not kept, so that endless replanning stays in bounds. */
  private static final long MOST_KEPT_CONFLICTS = 100_000;

  private final Task task;
  private final Steps steps;
  private final Traits traits;
  private final boolean anyStart;
  private final GoalDistances distances;
  private final Derived derived;

  /** What holds for every initial state that keeps the invariants. */
  private static final class Derived {
    private volatile @Nullable Invariants invariants;
    private volatile @Nullable StepFormula formula;
    private @Nullable Invariants narrower;
    private volatile @Nullable Unrolling solver;
  }

  private @Nullable Achievers achievers;

  private Compiled(Task task, Steps steps, Traits traits, boolean anyStart) {
    this.task = task;
    this.steps = steps;
    this.traits = traits;
    this.anyStart = anyStart;
    distances = new GoalDistances(traits.keyFluents(task));
    derived = new Derived();
  }

  private Compiled(Compiled earlier, Task moved, Derived derived) {
    task = moved;
    steps = earlier.steps;
    traits = earlier.traits;
    anyStart = earlier.anyStart;
    distances = earlier.distances;
    this.derived = derived;
  }

  /**
   * Prepares a task.
   *
   * @param anyStart whether {@link #startingAt} will be used
   */
  public static Compiled of(Task task, Steps steps, boolean anyStart, Meter meter) {
    return new Compiled(task, steps, new Traits(task, false, meter), anyStart);
  }

  /** Returns the same task from another state. Invariants that it breaks are weakened. */
  public Compiled startingAt(long[] state, Meter meter) {
    Task moved = task.with(state, task.subgoals());
    if (!traits.holdFor(moved, meter)) {
      return new Compiled(moved, steps, new Traits(moved, true, meter), anyStart);
    }
    Derived kept = derived;
    Invariants invariants = derived.invariants;
    if (invariants == null || !invariants.allow(state)) {
      kept = new Derived();
      kept.narrower = invariants;
    }
    return new Compiled(this, moved, kept);
  }

  public Task task() {
    return task;
  }

  public Steps steps() {
    return steps;
  }

  public Traits traits() {
    return traits;
  }

  /** Tells whether a step may do what no sequence of single actions does. */
  boolean isConcurrent() {
    return steps == Steps.PARALLEL;
  }

  /** Tells whether pairs of actions and the laws decide which sets are steps. */
  boolean canListSets() {
    return isConcurrent() || (steps == Steps.FORALL && traits.hasOnlyDirectEffects());
  }

  /** Tells whether the actions of a step must also work one at a time. */
  boolean needsOrder() {
    return steps == Steps.FORALL || steps == Steps.EXISTS;
  }

  Invariants invariants(Meter meter) {
    synchronized (derived) {
      Invariants result = derived.invariants;
      if (result == null) {
        result =
            Invariants.of(task, traits, isConcurrent(), derived.narrower, INVARIANT_WORK, meter);
        derived.invariants = result;
        derived.narrower = null;
      }
      return result;
    }
  }

  StepFormula formula(Meter meter) {
    synchronized (derived) {
      StepFormula result = derived.formula;
      if (result == null) {
        result = new StepFormula(task, traits, invariants(meter), steps, meter);
        derived.formula = result;
      }
      return result;
    }
  }

  GoalDistances distances() {
    return distances;
  }

  boolean servesAnyStart() {
    return anyStart;
  }

  /** Returns the solver that a search from another state has left. */
  @Nullable Unrolling keptSolver() {
    return derived.solver;
  }

  /** Leaves a solver for the next search, or with null takes it away. */
  void keep(@Nullable Unrolling solver) {
    boolean useful =
        solver != null && solver.bans() == 0 && solver.conflicts() < MOST_KEPT_CONFLICTS;
    derived.solver = useful ? solver : null;
  }

  /** Returns the step formula if some search has needed it. */
  public @Nullable StepFormula formulaIfWritten() {
    return derived.formula;
  }

  synchronized Achievers achievers(Meter meter) {
    if (achievers == null) {
      achievers = new Achievers(task, meter);
    }
    return achievers;
  }
}
