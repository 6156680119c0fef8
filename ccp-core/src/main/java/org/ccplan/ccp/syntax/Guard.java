package org.ccplan.ccp.syntax;

/** A bound on an aggregate, read as "value relation term". Any number of them may be given. */
public record Guard(Relation relation, Term term) {
  public static Guard atLeast(Term term) {
    return new Guard(Relation.GREATER_EQUAL, term);
  }

  public static Guard atMost(Term term) {
    return new Guard(Relation.LESS_EQUAL, term);
  }
}
