package org.ccplan.ccp.text;

import java.util.function.BooleanSupplier;
import org.ccplan.ccp.input.LimitReachedException;
import org.ccplan.ccp.input.Limits;

/** The limits and the stop signal of one run on one thread. */
public final class Budget {
  private static final int POLL_MASK = 1023;

  private final Limits limits;
  private final BooleanSupplier stop;
  private int ticks;

  public Budget(Limits limits, BooleanSupplier stop) {
    this.limits = limits;
    this.stop = stop;
  }

  public Limits limits() {
    return limits;
  }

  /** Counts a small piece of work, and looks at the stop signal once in a while. */
  public void tick() {
    if ((++ticks & POLL_MASK) == 0) {
      poll();
    }
  }

  /** Throws if the run is to stop. */
  public void poll() {
    if (Thread.currentThread().isInterrupted()) {
      throw new LimitReachedException(LimitReachedException.Kind.TIME, "interrupted");
    }
    if (stop.getAsBoolean()) {
      throw new LimitReachedException(LimitReachedException.Kind.TIME, "time limit reached");
    }
  }

  /** Throws if a term or formula at the given place nests too deeply. */
  public void checkNesting(int depth, Location location) {
    if (depth > limits.nesting()) {
      throw tooLarge(
          location, "this nests deeper than the limit of " + limits.nesting() + " levels");
    }
  }

  /** Returns the exception for a size limit that the given place reached. */
  public static LimitReachedException tooLarge(Location location, String message) {
    return new LimitReachedException(
        LimitReachedException.Kind.SIZE, location.diagnostic(message).render());
  }
}
