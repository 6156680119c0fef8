package org.ccplan.ccp.join;

import org.ccplan.ccp.store.Emitter;

/** One compiled goal: it finds its solutions one at a time, and writes them into the slots. */
abstract class Step {
  /** Called before each run, when the ranges of rows are set. */
  void prepare() {}

  /** Finds the first solution for the values that are bound now. */
  abstract boolean first(int[] slots);

  /** Finds a further solution. */
  boolean next(int[] slots) {
    return false;
  }

  /** Returns what the current solution adds to a ground body. */
  int literal() {
    return Emitter.TRUE;
  }
}
