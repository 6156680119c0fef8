package org.ccplan.ccp.sat;

/** A decision heuristic that is asked before the solver's own. */
public interface Brancher {
  /** Returns an unassigned literal to make true, or -1 to leave the choice to the solver. */
  int decide();

  /** Tells that assignments were undone. The solver already shows the shorter assignment. */
  void backtracked();
}
