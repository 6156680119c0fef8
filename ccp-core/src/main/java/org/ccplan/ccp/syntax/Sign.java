package org.ccplan.ccp.syntax;

/** How many default negations stand before a literal. */
public enum Sign {
  POSITIVE,
  NOT,
  NOT_NOT;

  /** Returns the sign with one more {@code not}; three are the same as one. */
  public Sign negate() {
    return this == NOT ? NOT_NOT : NOT;
  }
}
