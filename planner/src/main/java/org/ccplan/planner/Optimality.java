package org.ccplan.planner;

/** What was proved about a plan's {@link Objective}. */
public enum Optimality {
  /** Nothing: there was no objective, or a limit came first. */
  UNPROVED,
  /** No plan of at most {@link Result.Solved#bestWithin()} steps is better. */
  WITHIN_HORIZON,
  /** No plan of any length is better. */
  OVERALL
}
