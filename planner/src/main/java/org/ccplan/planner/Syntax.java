package org.ccplan.planner;

/** The spelling of a printed {@link Translation}. */
public enum Syntax {
  /** The engine's dialect {@code ccp}. */
  CCP,
  /** What clingo reads, which is also the engine's dialect {@code asp}. */
  CLINGO
}
