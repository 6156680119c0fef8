package org.ccplan.planner;

/** The order in which horizons are tried. */
public enum Search {
  /** Grows the horizon by the increment, and finds a plan with the fewest steps. */
  LINEAR,
  /** Doubles the horizon and then halves the gap, and finds a plan with the fewest steps. */
  BINARY,
  /** Finds some plan as soon as it can. */
  FAST
}
