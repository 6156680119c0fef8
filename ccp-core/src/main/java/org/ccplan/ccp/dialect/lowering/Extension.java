package org.ccplan.ccp.dialect.lowering;

import java.util.List;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Term;

/**
 * A set of tuples, held by a predicate.
 *
 * @param arity the length of the tuples; {@link #UNKNOWN} for a set that is written as empty
 * @param kinds the {@link Kinds} of the values in it
 * @param inhabited true only if it is certain to have a member
 */
public record Extension(String predicate, int arity, int kinds, boolean inhabited) {
  public static final int UNKNOWN = -1;

  /** A set without members, which fits wherever a set is needed. */
  public static final Extension EMPTY = new Extension("", UNKNOWN, 0, false);

  public boolean isEmpty() {
    return arity == UNKNOWN;
  }

  /** Returns the literal that holds when a tuple is a member. */
  public Literal.Basic contains(List<Term> tuple) {
    return isEmpty() ? new Literal.Truth(false) : new Atom(predicate, tuple).positive();
  }
}
