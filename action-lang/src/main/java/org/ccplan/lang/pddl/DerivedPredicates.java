package org.ccplan.lang.pddl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccplan.lang.model.Draft;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Law;
import org.ccplan.lang.model.Parameter;
import org.ccplan.lang.model.Pattern;

/** Turns {@code :derived} rules into static laws, and checks that they have strata. */
final class DerivedPredicates {
  private record Use(String predicate, boolean positive, Expression rule) {}

  private final Reading reading;
  private final Universe universe;
  private final Signatures predicates;
  private final Map<String, List<Use>> uses = new LinkedHashMap<>();

  DerivedPredicates(Reading reading, Universe universe, Signatures predicates) {
    this.reading = reading;
    this.universe = universe;
    this.predicates = predicates;
  }

  boolean contains(String predicate) {
    return uses.containsKey(predicate);
  }

  /** Reports an atom that is set directly although rules define it. */
  void refuseIfDerived(Expression atom) {
    if (contains(atom.head())) {
      String message = "the derived predicate '" + atom.head() + "' cannot be set";
      reading.error(atom, message, "Set the facts that its rules read.");
    }
  }

  void read(Expression.Group rule, Draft draft) {
    if (rule.size() != 3
        || !(rule.get(1) instanceof Expression.Group head)
        || head.head().isEmpty()) {
      reading.expected(rule, "(:derived (PREDICATE VARIABLES) CONDITION)");
      return;
    }
    Scope scope = new Scope(reading, universe);
    List<Parameter> parameters =
        scope.enter(new Expression.Group(head.tail(), head.source(), head.offset()));
    List<Expression> untyped = new ArrayList<>(List.of(head.get(0)));
    for (Typed entry : Typed.list(head.tail(), reading)) {
      untyped.add(entry.item());
    }
    Pattern atom =
        predicates.pattern(
            new Expression.Group(untyped, head.source(), head.offset()), scope, true);
    Formula body = new ConditionReader(reading, predicates, scope).read(rule.get(2));
    if (atom != null) {
      Formula.Literal literal = new Formula.Literal(atom, true);
      draft.law(new Law.Static(literal, parameters, body, rule.excerpt(), rule.location()));
      uses.putIfAbsent(atom.name(), new ArrayList<>());
      collect(body, rule, usesOf(atom.name()));
    }
  }

  private List<Use> usesOf(String predicate) {
    return uses.getOrDefault(predicate, List.of());
  }

  private static void collect(Formula formula, Expression rule, List<Use> found) {
    List<Formula> parts = List.of();
    if (formula instanceof Formula.Literal literal) {
      found.add(new Use(literal.pattern().name(), literal.positive(), rule));
    } else if (formula instanceof Formula.And and) {
      parts = and.parts();
    } else if (formula instanceof Formula.Or or) {
      parts = or.parts();
    } else if (formula instanceof Formula.Exists exists) {
      parts = List.of(exists.body());
    } else if (formula instanceof Formula.Forall forall) {
      parts = List.of(forall.body());
    }
    for (Formula part : parts) {
      collect(part, rule, found);
    }
  }

  /** Reports each predicate that depends on its own negation. */
  void checkStrata() {
    for (String predicate : uses.keySet()) {
      Set<String> visited = new HashSet<>();
      for (Use use : usesOf(predicate)) {
        if (!use.positive() && dependsOn(use.predicate(), predicate, visited)) {
          reading.error(
              use.rule(),
              "the derived predicate '"
                  + predicate
                  + "' is on a cycle through the negation of '"
                  + use.predicate()
                  + "'",
              "A rule may negate only predicates that do not depend on its own.");
          break;
        }
      }
    }
  }

  private boolean dependsOn(String start, String target, Set<String> visited) {
    Deque<String> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      reading.poll();
      String predicate = pending.pop();
      if (predicate.equals(target)) {
        return true;
      }
      if (visited.add(predicate)) {
        for (Use use : usesOf(predicate)) {
          pending.push(use.predicate());
        }
      }
    }
    return false;
  }
}
