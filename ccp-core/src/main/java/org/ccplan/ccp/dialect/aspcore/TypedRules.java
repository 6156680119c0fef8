package org.ccplan.ccp.dialect.aspcore;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ccplan.ccp.dialect.lowering.Kinds;
import org.ccplan.ccp.dialect.lowering.Output;
import org.ccplan.ccp.syntax.Guard;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Location;

/**
 * Gives comparisons and aggregates the meaning that they have in ASP-RfC. A comparison across kinds
 * is false. A sum of anything but integers has no value, nor has the minimum or maximum of an empty
 * or mixed set, and then both the aggregate and its negation are false.
 */
final class TypedRules {
  private final ArgumentKinds kinds;
  private final Output output;

  TypedRules(ArgumentKinds kinds, Output output) {
    this.kinds = kinds;
    this.output = output;
  }

  /** Writes a rule, once for each combination of the cases of its aggregates. */
  void write(Statement.Rule rule) {
    if (rule.body().isEmpty()) {
      output.add(rule);
      return;
    }
    Map<String, Integer> variables = kinds.ofVariables(rule.body(), Map.of());
    List<List<Literal>> bodies = List.of(new ArrayList<>());
    for (Literal literal : rule.body()) {
      List<List<Literal>> cases =
          literal instanceof Literal.Aggregate aggregate
              ? cases(aggregate, variables)
              : List.of(List.of(typed((Literal.Basic) literal, variables)));
      bodies = extend(bodies, cases, rule.location());
    }
    for (List<Literal> body : bodies) {
      output.rule(rule.head(), body, rule.location());
    }
  }

  private List<List<Literal>> extend(
      List<List<Literal>> bodies, List<List<Literal>> cases, Location location) {
    List<List<Literal>> extended = new ArrayList<>();
    for (List<Literal> body : bodies) {
      for (List<Literal> more : cases.subList(1, cases.size())) {
        output.charge(body.size() + more.size(), location);
        extended.add(Rewriter.concat(body, more));
      }
      output.charge(bodies.size() > 1 ? cases.get(0).size() : 0, location);
      body.addAll(cases.get(0));
      extended.add(body);
    }
    return extended;
  }

  private static Literal.Basic typed(Literal.Basic literal, Map<String, Integer> variables) {
    if (literal instanceof Literal.Comparison test && test.relation() != Relation.EQUAL) {
      int both = Kinds.of(test.left(), variables) | Kinds.of(test.right(), variables);
      if (Integer.bitCount(both) > 1) {
        return new Literal.Comparison(
            test.left(), test.relation(), test.right(), Literal.Order.WITHIN_KIND);
      }
    }
    return literal;
  }

  /** Returns conjunctions of which one holds exactly when the aggregate literal does. */
  private List<List<Literal>> cases(Literal.Aggregate written, Map<String, Integer> variables) {
    List<Literal.Element> elements = new ArrayList<>();
    for (Literal.Element element : written.elements()) {
      Map<String, Integer> locals = kinds.ofVariables(element.condition(), variables);
      List<Literal.Basic> condition = new ArrayList<>();
      for (Literal.Basic literal : element.condition()) {
        condition.add(typed(literal, locals));
      }
      elements.add(new Literal.Element(element.tuple(), condition));
    }
    Literal.Aggregate aggregate =
        new Literal.Aggregate(written.sign(), written.operation(), elements, written.guards());
    int possible = kinds.ofValue(written, variables);
    int present = kinds.ofElements(written, variables);
    List<List<Literal>> cases = new ArrayList<>();
    for (int kind : List.of(Kinds.INTEGER, Kinds.CONSTANT, Kinds.STRING)) {
      if ((kind & (possible == 0 ? Kinds.INTEGER : possible)) != 0) {
        addCases(aggregate, kind, (present & ~kind) != 0, variables, cases);
      }
    }
    return cases;
  }

  /** Adds the cases in which the aggregate has a value of the given kind. */
  private static void addCases(
      Literal.Aggregate aggregate,
      int kind,
      boolean mixed,
      Map<String, Integer> variables,
      List<List<Literal>> cases) {
    Literal.Operation operation = aggregate.operation();
    List<Literal> defined = new ArrayList<>();
    List<Literal.Element> elements = aggregate.elements();
    if (mixed && operation != Literal.Operation.COUNT) {
      List<Literal.Element> others = select(elements, Relation.NOT_EQUAL, kind);
      defined.add(count(others, Guard.atMost(Term.of(0))));
      elements = select(elements, Relation.EQUAL, kind);
    }
    if (operation == Literal.Operation.MIN || operation == Literal.Operation.MAX) {
      defined.add(count(elements, Guard.atLeast(Term.of(1))));
    }
    List<Literal> compared = new ArrayList<>(defined);
    for (Guard guard : aggregate.guards()) {
      if ((Kinds.of(guard.term(), variables) & ~kind) != 0) {
        compared.add(Kinds.test(guard.term(), Relation.EQUAL, kind));
        if (aggregate.sign() == Sign.NOT) {
          cases.add(
              Rewriter.concat(
                  defined, List.of(Kinds.test(guard.term(), Relation.NOT_EQUAL, kind))));
        }
      }
    }
    compared.add(new Literal.Aggregate(aggregate.sign(), operation, elements, aggregate.guards()));
    cases.add(compared);
  }

  private static Literal count(List<Literal.Element> elements, Guard guard) {
    return new Literal.Aggregate(Sign.POSITIVE, Literal.Operation.COUNT, elements, List.of(guard));
  }

  private static List<Literal.Element> select(
      List<Literal.Element> elements, Relation relation, int kind) {
    List<Literal.Element> selected = new ArrayList<>();
    for (Literal.Element element : elements) {
      Literal.Basic test = Kinds.test(element.tuple().get(0), relation, kind);
      selected.add(
          new Literal.Element(
              element.tuple(), Rewriter.concat(element.condition(), List.of(test))));
    }
    return selected;
  }
}
