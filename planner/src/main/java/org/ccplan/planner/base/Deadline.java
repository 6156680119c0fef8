package org.ccplan.planner.base;

import java.util.function.BooleanSupplier;

/** Tells any thread of a run that its time is up, or that its result is no longer wanted. */
public final class Deadline implements BooleanSupplier {
  private final long start;
  private final long nanos;
  private final BooleanSupplier cancelled;

  private Deadline(long start, long nanos, BooleanSupplier cancelled) {
    this.start = start;
    this.nanos = nanos;
    this.cancelled = cancelled;
  }

  /** Starts the clock. Interrupting the calling thread cancels the run as well. */
  public static Deadline after(long nanos, BooleanSupplier cancelled) {
    Thread owner = Thread.currentThread();
    return new Deadline(
        System.nanoTime(), nanos, () -> owner.isInterrupted() || cancelled.getAsBoolean());
  }

  public static Deadline never() {
    return after(Long.MAX_VALUE, () -> false);
  }

  /** Returns a deadline that also ends when a condition holds. */
  public Deadline or(BooleanSupplier condition) {
    return new Deadline(start, nanos, () -> condition.getAsBoolean() || cancelled.getAsBoolean());
  }

  public boolean isTimed() {
    return nanos != Long.MAX_VALUE;
  }

  public long elapsedNanos() {
    return System.nanoTime() - start;
  }

  @Override
  public boolean getAsBoolean() {
    return cancelled.getAsBoolean() || elapsedNanos() >= nanos;
  }

  /** Throws a {@link Halt} if the run is to stop. */
  public void poll() {
    if (elapsedNanos() >= nanos) {
      throw new Halt(Halt.Cause.TIME, "the time limit was reached");
    }
    if (cancelled.getAsBoolean()) {
      throw new Halt(Halt.Cause.CANCELLED, "the search was interrupted");
    }
  }
}
