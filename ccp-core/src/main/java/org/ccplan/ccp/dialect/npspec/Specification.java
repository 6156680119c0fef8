package org.ccplan.ccp.dialect.npspec;

import java.util.List;
import java.util.Optional;
import org.ccplan.ccp.dialect.reading.SetExpression;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Location;

/** An NP-SPEC program as it was read, before its constants have their values. */
record Specification(List<Table> database, List<Guess> guesses, List<Rule> rules) {
  /** The predicate that rejects a guess. */
  static final String FAIL = "fail";

  /** A relation of the database. */
  record Table(String name, SetExpression.Listed content, Location location) {}

  /** The tailoring predicates. */
  enum Shape {
    SUBSET,
    PERMUTATION,
    /** IntFunc, of which Partition is the case that starts at 1. */
    FUNCTION
  }

  /**
   * The declaration of a guessed relation.
   *
   * @param range the values of a function; empty for the other shapes
   */
  record Guess(
      Shape shape, SetExpression domain, String name, Optional<Term> range, Location location) {}

  /** A rule. */
  record Rule(Atom head, List<Literal.Basic> body, List<Aggregate> aggregates, Location location) {}

  /**
   * An aggregate over the tuples that match an atom.
   *
   * @param atom the pattern, with {@code _} in the place of the star
   * @param star the argument that is aggregated
   */
  record Aggregate(Literal.Operation operation, Atom atom, int star, Term result) {
    boolean isAdditive() {
      return operation == Literal.Operation.COUNT || operation == Literal.Operation.SUM;
    }
  }
}
