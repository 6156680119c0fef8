package org.ccplan.planner.search;

import org.ccplan.planner.base.Halt;
import org.ccplan.planner.task.Trajectory;
import org.jspecify.annotations.Nullable;

/** All that the workers of one search have found and proved. It only ever gets stronger. */
public final class Findings {
  /** Why no horizon has a plan. */
  public sealed interface Proof {
    /** Two literals of the goal, or one given twice, hold in no reachable state. */
    record Invariant(int first, int second) implements Proof {}

    /** Every reachable state was visited, but for those from which no relaxed plan exists. */
    record Exhausted(long states) implements Proof {}
  }

  private final Query query;
  private final Observer observer;
  private volatile int refuted = -1;
  private volatile @Nullable Trajectory plan;
  private volatile @Nullable Proof proof;
  private volatile @Nullable Halt limit;
  private volatile boolean optimizing;
  private volatile int bestWithin = -1;
  private volatile @Nullable Object leader;
  private int horizon;
  private long conflicts;
  private long decisions;
  private long states;
  private long work;
  private long encodingNanos;

  public Findings(Query query, Observer observer) {
    this.query = query;
    this.observer = observer;
  }

  /** Returns the largest horizon that has no plan, or -1. */
  public int refuted() {
    return refuted;
  }

  public @Nullable Trajectory plan() {
    return plan;
  }

  public @Nullable Proof proof() {
    return proof;
  }

  /** Returns the limit that ended the search or one of its workers, if any did. */
  public @Nullable Halt limit() {
    return limit;
  }

  /** Returns the largest horizon that has no better plan: -1, or {@link Query#NO_HORIZON}. */
  public int bestWithin() {
    return bestWithin;
  }

  /** Tells whether the query is answered, by a plan, a proof or the refutation of its horizons. */
  public boolean isSettled() {
    Trajectory best = plan;
    if (best == null) {
      return proof != null || refuted >= query.maxHorizon();
    }
    if (optimizing) {
      return bestWithin >= query.maxHorizon();
    }
    return !query.wantsShortest() || best.length() <= Math.max(refuted + 1, query.minHorizon());
  }

  synchronized void refute(int steps, Object by) {
    if (Math.min(steps, query.maxHorizon()) > refuted) {
      refuted = Math.min(steps, query.maxHorizon());
      leader = by;
    }
  }

  /** Returns the worker that raised the bound last. */
  @Nullable Object leader() {
    return leader;
  }

  void prove(Proof reason) {
    proof = reason;
  }

  synchronized void offer(Trajectory candidate) {
    Trajectory best = plan;
    boolean better =
        best == null
            || (optimizing
                ? query.weight(candidate) < query.weight(best)
                : candidate.length() < best.length() && !isSettled());
    if (better && candidate.length() <= query.maxHorizon()) {
      observer.improved(candidate, this);
      plan = candidate;
    }
  }

  void startOptimizing() {
    optimizing = true;
  }

  /** Returns what the best plan weighs. */
  long weight() {
    Trajectory best = plan;
    return best == null ? Long.MAX_VALUE : query.weight(best);
  }

  synchronized void proveBestWithin(int steps) {
    bestWithin = Math.max(bestWithin, steps);
  }

  void stopAt(Halt halt) {
    limit = halt;
  }

  synchronized void countSolving(int steps, long moreConflicts, long moreDecisions) {
    horizon = steps;
    conflicts += moreConflicts;
    decisions += moreDecisions;
  }

  synchronized void countEncoding(long nanos) {
    encodingNanos += nanos;
  }

  public synchronized long encodingNanos() {
    return encodingNanos;
  }

  synchronized void countStates(long more) {
    states += more;
  }

  synchronized void countWork(long more) {
    work += more;
    observer.progressed(this);
  }

  /** Returns the horizon that the solver worked on last. */
  public synchronized int horizon() {
    return horizon;
  }

  public synchronized long conflicts() {
    return conflicts;
  }

  public synchronized long decisions() {
    return decisions;
  }

  public synchronized long states() {
    return states;
  }

  public synchronized long work() {
    return work;
  }
}
