package org.ccplan.ccp.solve;

import java.util.function.BooleanSupplier;

/** Asks the stop condition now and then during a translation, and unwinds it when that holds. */
final class Poll {
  private static final int INTERVAL = 1 << 12;

  private final BooleanSupplier stop;
  private int ticks;

  static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stopped() {
      super(null, null, false, false);
    }
  }

  Poll(BooleanSupplier stop) {
    this.stop = stop;
  }

  void tick() {
    if ((++ticks & (INTERVAL - 1)) == 0 && stop.getAsBoolean()) {
      throw new Stopped();
    }
  }
}
