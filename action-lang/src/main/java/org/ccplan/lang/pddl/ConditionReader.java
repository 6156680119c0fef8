package org.ccplan.lang.pddl;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Parameter;
import org.ccplan.lang.model.Pattern;
import org.ccplan.lang.model.Relation;
import org.ccplan.lang.model.Term;

/** Reads preconditions, goals and the like into negation normal form, of the same size. */
final class ConditionReader {
  private final Reading reading;
  private final Signatures predicates;
  private final Scope scope;

  ConditionReader(Reading reading, Signatures predicates, Scope scope) {
    this.reading = reading;
    this.predicates = predicates;
    this.scope = scope;
  }

  /** Returns the formula. A part that has an error is reported and reads as true. */
  Formula read(Expression condition) {
    return read(condition, true);
  }

  private Formula read(Expression condition, boolean positive) {
    reading.poll();
    if (!(condition instanceof Expression.Group group) || predicates.matches(group)) {
      return literal(condition, positive);
    }
    if (group.size() == 0) {
      return positive ? Formula.TRUE : Formula.FALSE;
    }
    return switch (group.head()) {
      case "and" -> junction(group, positive, positive);
      case "or" -> junction(group, positive, !positive);
      case "not" ->
          reading.hasOperands(group, 1, "(not CONDITION)")
              ? read(group.get(1), !positive)
              : Formula.TRUE;
      case "imply" -> implication(group, positive);
      case "forall" -> quantified(group, positive, positive);
      case "exists" -> quantified(group, positive, !positive);
      case "=" -> equality(group, positive);
      case "<", "<=", ">", ">=" -> refuse(group, "numeric fluents");
      case "preference" -> refuse(group, "preferences");
      default -> literal(group, positive);
    };
  }

  private Formula literal(Expression atom, boolean positive) {
    Pattern pattern = predicates.pattern(atom, scope, false);
    return pattern == null ? Formula.TRUE : new Formula.Literal(pattern, positive);
  }

  private Formula junction(Expression.Group group, boolean positive, boolean all) {
    List<Formula> parts = new ArrayList<>();
    for (Expression part : group.tail()) {
      parts.add(read(part, positive));
    }
    return all ? Formulas.and(parts) : Formulas.or(parts);
  }

  private Formula implication(Expression.Group group, boolean positive) {
    if (!reading.hasOperands(group, 2, "(imply CONDITION CONDITION)")) {
      return Formula.TRUE;
    }
    List<Formula> parts = List.of(read(group.get(1), !positive), read(group.get(2), positive));
    return positive ? Formulas.or(parts) : Formulas.and(parts);
  }

  private Formula quantified(Expression.Group group, boolean positive, boolean all) {
    if (!reading.hasOperands(group, 2, "(" + group.head() + " (VARIABLES) CONDITION)")) {
      return Formula.TRUE;
    }
    List<Parameter> parameters = scope.enter(group.get(1));
    Formula body = read(group.get(2), positive);
    scope.leave(parameters);
    return all ? Formulas.forall(parameters, body) : Formulas.exists(parameters, body);
  }

  private Formula equality(Expression.Group group, boolean positive) {
    if (!reading.hasOperands(group, 2, "(= TERM TERM)")) {
      return Formula.TRUE;
    }
    if (group.get(1) instanceof Expression.Group || group.get(2) instanceof Expression.Group) {
      return refuse(group, "numeric fluents");
    }
    Term left = scope.term(group.get(1));
    Term right = scope.term(group.get(2));
    return left == null || right == null
        ? Formula.TRUE
        : new Formula.Comparison(positive ? Relation.EQUAL : Relation.NOT_EQUAL, left, right);
  }

  private Formula refuse(Expression place, String feature) {
    reading.unsupported(place, feature);
    return Formula.TRUE;
  }
}
