package org.ccplan.ccp.dialect.l;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Sign;

/** The body of a rule, with negation moved inwards. */
sealed interface Sentence {
  /** An atom, its negation or a comparison. */
  record Simple(Literal.Basic literal) implements Sentence {}

  /** A conjunction; of nothing, true. */
  record All(List<Sentence> parts) implements Sentence {}

  /** A disjunction. */
  record Any(List<Sentence> parts) implements Sentence {}

  /** A comparison that may involve constants and values of any kind, or its negation. */
  record Test(Literal.Comparison comparison, boolean holds) implements Sentence {}

  /** Returns the negation. Satisfaction in L is classical, so two negations cancel. */
  default Sentence negate() {
    if (this instanceof Simple simple) {
      if (simple.literal() instanceof Literal.Comparison test) {
        return new Simple(
            new Literal.Comparison(test.left(), test.relation().negate(), test.right()));
      }
      Literal.Atomic atomic = (Literal.Atomic) simple.literal();
      return new Simple(atomic.sign() == Sign.NOT ? atomic.atom().positive() : atomic.atom().not());
    } else if (this instanceof Test test) {
      return new Test(test.comparison(), !test.holds());
    }
    List<Sentence> negated = new ArrayList<>();
    for (Sentence part : parts()) {
      negated.add(part.negate());
    }
    return this instanceof All ? new Any(negated) : new All(negated);
  }

  /** Returns the conjuncts or disjuncts, if there are any. */
  default List<Sentence> parts() {
    return List.of();
  }

  /** Adds the literals at the leaves to a list, and returns the list. */
  default List<Literal.Basic> leaves(List<Literal.Basic> found) {
    if (this instanceof Simple simple) {
      found.add(simple.literal());
    } else if (this instanceof Test test) {
      found.add(test.comparison());
    }
    for (Sentence part : parts()) {
      part.leaves(found);
    }
    return found;
  }
}
