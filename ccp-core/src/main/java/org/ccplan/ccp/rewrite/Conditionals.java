package org.ccplan.ccp.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ccplan.ccp.syntax.Guard;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Literal.Basic;
import org.ccplan.ccp.syntax.Literal.Conditional;
import org.ccplan.ccp.syntax.Literal.Element;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Statement.Rule;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;

/** Says a conditional literal of a body as an aggregate. */
public final class Conditionals {
  private static final List<Guard> NONE = List.of(Guard.atMost(Term.of(0)));

  private Conditionals() {}

  /**
   * Lowers each {@code L : C} whose L has no instance or several for an instance of C. One of them
   * must hold, which only the balance can say.
   */
  static Rule lowerPartial(Rule rule) {
    List<Literal> body = new ArrayList<>();
    for (Literal literal : rule.body()) {
      if (literal instanceof Conditional conditional) {
        List<Term> terms = Terms.of(conditional.literal());
        Set<String> known = Terms.globals(rule);
        known.addAll(Terms.variablesIn(conditional.condition()));
        known.remove("_");
        Set<String> shared = Terms.variables(terms);
        boolean partial = shared.retainAll(known) || Terms.any(terms, t -> !Terms.isConstructor(t));
        body.add(partial ? conditional.balance(shared) : literal);
      } else {
        body.add(literal);
      }
    }
    return new Rule(rule.head(), body, rule.location());
  }

  /** No instance of C has a false L. This is exact unless the rule's head supports L. */
  public static Literal.Aggregate noException(Conditional conditional) {
    Basic literal = conditional.literal();
    if (literal instanceof Literal.Comparison test && test.order() == Literal.Order.WITHIN_KIND) {
      return conditional.balance(Terms.variables(Terms.of(literal)));
    }
    return none(Rewriter.concat(conditional.condition(), List.of(negate(literal))));
  }

  /** Returns the aggregate that holds when a condition has no true instance. */
  static Literal.Aggregate none(List<Basic> condition) {
    return new Literal.Aggregate(
        Sign.POSITIVE, Literal.Operation.COUNT, List.of(new Element(List.of(), condition)), NONE);
  }

  /** Returns the default negation of a literal. */
  public static Basic negate(Basic literal) {
    if (literal instanceof Literal.Atomic atomic) {
      return new Literal.Atomic(atomic.sign().negate(), atomic.atom());
    } else if (literal instanceof Literal.Comparison test) {
      return new Literal.Comparison(
          test.left(), test.relation().negate(), test.right(), test.order());
    }
    return new Literal.Truth(!((Literal.Truth) literal).value());
  }
}
