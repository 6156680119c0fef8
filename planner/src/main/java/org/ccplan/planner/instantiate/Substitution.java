package org.ccplan.planner.instantiate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Notation;
import org.ccplan.lang.model.Parameter;
import org.ccplan.lang.model.Pattern;
import org.ccplan.lang.model.Term;

/**
 * Values for some variables: the way to a formula that a user can read as one instance of a law.
 */
public record Substitution(Map<String, Term.Value> values) {
  public static Substitution empty() {
    return new Substitution(Map.of());
  }

  /** Spells a formula, with no spaces inside a lone literal. */
  public static String text(Formula formula) {
    String text = Notation.formula(formula);
    return formula instanceof Formula.Literal ? text.replace(", ", ",") : text;
  }

  public Substitution with(String variable, Term.Value value) {
    Map<String, Term.Value> more = new HashMap<>(values);
    more.put(variable, value);
    return new Substitution(more);
  }

  /** Offers each way to give values to more variables, while the visitor returns true. */
  public boolean extend(
      List<Parameter> parameters, Universe universe, Predicate<Substitution> visitor) {
    if (parameters.isEmpty()) {
      return visitor.test(this);
    }
    Parameter first = parameters.get(0);
    List<Parameter> rest = parameters.subList(1, parameters.size());
    Term.Value given = values.get(first.name());
    for (int object : universe.shared(first.types())) {
      Term.Value value = universe.value(object);
      if ((given == null || given.equals(value))
          && !with(first.name(), value).extend(rest, universe, visitor)) {
        return false;
      }
    }
    return true;
  }

  /** Replaces the variables that have values, and works out the arithmetic that is defined. */
  public Term apply(Term term) {
    if (term instanceof Term.Variable variable) {
      Term value = values.get(variable.name());
      return value == null ? term : value;
    } else if (term instanceof Term.Arithmetic sum) {
      Term left = apply(sum.left());
      Term right = apply(sum.right());
      long result =
          left instanceof Term.Int first && right instanceof Term.Int second
              ? Universe.apply(sum.op(), first.value(), second.value())
              : Universe.UNDEFINED;
      return Universe.isInteger(result)
          ? new Term.Int((int) result)
          : new Term.Arithmetic(sum.op(), left, right);
    }
    return term;
  }

  public Pattern apply(Pattern pattern) {
    List<Term> arguments = new ArrayList<>();
    for (Term argument : pattern.arguments()) {
      arguments.add(apply(argument));
    }
    return new Pattern(pattern.name(), arguments);
  }

  public Formula apply(Formula formula) {
    if (values.isEmpty()) {
      return formula;
    } else if (formula instanceof Formula.Literal literal) {
      return new Formula.Literal(apply(literal.pattern()), literal.positive());
    } else if (formula instanceof Formula.Running running) {
      return new Formula.Running(apply(running.pattern()), running.positive());
    } else if (formula instanceof Formula.Comparison test) {
      return new Formula.Comparison(test.relation(), apply(test.left()), apply(test.right()));
    } else if (formula instanceof Formula.And and) {
      return new Formula.And(applyAll(and.parts()));
    } else if (formula instanceof Formula.Or or) {
      return new Formula.Or(applyAll(or.parts()));
    } else if (formula instanceof Formula.Exists exists) {
      return new Formula.Exists(exists.parameters(), apply(exists.body()));
    } else if (formula instanceof Formula.Forall forall) {
      return new Formula.Forall(forall.parameters(), apply(forall.body()));
    }
    Formula.Count count = (Formula.Count) formula;
    return new Formula.Count(
        count.parameters(), apply(count.body()), count.relation(), apply(count.bound()));
  }

  private List<Formula> applyAll(List<Formula> formulas) {
    List<Formula> applied = new ArrayList<>();
    for (Formula formula : formulas) {
      applied.add(apply(formula));
    }
    return applied;
  }
}
