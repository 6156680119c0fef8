package org.ccplan.ccp;

/** The ways to write a ground program. */
public enum GroundFormat {
  /** Rules in the dialect {@code asp}. */
  TEXT,
  /** The numeric format of lparse and smodels. */
  SMODELS,
  /** The numeric format of clingo 5. */
  ASPIF
}
