package org.ccplan.planner;

/** What an optimising planner makes as small as it can. */
public enum Objective {
  /** The number of actions. */
  ACTIONS,
  /** The sum of the actions' costs. */
  COST
}
