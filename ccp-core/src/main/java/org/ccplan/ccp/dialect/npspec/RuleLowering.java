package org.ccplan.ccp.dialect.npspec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ccplan.ccp.dialect.FrontEnd;
import org.ccplan.ccp.dialect.lowering.Bindings;
import org.ccplan.ccp.dialect.lowering.Output;
import org.ccplan.ccp.dialect.lowering.Parts;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Guard;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Location;
import org.jspecify.annotations.Nullable;

/**
 * Lowers one rule. An aggregate whose result is only compared becomes a bound on that aggregate, so
 * that it is not ground once for each of its values. Counts and sums that meet in one linear
 * comparison become one sum.
 */
final class RuleLowering {
  private final Specification.Rule rule;
  private final Output output;
  private final ActiveDomain values;
  private final FrontEnd.Context context;
  private final List<Literal.Basic> body;
  private final Map<String, Specification.Aggregate> compared = new LinkedHashMap<>();

  RuleLowering(
      Specification.Rule rule, Output output, ActiveDomain values, FrontEnd.Context context) {
    this.rule = rule;
    this.output = output;
    this.values = values;
    this.context = context;
    this.body = new ArrayList<>(rule.body());
  }

  /** Returns the body in the program model. */
  List<Literal> body() {
    bindFreeVariables();
    findCompared();
    List<Literal> lowered = new ArrayList<>();
    for (Literal.Basic literal : body) {
      lowered.add(mentionsCompared(literal) ? bound((Literal.Comparison) literal) : literal);
    }
    for (Specification.Aggregate aggregate : rule.aggregates()) {
      if (!(aggregate.result() instanceof Term.Variable result
          && compared.containsKey(result.name()))) {
        lowered.add(guarded(aggregate, new Guard(Relation.EQUAL, aggregate.result())));
      }
      if (!aggregate.isAdditive()) {
        // Nothing is the least or the greatest of no tuples.
        lowered.add(
            new Literal.Aggregate(
                Sign.POSITIVE,
                Literal.Operation.COUNT,
                List.of(element(aggregate)),
                List.of(Guard.atLeast(Term.of(1)))));
      }
    }
    return lowered;
  }

  /** Lets each variable that nothing binds range over the active domain. */
  private void bindFreeVariables() {
    Set<String> variables = new LinkedHashSet<>();
    Set<String> results = new LinkedHashSet<>();
    for (Specification.Aggregate aggregate : rule.aggregates()) {
      variables.addAll(Parts.variables(aggregate.atom().arguments()));
      results.addAll(Parts.variables(aggregate.result()));
    }
    variables.addAll(Parts.variablesOfAll(body));
    variables.addAll(Parts.variables(rule.head().arguments()));
    // Variables that an equation or an aggregate might yet bind come last.
    Set<String> assignable = new LinkedHashSet<>(results);
    Bindings.equations(body).forEach(equation -> assignable.add(equation.variable()));
    variables.removeAll(assignable);
    Set<String> bound = bound();
    for (String variable :
        Rewriter.concat(List.copyOf(variables), lastResults(assignable, results))) {
      if (!bound.contains(variable)) {
        body.add(range(variable));
        bound = bound();
      }
    }
  }

  private static List<String> lastResults(Set<String> assignable, Set<String> results) {
    List<String> order = new ArrayList<>(assignable);
    order.removeAll(results);
    order.addAll(results);
    return order;
  }

  private Literal.Basic range(String name) {
    Term variable = Term.variable(name);
    Location location = rule.location();
    Literal.Basic active = values.contains(variable, location);
    for (Specification.Aggregate aggregate : rule.aggregates()) {
      int position = aggregate.atom().arguments().indexOf(variable);
      if (position >= 0) {
        // The groups of a derived relation may be values that arithmetic made.
        Atom group = Atom.of(output.helper("group", 1, location), variable);
        List<Term> pattern =
            new ArrayList<>(
                Collections.nCopies(aggregate.atom().arguments().size(), Term.variable("_")));
        pattern.set(position, variable);
        output.rule(group, List.of(active), location);
        output.rule(group, List.of(aggregate.atom().withArguments(pattern).positive()), location);
        return group.positive();
      }
    }
    context
        .diagnostics()
        .warning(
            location.find(name),
            "no positive atom binds " + name + ", so it ranges over all values of the program");
    return active;
  }

  /** Returns the variables that get values, without help from the compared aggregates. */
  private Set<String> bound() {
    context.budget().poll();
    List<Bindings.Assignment> assignments = Bindings.equations(body);
    for (Specification.Aggregate aggregate : rule.aggregates()) {
      if (aggregate.result() instanceof Term.Variable result) {
        Set<String> needs = Parts.variables(aggregate.atom().arguments());
        assignments.add(new Bindings.Assignment(result.name(), needs));
      }
    }
    assignments.removeIf(assignment -> compared.containsKey(assignment.variable()));
    return Bindings.close(Bindings.matched(body), assignments, context.budget());
  }

  private void findCompared() {
    Set<String> valued = Parts.variables(rule.head().arguments());
    for (Literal literal : body) {
      if (literal instanceof Literal.Atomic) {
        valued.addAll(Parts.variables(literal));
      }
    }
    for (Specification.Aggregate aggregate : rule.aggregates()) {
      valued.addAll(Parts.variables(aggregate.atom().arguments()));
      if (aggregate.result() instanceof Term.Variable result
          && compared.put(result.name(), aggregate) != null) {
        valued.add(result.name());
      }
    }
    compared.keySet().removeAll(valued);
    for (String needed = neededResult(); needed != null; needed = neededResult()) {
      compared.remove(needed);
    }
  }

  /** Returns a result that some comparison cannot do without, if there is one. */
  private @Nullable String neededResult() {
    Set<String> bound = bound();
    for (Literal.Basic literal : body) {
      context.budget().tick();
      if (mentionsCompared(literal)) {
        Set<String> others = Parts.variables(literal);
        List<String> results = new ArrayList<>(others);
        results.retainAll(compared.keySet());
        results.forEach(others::remove);
        if (!bound.containsAll(others) || !isBound((Literal.Comparison) literal, results)) {
          // A minimum has a value for each tuple at most, and a sum may have many more.
          results.sort(Comparator.comparing(result -> aggregate(result).isAdditive()));
          return results.get(0);
        }
      }
    }
    return null;
  }

  private boolean mentionsCompared(Literal literal) {
    return !Collections.disjoint(compared.keySet(), Parts.variables(literal));
  }

  private boolean isBound(Literal.Comparison comparison, List<String> results) {
    if (results.stream().allMatch(result -> aggregate(result).isAdditive())) {
      return Linear.of(comparison.left(), compared.keySet()) != null
          && Linear.of(comparison.right(), compared.keySet()) != null;
    }
    return isPlain(comparison.left(), comparison.right())
        || isPlain(comparison.right(), comparison.left());
  }

  /** Whether one side is a result by itself, and the other side has none. */
  private boolean isPlain(Term side, Term other) {
    return side instanceof Term.Variable variable
        && compared.containsKey(variable.name())
        && Collections.disjoint(Parts.variables(other), compared.keySet());
  }

  /** Turns a comparison of results into a bound on their aggregates. */
  private Literal bound(Literal.Comparison comparison) {
    Term left = comparison.left();
    Term right = comparison.right();
    Relation relation = comparison.relation();
    if (isPlain(left, right)) {
      return guarded(aggregate(((Term.Variable) left).name()), new Guard(relation, right));
    } else if (isPlain(right, left)) {
      return guarded(aggregate(((Term.Variable) right).name()), new Guard(relation.flip(), left));
    }
    Term difference = new Term.Binary(Term.Operator.MINUS, left, right);
    Linear linear = Objects.requireNonNull(Linear.of(difference, compared.keySet()));
    List<Literal.Element> elements = new ArrayList<>();
    for (Map.Entry<String, Term> factor : linear.factors().entrySet()) {
      Specification.Aggregate aggregate = aggregate(factor.getKey());
      Literal.Element element = element(aggregate);
      Term weight =
          aggregate.operation() == Literal.Operation.SUM ? element.tuple().get(0) : Term.of(1);
      List<Term> tagged =
          List.of(
              Linear.apply(Term.Operator.TIMES, factor.getValue(), weight),
              Term.of(elements.size()));
      elements.add(
          new Literal.Element(Rewriter.concat(tagged, element.tuple()), element.condition()));
    }
    Guard guard = new Guard(relation, Linear.apply(Term.Operator.MINUS, Term.of(0), linear.rest()));
    return new Literal.Aggregate(Sign.POSITIVE, Literal.Operation.SUM, elements, List.of(guard));
  }

  private Specification.Aggregate aggregate(String result) {
    return Objects.requireNonNull(compared.get(result));
  }

  private static Literal guarded(Specification.Aggregate aggregate, Guard guard) {
    return new Literal.Aggregate(
        Sign.POSITIVE, aggregate.operation(), List.of(element(aggregate)), List.of(guard));
  }

  /** Returns an element for each matching tuple, which the starred argument leads. */
  private static Literal.Element element(Specification.Aggregate aggregate) {
    List<Term> arguments = new ArrayList<>(aggregate.atom().arguments());
    List<Term> tuple = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i) instanceof Term.Variable variable && variable.isAnonymous()) {
        arguments.set(i, Term.variable("A'" + (i + 1)));
        tuple.add(i == aggregate.star() ? 0 : tuple.size(), arguments.get(i));
      }
    }
    return new Literal.Element(
        tuple, List.of(aggregate.atom().withArguments(arguments).positive()));
  }
}
