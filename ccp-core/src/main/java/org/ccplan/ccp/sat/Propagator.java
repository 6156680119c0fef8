package org.ccplan.ccp.sat;

/** Constraints that are not clauses. They listen through the watch lists and explain on demand. */
interface Propagator {
  /** Tells that a watched literal is false. Returns false after recording a conflict. */
  boolean falsified(int ticket);

  /** Appends the false literals that forced the literal that was assigned with this ticket. */
  void explain(int ticket, IntList literals);

  /** Tells that the trail was cut back to its present level. */
  void backtracked();
}
