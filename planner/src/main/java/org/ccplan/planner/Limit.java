package org.ccplan.planner;

/** What ended a search without a verdict. */
public enum Limit {
  /** The time limit passed. */
  TIME,
  /** Every horizon up to the largest allowed one was refuted. */
  HORIZON,
  /** The ground problem is larger than allowed, or a plan is too large to validate. */
  SIZE,
  /** The Java heap is too small to go on. */
  MEMORY,
  /** The search was cancelled, or its thread was interrupted. */
  CANCELLED
}
