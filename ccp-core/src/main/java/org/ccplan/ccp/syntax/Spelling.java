package org.ccplan.ccp.syntax;

/** The two ways to write a program. */
public enum Spelling {
  /** The dialect {@code asp}, which clingo reads. */
  CLINGO,
  /** The dialect {@code ccp}, in the manner of lparse. */
  CCP
}
