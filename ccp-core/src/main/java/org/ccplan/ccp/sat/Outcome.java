package org.ccplan.ccp.sat;

/** How a search ended. */
public enum Outcome {
  SATISFIABLE,
  UNSATISFIABLE,
  /** The budget ran out or the caller asked to stop. */
  UNDECIDED
}
