package org.ccplan.ccp.dialect.ccp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Head;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Literal.Basic;
import org.ccplan.ccp.syntax.Literal.Conditional;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Statement.Rule;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;

/**
 * Says cardinality and weight atoms as aggregates. They count ground conditional literals, so a
 * tuple holds the condition as well as the literal: <code>2 {a:b, a:c}</code> can hold.
 */
final class Counting extends Rewriter {
  private final Ranges ranges;
  private final Map<String, Integer> shapes = new HashMap<>();

  Counting(Ranges ranges) {
    this.ranges = ranges;
  }

  /** Returns the rule with aggregates, or the weak constraints of an objective. */
  List<Statement> lower(Rule rule) {
    shapes.clear();
    if (!(rule.head() instanceof Atom head && head.name().equals(CcpStatementParser.OBJECTIVE))) {
      return List.of(rule(rule));
    }
    List<Statement> costs = new ArrayList<>();
    List<Literal> rest = rule.body().subList(1, rule.body().size());
    for (Conditional element : ((Literal.Cardinality) rule.body().get(0)).elements()) {
      Head.Element counted = identify(element);
      List<Term> tuple = counted.tuple();
      Term weight = isWeighted(element) ? tuple.get(0) : Term.of(1);
      boolean maximize = ((Term.Int) head.arguments().get(0)).value() < 0;
      costs.add(
          new Statement.Weak(
              maximize ? new Term.Unary(Term.Prefix.MINUS, weight) : weight,
              head.arguments().get(1),
              tuple.subList(isWeighted(element) ? 1 : 0, tuple.size()),
              concat(holds(counted.choice()), rest),
              rule.location()));
    }
    return costs;
  }

  @Override
  public Head head(Head head) {
    if (!(head instanceof Head.Choice choice)
        || (choice.guards().isEmpty() && !isWeighted(choice.elements()))) {
      return head;
    }
    List<Head.Element> elements = new ArrayList<>();
    choice.elements().forEach(element -> elements.add(identify(element)));
    return new Head.Aggregate(operation(choice.elements()), elements, choice.guards());
  }

  @Override
  public Literal literal(Literal literal) {
    if (!(literal instanceof Literal.Cardinality count)) {
      return literal;
    }
    List<Literal.Element> elements = new ArrayList<>();
    for (Conditional element : count.elements()) {
      Head.Element counted = identify(element);
      elements.add(new Literal.Element(counted.tuple(), holds(counted.choice())));
    }
    return new Literal.Aggregate(
        count.sign(), operation(count.elements()), elements, count.guards());
  }

  private static List<Basic> holds(Conditional element) {
    return concat(List.of(element.literal()), element.condition());
  }

  private static Literal.Operation operation(List<Conditional> elements) {
    return isWeighted(elements) ? Literal.Operation.SUM : Literal.Operation.COUNT;
  }

  private static boolean isWeighted(List<Conditional> elements) {
    return !elements.isEmpty() && isWeighted(elements.get(0));
  }

  private static boolean isWeighted(Conditional element) {
    return !element.condition().isEmpty()
        && element.condition().get(0) instanceof Literal.Comparison equation
        && equation.left() instanceof Term.Variable variable
        && variable.name().equals(CcpRuleParser.WEIGHT);
  }

  /** The tuple is the weight, a number for the element's shape, and the terms that fill it. */
  private Head.Element identify(Conditional written) {
    Conditional element = ranges.localize(written);
    int from = isWeighted(written) ? 1 : 0;
    List<Term> tuple = new ArrayList<>();
    if (from == 1) {
      tuple.add(Terms.of(element.condition().get(0)).get(1));
    }
    List<Basic> parts =
        concat(
            List.of(element.literal()),
            element.condition().subList(from, written.condition().size()));
    tuple.add(Term.of(shape(parts)));
    if (isPlain(parts)) {
      parts.forEach(part -> tuple.addAll(Terms.of(part)));
    } else {
      Set<String> variables = Terms.variablesIn(parts.subList(1, parts.size()));
      boolean plainLiteral = isPlain(parts.subList(0, 1));
      tuple.addAll(plainLiteral ? Terms.of(parts.get(0)) : List.of());
      variables.addAll(plainLiteral ? Set.of() : Terms.variablesIn(parts.subList(0, 1)));
      variables.remove("_");
      tuple.addAll(Terms.named(variables));
    }
    List<Basic> condition = element.condition().subList(from, element.condition().size());
    return new Head.Element(tuple, new Conditional(element.literal(), condition));
  }

  /** Several conditions stand for one new atom of their own, so they equal no other element's. */
  private int shape(List<Basic> parts) {
    StringBuilder key = new StringBuilder();
    for (Basic part : parts) {
      if (isPlain(parts) && part instanceof Literal.Atomic atomic) {
        key.append(atomic.sign()).append(' ').append(atomic.atom().signature()).append(' ');
      }
    }
    return shapes.computeIfAbsent(
        key.isEmpty() ? "" + shapes.size() : key.toString(), k -> shapes.size());
  }

  private static boolean isPlain(List<Basic> parts) {
    return parts.size() <= 2
        && parts.stream().allMatch(Literal.Atomic.class::isInstance)
        && !Terms.variablesIn(parts).contains("_");
  }
}
