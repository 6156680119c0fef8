package org.ccplan.ccp.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.syntax.Guard;
import org.ccplan.ccp.syntax.Head;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Statement.Rule;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;

/** Gives each interval and call a variable that ranges over its values. */
final class Intervals extends Extraction {
  private Intervals(Names names) {
    super(names);
  }

  static Rule extract(Rule rule, Names names) {
    return new Intervals(names).rule(rule);
  }

  /** An undefined guard of a choice drops the whole instance, so the body must compute it. */
  @Override
  public Head head(Head head) {
    Head result = super.head(head);
    if (result instanceof Head.Choice choice) {
      return new Head.Choice(choice.elements(), computed(choice.guards()));
    } else if (result instanceof Head.Aggregate sum) {
      return new Head.Aggregate(sum.operation(), sum.elements(), computed(sum.guards()));
    }
    return result;
  }

  private List<Guard> computed(List<Guard> guards) {
    List<Guard> result = new ArrayList<>();
    for (Guard guard : guards) {
      Term term = guard.term();
      result.add(Terms.isConstructor(term) ? guard : new Guard(guard.relation(), name(term)));
    }
    return result;
  }

  @Override
  public Literal.Basic basic(Literal.Basic literal) {
    if (literal instanceof Literal.Comparison test
        && test.relation() == Relation.EQUAL
        && test.left() instanceof Term.Variable) {
      return new Literal.Comparison(test.left(), Relation.EQUAL, super.term(test.right()));
    }
    return super.basic(literal);
  }

  @Override
  public Term term(Term term) {
    Term result = super.term(term);
    return Terms.isSeveral(result) ? name(result) : result;
  }
}
