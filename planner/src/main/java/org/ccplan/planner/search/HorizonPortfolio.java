package org.ccplan.planner.search;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.sat.Outcome;
import org.ccplan.ccp.sat.Settings;
import org.ccplan.planner.encode.StepFormula;
import org.ccplan.planner.encode.Unrolling;
import org.jspecify.annotations.Nullable;

/**
 * Works on several horizons in turn, each with a solver of its own, to find any plan soon. The
 * horizons grow geometrically, and each gets a fixed fraction of the work of the one before. A
 * generous horizon is often far easier to satisfy than the last short ones are to refute.
 */
final class HorizonPortfolio implements Worker {
  private static final int FIRST_HORIZON = 5;
  private static final double GROWTH = Math.sqrt(2);
  private static final double SHARE_OF_NEXT = 0.8;
  private static final int CONFLICTS_PER_TURN = 60;

  /** A horizon starts when it would have been given this many times the work of building it. */
  private static final int START_FACTOR = 2;

  private static final class Attempt {
    private final int horizon;
    private final Unrolling unrolling;
    private long work;

    Attempt(int horizon, Unrolling unrolling) {
      this.horizon = horizon;
      this.unrolling = unrolling;
    }
  }

  private final Query query;
  private final Findings findings;
  private final Oracle oracle;
  private final int member;
  private final long delay;
  private final List<Attempt> attempts = new ArrayList<>();
  private @Nullable StepFormula formula;
  private int longest;

  HorizonPortfolio(Query query, Findings findings, Oracle oracle, int member, long delay) {
    this.query = query;
    this.findings = findings;
    this.oracle = oracle;
    this.member = member;
    this.delay = delay;
  }

  @Override
  public long work() {
    return oracle.work();
  }

  @Override
  public long delay() {
    return delay;
  }

  @Override
  public boolean advance() {
    if (formula == null) {
      if (oracle.goalBreaksInvariant()) {
        return false;
      }
      formula = oracle.formula();
      return true;
    }
    long before = work();
    attempts.removeIf(attempt -> attempt.horizon <= findings.refuted());
    Attempt attempt = choose(formula);
    Outcome outcome =
        oracle.ask(attempt.unrolling, attempt.horizon, CONFLICTS_PER_TURN, findings::offer);
    if (outcome == Outcome.UNSATISFIABLE) {
      findings.refute(attempt.horizon, this);
    }
    attempt.work += work() - before;
    return true;
  }

  private Attempt choose(StepFormula step) {
    Attempt neediest = null;
    double least = Double.POSITIVE_INFINITY;
    double share = 1;
    long free = Oracle.memoryShare(query.fastSolvers());
    for (Attempt attempt : attempts) {
      if ((double) attempt.work / share < least) {
        least = (double) attempt.work / share;
        neediest = attempt;
      }
      share *= SHARE_OF_NEXT;
      free -= attempt.horizon * step.bytesPerStep();
    }
    long wanted =
        Math.max(FIRST_HORIZON, Math.round(GROWTH * Math.max(longest, findings.refuted())));
    int next = (int) Math.min(query.maxHorizon(), Math.max(wanted, query.minHorizon()));
    if (neediest != null
        && (next <= longest
            || next * step.bytesPerStep() > free
            || (double) (START_FACTOR * step.workPerStep() * next) / share > least)) {
      return neediest;
    }
    boolean guided = member % 2 == 0;
    Settings settings = guided ? Settings.GUIDED : Settings.STABLE;
    Unrolling unrolling = oracle.unroll(settings.withSeed(query.seed() + member), guided);
    oracle.extend(unrolling, next, free);
    longest = next;
    attempts.add(new Attempt(next, unrolling));
    return attempts.get(attempts.size() - 1);
  }
}
