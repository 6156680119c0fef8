package org.ccplan.ccp.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.syntax.Guard;
import org.ccplan.ccp.syntax.Head;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Literal.Basic;
import org.ccplan.ccp.syntax.Literal.Conditional;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Statement.Rule;
import org.ccplan.ccp.syntax.Terms;
import org.ccplan.ccp.text.Diagnostics;

/** Splits a head into choices of one atom and constraints, and moves negative disjuncts out. */
final class Heads {
  private Heads() {}

  /** Reports the one kind of head that has no normal form. */
  static boolean check(Rule rule, Diagnostics diagnostics) {
    if (rule.head() instanceof Head.Disjunction disjunction) {
      for (Conditional element : disjunction.elements()) {
        if (!element.condition().isEmpty()
            && Terms.any(Terms.of(element.literal()), Terms::isSeveral)) {
          diagnostics.error(
              rule.location(),
              "an interval, pool or call before the colon of a disjunct is not supported;"
                  + " move it into the condition or the body");
          return false;
        }
      }
    }
    return true;
  }

  static List<Rule> split(Rule rule) {
    if (rule.head() instanceof Head.Choice choice) {
      return choices(
          rule,
          choice.elements(),
          choice.guards(),
          Literal.Operation.COUNT,
          Cardinalities.tuples(choice.elements()));
    } else if (rule.head() instanceof Head.Aggregate sum) {
      List<Conditional> choices = new ArrayList<>();
      List<Literal.Element> elements = new ArrayList<>();
      for (Head.Element element : sum.elements()) {
        choices.add(element.choice());
        elements.add(new Literal.Element(element.tuple(), Cardinalities.holds(element.choice())));
      }
      return choices(rule, choices, sum.guards(), sum.operation(), elements);
    } else if (rule.head() instanceof Head.Disjunction disjunction) {
      return List.of(shift(rule, disjunction));
    }
    return List.of(rule);
  }

  private static List<Rule> choices(
      Rule rule,
      List<Conditional> choices,
      List<Guard> guards,
      Literal.Operation operation,
      List<Literal.Element> elements) {
    List<Rule> rules = new ArrayList<>();
    for (Conditional choice : choices) {
      if (choice.literal() instanceof Literal.Atomic atomic && atomic.sign() == Sign.POSITIVE) {
        Head head = new Head.Choice(List.of(new Conditional(atomic.atom())), List.of());
        rules.add(
            new Rule(head, Rewriter.concat(rule.body(), choice.condition()), rule.location()));
      }
    }
    // One constraint for each way to miss a guard, so that the solver sees plain bounds.
    for (Guard guard : guards) {
      for (Relation miss : misses(guard.relation())) {
        Literal violation =
            new Literal.Aggregate(
                Sign.POSITIVE, operation, elements, List.of(new Guard(miss, guard.term())));
        rules.add(
            new Rule(
                Head.none(), Rewriter.concat(rule.body(), List.of(violation)), rule.location()));
      }
    }
    return rules;
  }

  private static List<Relation> misses(Relation relation) {
    return relation == Relation.EQUAL
        ? List.of(Relation.LESS, Relation.GREATER)
        : List.of(relation.negate());
  }

  private static Rule shift(Rule rule, Head.Disjunction disjunction) {
    List<Conditional> atoms = new ArrayList<>();
    List<Literal> body = new ArrayList<>(rule.body());
    for (Conditional element : disjunction.elements()) {
      Basic literal = element.literal();
      if (literal instanceof Literal.Atomic atomic && atomic.sign() == Sign.POSITIVE) {
        atoms.add(element);
      } else if (element.condition().isEmpty()) {
        body.add(Conditionals.negate(literal));
      } else {
        body.add(Conditionals.none(Cardinalities.holds(element)));
      }
    }
    Head head = new Head.Disjunction(atoms);
    if (atoms.size() == 1 && atoms.get(0).condition().isEmpty()) {
      head = head.atoms().get(0);
    }
    return new Rule(head, body, rule.location());
  }
}
