package org.ccplan.planner;

import java.time.Duration;
import java.util.OptionalInt;

/** How far a search has come. */
public final class Progress {
  private final int horizon;
  private final long nanos;
  private final long conflicts;
  private final int refuted;

  Progress(int horizon, long nanos, long conflicts, int refuted) {
    this.horizon = horizon;
    this.nanos = nanos;
    this.conflicts = conflicts;
    this.refuted = refuted;
  }

  /** Returns the horizon that is being worked on. */
  public int horizon() {
    return horizon;
  }

  /** Returns the time since the solve began. */
  public Duration elapsed() {
    return Duration.ofNanos(nanos);
  }

  /** Returns the solver's conflicts so far. */
  public long conflicts() {
    return conflicts;
  }

  /** Returns the largest horizon that is proved to have no plan, if any is. */
  public OptionalInt noPlanWithin() {
    return refuted < 0 ? OptionalInt.empty() : OptionalInt.of(refuted);
  }
}
