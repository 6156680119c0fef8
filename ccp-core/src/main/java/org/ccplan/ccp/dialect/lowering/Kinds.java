package org.ccplan.ccp.dialect.lowering;

import java.util.List;
import java.util.Map;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Term;

/** Sets of kinds of values, as bit masks. Bit k stands for the terms whose {@code @kind} is k. */
public final class Kinds {
  public static final int INTEGER = 1;
  public static final int CONSTANT = 2;
  public static final int STRING = 4;
  public static final int COMPOUND = 8;
  public static final int ANY = 15;

  private Kinds() {}

  /** Returns the kinds that a term may have, given those of the variables. */
  public static int of(Term term, Map<String, Integer> variables) {
    if (term instanceof Term.Variable variable) {
      return variables.getOrDefault(variable.name(), ANY);
    } else if (term instanceof Term.Function function) {
      return function.arguments().isEmpty() ? CONSTANT : COMPOUND;
    } else if (term instanceof Term.Text) {
      return STRING;
    }
    return term instanceof Term.Unary || term instanceof Term.Extreme ? ANY : INTEGER;
  }

  /** Returns the term for the number of a value's kind. */
  public static Term numberOf(Term term) {
    return new Term.Call("kind", List.of(term));
  }

  /** Compares the kind of a term with a single kind. */
  public static Literal.Comparison test(Term term, Relation relation, int kind) {
    return new Literal.Comparison(
        numberOf(term), relation, Term.of(Integer.numberOfTrailingZeros(kind)));
  }
}
