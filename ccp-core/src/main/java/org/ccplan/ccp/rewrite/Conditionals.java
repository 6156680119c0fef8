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
        body.add(partial ? balance(conditional, shared) : literal);
      } else {
        body.add(literal);
      }
    }
    return new Rule(rule.head(), body, rule.location());
  }

  /**
   * Each instance of C takes one away, and gives it back if L holds as well. Unlike {@link
   * #noException}, this keeps the positive dependency on L.
   */
  public static Literal.Aggregate balance(Conditional conditional, Set<String> variables) {
    List<Term> instance = Terms.named(variables);
    List<Basic> condition = conditional.condition();
    return new Literal.Aggregate(
        Sign.POSITIVE,
        Literal.Operation.SUM,
        List.of(
            new Element(Rewriter.concat(List.of(Term.of(-1)), instance), condition),
            new Element(
                Rewriter.concat(List.of(Term.of(1)), instance),
                Rewriter.concat(condition, List.of(conditional.literal())))),
        List.of(Guard.atLeast(Term.of(0))));
  }

  /** No instance of C has a false L. This is exact unless the rule's head supports L. */
  public static Literal.Aggregate noException(Conditional conditional) {
    Basic literal = conditional.literal();
    if (literal instanceof Literal.Comparison test && test.order() == Literal.Order.WITHIN_KIND) {
      return balance(conditional, Terms.variables(Terms.of(literal)));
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
