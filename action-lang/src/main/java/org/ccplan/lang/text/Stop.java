package org.ccplan.lang.text;

import java.util.function.BooleanSupplier;
import org.ccplan.lang.LimitException;

/** Ends long work when the caller's condition holds or the thread is interrupted. */
public final class Stop {
  private static final int INTERVAL = 256;

  private final BooleanSupplier condition;
  private int calls;

  public Stop(BooleanSupplier condition) {
    this.condition = condition;
  }

  /** Checks at the first call and now and then after it: cheap enough for every token. */
  public void poll() {
    if (calls++ % INTERVAL == 0) {
      check();
    }
  }

  /** Throws a {@link LimitException} if the work must end. The interrupt flag stays set. */
  public void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new LimitException(LimitException.Kind.STOPPED, "interrupted");
    }
    if (condition.getAsBoolean()) {
      throw new LimitException(LimitException.Kind.STOPPED, "stopped by a time limit or request");
    }
  }
}
