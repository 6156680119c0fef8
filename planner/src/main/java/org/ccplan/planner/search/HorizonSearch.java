package org.ccplan.planner.search;

import org.ccplan.ccp.sat.Outcome;
import org.ccplan.ccp.sat.Settings;
import org.ccplan.planner.encode.Unrolling;
import org.ccplan.planner.task.Trajectory;
import org.jspecify.annotations.Nullable;

/**
 * The oracle loop for the fewest steps, on one incremental solver. It grows the horizon, by the
 * increment or by doubling, until there is a plan, and then halves the gap that is left.
 */
final class HorizonSearch implements Worker {
  /**
   * The solver that earlier searches have left gets this many conflicts. After that, one whose
   * initial state is a fact is faster.
   */
  private static final long KEPT_SOLVER_CONFLICTS = 100;

  private final Compiled compiled;
  private final Query query;
  private final Findings findings;
  private final Oracle oracle;

  /** Its place among the workers of this kind. They differ in settings and in how far they aim. */
  private final int member;

  private @Nullable Unrolling unrolling;
  private int horizon = -1;
  private int told = -1;
  private long handOver;

  HorizonSearch(Compiled compiled, Query query, Findings findings, Oracle oracle, int member) {
    this.compiled = compiled;
    this.query = query;
    this.findings = findings;
    this.oracle = oracle;
    this.member = member;
  }

  @Override
  public long work() {
    return oracle.work();
  }

  @Override
  public boolean advance() {
    if (unrolling == null) {
      if (oracle.goalBreaksInvariant()) {
        return false;
      }
      boolean resumes = member == 0 && compiled.servesAnyStart();
      unrolling = resumes ? oracle.resume(settings()) : oracle.unroll(settings(), false);
      handOver = unrolling.conflicts() + KEPT_SOLVER_CONFLICTS;
    }
    if (!unrolling.isReusable()) {
      search(unrolling, Math.min(20_000, 500 + unrolling.conflicts() / 8));
      return true;
    }
    // A slice that is broken off may leave half a step in the solver.
    compiled.keep(null);
    search(unrolling, handOver - unrolling.conflicts());
    compiled.keep(unrolling);
    if (unrolling.conflicts() >= handOver) {
      unrolling = oracle.unroll(settings(), false);
      told = -1;
    }
    return true;
  }

  private Settings settings() {
    return Settings.portfolio(member, query.seed());
  }

  private void search(Unrolling solver, long slice) {
    int refuted = findings.refuted();
    horizon = nextHorizon(refuted);
    oracle.extend(solver, horizon, Oracle.memoryShare(query.threads()));
    if (refuted > told) {
      solver.refute(refuted);
      told = refuted;
    }
    if (oracle.ask(solver, horizon, slice, findings::offer) == Outcome.UNSATISFIABLE) {
      findings.refute(horizon, this);
    }
  }

  private int nextHorizon(int refuted) {
    int lowest = Math.max(refuted + 1, query.minHorizon());
    Trajectory plan = findings.plan();
    int highest = plan == null ? query.maxHorizon() : plan.length() - 1;
    if (horizon >= lowest && horizon <= highest) {
      return horizon;
    } else if (plan != null) {
      return Math.max(lowest, (lowest + highest + member % 2) / 2);
    }
    long next;
    if (refuted < query.minHorizon()) {
      next = query.minHorizon();
    } else if (query.strategy() == Query.Strategy.BINARY) {
      next = 2L * refuted;
    } else {
      long strides = (refuted - query.minHorizon()) / query.increment() + 1L;
      next = query.minHorizon() + strides * query.increment();
    }
    return (int) Math.min(highest, Math.max(lowest, next) + member % 2);
  }
}
