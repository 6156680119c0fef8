package org.ccplan.planner.search;

import java.util.function.Consumer;
import org.ccplan.ccp.sat.Outcome;
import org.ccplan.ccp.sat.Settings;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.encode.StepFormula;
import org.ccplan.planner.encode.Unrolling;
import org.ccplan.planner.task.Circuit;
import org.ccplan.planner.task.Invariants;
import org.ccplan.planner.task.Trajectory;
import org.jspecify.annotations.Nullable;

/** Puts questions about horizons to solvers, for one worker, and lets only sound plans through. */
final class Oracle {
  /**
   * So many harmful steps are banned one transition at a time, which leaves out nothing harmless.
   * After that, their harmful part is banned in every state, which ends sooner.
   */
  private static final int EXACT_BANS = 64;

  private final Compiled compiled;
  private final Findings findings;
  private final Meter meter;
  private @Nullable Replay replay;

  Oracle(Compiled compiled, Findings findings, Meter meter) {
    this.compiled = compiled;
    this.findings = findings;
    this.meter = meter;
  }

  /** Returns the memory that each of so many workers may give to solvers. */
  static long memoryShare(int workers) {
    return Runtime.getRuntime().maxMemory() / 2 / workers;
  }

  long work() {
    return meter.work();
  }

  StepFormula formula() {
    long start = System.nanoTime();
    StepFormula formula = compiled.formula(meter);
    findings.countEncoding(System.nanoTime() - start);
    return formula;
  }

  /** Looks for two literals of the goal that exclude each other, and reports them as a proof. */
  boolean goalBreaksInvariant() {
    long start = System.nanoTime();
    Invariants invariants = compiled.invariants(meter);
    findings.countEncoding(System.nanoTime() - start);
    int[] goal = compiled.task().goal();
    for (int distance = 0; distance < goal.length; distance++) {
      meter.spend(goal.length);
      for (int i = distance; i < goal.length && !Circuit.isGate(goal[i]); i++) {
        if (!invariants.canHoldTogether(goal[i - distance], goal[i])) {
          findings.prove(new Findings.Proof.Invariant(goal[i - distance], goal[i]));
          return true;
        }
      }
    }
    return false;
  }

  Unrolling unroll(Settings settings, boolean branchOnGoals) {
    Unrolling unrolling = new Unrolling(formula(), compiled.task().initial(), settings, meter);
    if (branchOnGoals) {
      unrolling.branchOnGoals(compiled.achievers(meter));
    }
    return unrolling;
  }

  /** Returns the solver that was kept for other initial states, or a new one that can be kept. */
  Unrolling resume(Settings settings) {
    Unrolling kept = compiled.keptSolver();
    Unrolling unrolling = kept != null ? kept : Unrolling.forAnyStart(formula(), settings, meter);
    unrolling.startAt(compiled.task().initial(), meter);
    return unrolling;
  }

  void extend(Unrolling unrolling, int horizon, long maxBytes) {
    long start = System.nanoTime();
    unrolling.extendTo(horizon, maxBytes);
    findings.countEncoding(System.nanoTime() - start);
  }

  /** Asks for a plan of at most so many steps. A model with a harmful step leaves it undecided. */
  Outcome ask(Unrolling unrolling, int steps, long maxConflicts, Consumer<Trajectory> receiver) {
    long conflicts = unrolling.conflicts();
    long decisions = unrolling.decisions();
    Outcome outcome;
    try {
      outcome = unrolling.solve(steps, maxConflicts);
    } finally {
      findings.countSolving(
          steps, unrolling.conflicts() - conflicts, unrolling.decisions() - decisions);
    }
    if (outcome != Outcome.SATISFIABLE) {
      return outcome;
    }
    if (replay == null) {
      replay = new Replay(compiled, meter);
    }
    Trajectory plan = unrolling.trajectory();
    if (banHarmfulSteps(plan, unrolling, replay)) {
      return Outcome.UNDECIDED;
    }
    receiver.accept(replay.clean(plan));
    return outcome;
  }

  private boolean banHarmfulSteps(Trajectory plan, Unrolling unrolling, Replay check) {
    if (compiled.traits().hasOnlyDirectEffects()) {
      return false;
    }
    int before = unrolling.bans();
    for (int time = 0; time < plan.length(); time++) {
      long[] from = plan.states()[time];
      long[] to = plan.states()[time + 1];
      int[] step = plan.steps()[time];
      if (check.isOrderly(from, step, to)) {
        continue;
      }
      if (unrolling.bans() < EXACT_BANS) {
        unrolling.banTransition(from, step, to);
      } else {
        unrolling.banTogether(check.harmfulCore(from, step, to));
      }
    }
    return unrolling.bans() > before;
  }
}
