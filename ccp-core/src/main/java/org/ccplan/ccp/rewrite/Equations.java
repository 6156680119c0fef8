package org.ccplan.ccp.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.syntax.Guard;
import org.ccplan.ccp.syntax.Head;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Statement.Rule;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;

/**
 * Takes arithmetic out of the terms that are matched. The join then orders each equation freely: it
 * computes the value before a look-up, or solves for the variable after one.
 */
final class Equations extends Extraction {
  private final Rewriter pattern =
      new Rewriter() {
        @Override
        public Term term(Term term) {
          return Terms.isConstructor(term) ? super.term(term) : name(term);
        }
      };

  private Equations(Names names) {
    super(names);
  }

  static Rule extract(Rule rule, Names names) {
    return Bounds.enumerate(new Equations(names).rule(rule));
  }

  @Override
  public Head head(Head head) {
    if (!(head instanceof Head.Disjunction disjunction)) {
      return head;
    }
    List<Literal.Conditional> elements = new ArrayList<>();
    for (Literal.Conditional element : disjunction.elements()) {
      Literal.Element scope = element(new Literal.Element(List.of(), element.condition()));
      elements.add(new Literal.Conditional(element.literal(), scope.condition()));
    }
    return new Head.Disjunction(elements);
  }

  @Override
  public Literal.Basic basic(Literal.Basic literal) {
    if (literal instanceof Literal.Atomic atomic && atomic.sign() == Sign.POSITIVE) {
      return pattern.basic(literal);
    } else if (literal instanceof Literal.Comparison test && test.relation() == Relation.EQUAL) {
      return new Literal.Comparison(side(test.left()), Relation.EQUAL, side(test.right()));
    }
    return literal;
  }

  private Term side(Term term) {
    return Terms.isConstructor(term) ? pattern.term(term) : term;
  }

  /** An aggregate assigns only to a variable. */
  @Override
  public List<Guard> guards(List<Guard> guards) {
    List<Guard> result = new ArrayList<>();
    for (Guard guard : guards) {
      Term term = guard.term();
      boolean plain =
          guard.relation() != Relation.EQUAL
              || term instanceof Term.Variable
              || Terms.variables(term).isEmpty();
      result.add(plain ? guard : new Guard(Relation.EQUAL, name(side(term))));
    }
    return result;
  }
}
