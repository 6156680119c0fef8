package org.ccplan.planner.task;

/** When a literal may hold without a cause. */
public enum Persistence {
  /** The value of a default fluent that is not its default. */
  NEVER,
  /** Either value of an inertial fluent: if it held in the state before. */
  IF_HELD,
  /** A default value, or either value of a free fluent. */
  ALWAYS
}
