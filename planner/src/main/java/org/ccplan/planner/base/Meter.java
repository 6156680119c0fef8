package org.ccplan.planner.base;

/**
 * Counts the work of one thread, and looks at the deadline as it does. A unit is about one visit of
 * a graph edge. Shares and budgets are given in work rather than time, so that a run can be
 * repeated.
 */
public final class Meter {
  private static final long POLL_INTERVAL = 1 << 14;
  private static final long WORK_PER_ITEM = 16;

  private final Deadline deadline;
  private long work;
  private long maxSize = Long.MAX_VALUE;
  private long nextPoll;

  public Meter(Deadline deadline) {
    this.deadline = deadline;
  }

  /** Returns a meter that halts when it has done the work of building so many ground items. */
  public static Meter forGroundSize(Deadline deadline, long items) {
    Meter meter = new Meter(deadline);
    meter.maxSize = items;
    return meter;
  }

  public Deadline deadline() {
    return deadline;
  }

  public long work() {
    return work;
  }

  public void spend(long amount) {
    work += amount;
    if (work >= nextPoll) {
      nextPoll = work + POLL_INTERVAL;
      deadline.poll();
      if (work / WORK_PER_ITEM > maxSize) {
        throw new Halt(
            Halt.Cause.SIZE, "the ground laws are larger than the limit of " + maxSize + " items");
      }
    }
  }
}
