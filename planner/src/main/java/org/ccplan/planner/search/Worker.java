package org.ccplan.planner.search;

/** One way to attack a task. It works in slices, and reports to the findings. */
interface Worker {
  /** Does a slice of work. Returns false when it has nothing more to give. */
  boolean advance();

  /** Returns the work done so far. */
  long work();

  /** Returns its claim on the processors, relative to the others. */
  default double share() {
    return 1;
  }

  /** Returns the work that the others may do before its first slice. */
  default long delay() {
    return 0;
  }
}
