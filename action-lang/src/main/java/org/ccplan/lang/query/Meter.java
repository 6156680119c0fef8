package org.ccplan.lang.query;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.ccplan.lang.text.Stop;

/** Counts the work of one call, polls its stop condition and enforces budgets without a clock. */
public final class Meter {
  private static final int POLL_INTERVAL = 2048;

  /** A budget is used up. It never leaves the module. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  private final Stop stop;
  private long used;
  private long nextPoll;
  private long limit = Long.MAX_VALUE;

  public Meter(BooleanSupplier stop) {
    this.stop = new Stop(stop);
  }

  /** Counts work; the unit is about one row visited. */
  public void spend(int work) {
    used += work;
    if (used >= nextPoll) {
      stop.check();
      if (used > limit) {
        throw new Exhausted();
      }
      nextPoll = used + POLL_INTERVAL;
    }
  }

  /** Polls without counting, for work that is done once and must not sway a budget. */
  public void poll() {
    stop.poll();
  }

  public long limit() {
    return limit;
  }

  /** Allows some more work from now on, but none past an enclosing limit. */
  public void allow(long work, long enclosing) {
    limit = Math.min(enclosing, used + work);
  }

  public void restore(long enclosing) {
    limit = enclosing;
  }

  /** Returns the result of a task, or a substitute if it takes more than a budget. */
  public <T> T within(long budget, Supplier<T> task, T substitute) {
    long enclosing = limit;
    allow(budget, enclosing);
    try {
      return task.get();
    } catch (Exhausted e) {
      return substitute;
    } finally {
      limit = enclosing;
    }
  }
}
