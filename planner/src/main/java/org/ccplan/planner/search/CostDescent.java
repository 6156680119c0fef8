package org.ccplan.planner.search;

import org.ccplan.ccp.sat.Outcome;
import org.ccplan.ccp.sat.Settings;
import org.ccplan.planner.encode.Unrolling;
import org.jspecify.annotations.Nullable;

/** Asks the solver for ever cheaper plans within a horizon, and then within a longer one. */
final class CostDescent implements Worker {
  private static final int CONFLICTS_PER_SLICE = 2000;

  private final Query query;
  private final int[] weights;
  private final Findings findings;
  private final Oracle oracle;

  /** The least that a step weighs, of those that a plan may need. */
  private final int lightestStep;

  private @Nullable Unrolling unrolling;
  private int horizon;
  private long limit;

  CostDescent(
      Compiled compiled, Query query, int[] weights, int first, Findings findings, Oracle oracle) {
    this.query = query;
    this.weights = weights;
    this.horizon = first;
    this.findings = findings;
    this.oracle = oracle;
    int lightest = compiled.traits().restsWhenIdle() ? Integer.MAX_VALUE : 0;
    for (int weight : weights) {
      lightest = Math.min(lightest, weight);
    }
    lightestStep = lightest;
  }

  @Override
  public long work() {
    return oracle.work();
  }

  @Override
  public boolean advance() {
    long best = findings.weight();
    // No cheaper plan needs more steps than this.
    long enough = best == 0 ? 0 : lightestStep == 0 ? Query.NO_HORIZON : (best - 1) / lightestStep;
    if (best == 0 || enough <= Math.max(findings.bestWithin(), findings.refuted())) {
      findings.proveBestWithin(Query.NO_HORIZON);
      return false;
    }
    if (unrolling == null) {
      horizon = (int) Math.min(horizon, enough);
      unrolling = oracle.unroll(Settings.DEFAULT.withSeed(query.seed()), false);
      oracle.extend(unrolling, horizon, Oracle.memoryShare(1));
      limit = Long.MAX_VALUE;
    }
    if (best - 1 < limit) {
      limit = best - 1;
      unrolling.limitWeight(weights, limit);
    }
    if (oracle.ask(unrolling, horizon, CONFLICTS_PER_SLICE, findings::offer)
        == Outcome.UNSATISFIABLE) {
      findings.proveBestWithin(horizon >= enough ? Query.NO_HORIZON : horizon);
      horizon = (int) Math.min(query.maxHorizon(), horizon + 1L + horizon / 2);
      unrolling = null;
    }
    return true;
  }
}
