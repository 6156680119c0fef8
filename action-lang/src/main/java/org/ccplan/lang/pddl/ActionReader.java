package org.ccplan.lang.pddl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.lang.Location;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.model.Action;
import org.ccplan.lang.model.Draft;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Law;
import org.ccplan.lang.model.Parameter;
import org.ccplan.lang.model.Pattern;

/** Turns one action into an executability law, dynamic laws and a cost law. */
final class ActionReader {
  private static final List<String> KEYS = List.of(":parameters", ":precondition", ":effect");

  private final Reading reading;
  private final Vocabulary vocabulary;
  private final Expression.Group action;
  private final Scope scope;
  private final ConditionReader conditions;
  private final List<Effects> effects = new ArrayList<>();
  private final List<CostFunctions.Amount> costs = new ArrayList<>();

  /** The list must start with the keyword and a name. */
  ActionReader(Reading reading, Vocabulary vocabulary, Expression.Group action) {
    this.reading = reading;
    this.vocabulary = vocabulary;
    this.action = action;
    this.scope = new Scope(reading, vocabulary.universe());
    this.conditions = new ConditionReader(reading, vocabulary.predicates(), scope);
  }

  /** Declares the action and returns its laws. */
  List<Law> read(Draft draft) {
    Map<String, Expression> parts = parts();
    Expression empty = new Expression.Group(List.of(), action.source(), action.offset());
    List<Parameter> parameters = scope.enter(parts.getOrDefault(":parameters", empty));
    Pattern pattern = Formulas.pattern(action.get(1).word(), parameters);
    List<String> types = new ArrayList<>();
    for (Parameter parameter : parameters) {
      types.add(parameter.types().get(0));
    }
    draft.action(new Action(pattern.name(), types, action.location()));

    Expression needs = parts.getOrDefault(":precondition", empty);
    Formula precondition = conditions.read(needs);
    Expression effect = parts.getOrDefault(":effect", empty);
    effect(effect, context(List.of(), List.of(), effect));

    List<Formula> executable = new ArrayList<>(List.of(precondition));
    for (CostFunctions.Amount cost : costs) {
      // An action whose cost has no value cannot be taken.
      executable.add(Formulas.exists(cost.parameters(), cost.condition()));
    }
    List<Law> laws = new ArrayList<>();
    laws.add(
        new Law.Executable(
            pattern,
            parameters,
            Formulas.and(executable),
            text(":precondition", needs),
            needs.location()));
    AddAfterDelete order = new AddAfterDelete(reading, scope, action, precondition, effects);
    for (Effects group : effects) {
      addDynamicLaws(pattern, parameters, group, order, laws);
    }
    if (!costs.isEmpty()) {
      laws.add(costLaw(pattern, parameters, effect));
    }
    return laws;
  }

  private Map<String, Expression> parts() {
    Map<String, Expression> parts = new HashMap<>();
    for (int at = 2; at < action.size(); at += 2) {
      Expression key = action.get(at);
      if (key.word().equals(":vars")) {
        reading.unsupported(key, "the :vars of PDDL 1.2");
      } else if (!KEYS.contains(key.word())) {
        reading.expected(key, ":parameters, :precondition or :effect");
      } else if (at + 1 == action.size()) {
        reading.error(key, key.word() + " has no value", "Write () for an empty one.");
      } else if (parts.put(key.word(), action.get(at + 1)) != null) {
        reading.error(key, key.word() + " is given twice", "Join the two.");
      }
    }
    return parts;
  }

  private String text(String key, Expression part) {
    return "(:action " + action.get(1).word() + " " + key + " " + part.excerpt() + ")";
  }

  private Effects context(List<Parameter> variables, List<Formula> guards, Expression origin) {
    reading.grow(variables.size() + guards.size(), origin);
    Effects context = new Effects(variables, guards, new ArrayList<>(), origin);
    effects.add(context);
    return context;
  }

  private void effect(Expression effect, Effects context) {
    if (!(effect instanceof Expression.Group group) || vocabulary.predicates().matches(group)) {
      literal(effect, context);
      return;
    }
    switch (group.size() == 0 ? "and" : group.head()) {
      case "and" -> {
        for (Expression part : group.tail()) {
          effect(part, context);
        }
      }
      case "forall" -> universal(group, context);
      case "when" -> conditional(group, context);
      case "increase" -> increase(group, context);
      case "decrease", "assign", "scale-up", "scale-down" ->
          reading.unsupported(group, "numeric fluents");
      case "oneof", "probabilistic" -> reading.unsupported(group, "nondeterministic effects");
      case "or", "exists", "imply", "=" ->
          reading.expected(group, "an effect: a literal, and, forall, when or increase");
      default -> literal(group, context);
    }
  }

  private void literal(Expression effect, Effects context) {
    Formula.Literal literal = vocabulary.assertion(effect, scope);
    if (literal != null) {
      context.literals().add(literal);
    }
  }

  private void universal(Expression.Group group, Effects outer) {
    if (reading.hasOperands(group, 2, "(forall (VARIABLES) EFFECT)")) {
      List<Parameter> variables = scope.enter(group.get(1));
      List<Parameter> all = Formulas.concat(outer.variables(), variables);
      effect(group.get(2), context(all, outer.conditions(), group));
      scope.leave(variables);
    }
  }

  private void conditional(Expression.Group group, Effects outer) {
    if (reading.hasOperands(group, 2, "(when CONDITION EFFECT)")) {
      List<Formula> guards = Formulas.conjuncts(conditions.read(group.get(1)));
      List<Formula> all = Formulas.concat(outer.conditions(), guards);
      effect(group.get(2), context(outer.variables(), all, group));
    }
  }

  private void increase(Expression.Group group, Effects context) {
    if (!reading.hasOperands(group, 2, "(increase (total-cost) AMOUNT)")) {
      return;
    }
    if (!CostFunctions.isTotalCost(group.get(1))) {
      reading.unsupported(group, "numeric fluents");
    } else if (!context.variables().isEmpty() || !context.conditions().isEmpty()) {
      reading.unsupported(group, "costs inside when or forall");
    } else {
      costs.add(vocabulary.functions().amount(group.get(2), scope));
      reading.limit(ReadOptions.Limit.NESTING, costs.size(), group, "the number of costs");
    }
  }

  private void addDynamicLaws(
      Pattern pattern, List<Parameter> own, Effects group, AddAfterDelete order, List<Law> laws) {
    List<Parameter> parameters = Formulas.concat(own, group.variables());
    Formula condition = Formulas.and(group.conditions());
    String text = text(":effect", group.origin());
    Location place = group.origin().location();
    List<Formula.Literal> plain = new ArrayList<>();
    int first = laws.size();
    for (Formula.Literal literal : group.literals()) {
      Formula guard = literal.positive() ? Formula.TRUE : order.survives(literal.pattern(), group);
      if (Formulas.conjuncts(guard).isEmpty()) {
        plain.add(literal);
      } else if (!Formulas.isFalse(guard)) {
        reading.grow(parameters.size() + group.conditions().size(), action);
        Formula guarded = Formulas.and(List.of(condition, guard));
        laws.add(new Law.Dynamic(pattern, List.of(literal), parameters, guarded, text, place));
      }
    }
    if (!plain.isEmpty()) {
      reading.grow(own.size(), action);
      laws.add(first, new Law.Dynamic(pattern, plain, parameters, condition, text, place));
    }
  }

  private Law costLaw(Pattern pattern, List<Parameter> own, Expression effect) {
    CostFunctions.Amount sum = costs.get(0);
    for (CostFunctions.Amount cost : costs.subList(1, costs.size())) {
      sum = sum.plus(cost);
    }
    if (sum.atMost() > Integer.MAX_VALUE) {
      reading.error(effect, "these costs can add up to more than 32 bits hold", "Scale them down.");
    }
    List<Parameter> parameters = Formulas.concat(own, sum.parameters());
    return new Law.Costs(
        pattern,
        sum.term(),
        parameters,
        sum.condition(),
        text(":effect", effect),
        effect.location());
  }
}
