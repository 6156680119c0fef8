package org.ccplan.lang.pddl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Parameter;
import org.ccplan.lang.model.Pattern;
import org.ccplan.lang.model.Relation;
import org.ccplan.lang.model.Term;

/**
 * In PDDL an atom that one action both adds and deletes ends up true; in B that is a contradiction.
 * So each delete gets the condition that no add of the action hits the same atom.
 */
final class AddAfterDelete {
  private record Add(Pattern atom, Effects context) {}

  private final Reading reading;
  private final Scope scope;
  private final Expression action;
  private final Map<String, List<Add>> adds = new HashMap<>();
  private final List<Formula> precondition;

  AddAfterDelete(
      Reading reading, Scope scope, Expression action, Formula precondition, List<Effects> all) {
    this.reading = reading;
    this.scope = scope;
    this.action = action;
    this.precondition = Formulas.conjuncts(precondition);
    for (Effects effects : all) {
      for (Formula.Literal literal : effects.literals()) {
        if (literal.positive()) {
          adds.putIfAbsent(literal.pattern().name(), new ArrayList<>());
          addsOf(literal.pattern()).add(new Add(literal.pattern(), effects));
        }
      }
    }
  }

  private List<Add> addsOf(Pattern atom) {
    return adds.getOrDefault(atom.name(), List.of());
  }

  /** Returns when a delete takes effect, beyond its own conditions: true if nothing can undo it. */
  Formula survives(Pattern deleted, Effects context) {
    List<Formula> misses = new ArrayList<>();
    for (Add add : addsOf(deleted)) {
      reading.poll();
      Formula hit = hits(add, deleted, context);
      if (!Formulas.isFalse(hit)) {
        reading.grow(1 + deleted.arguments().size(), action);
        misses.add(Formula.negate(hit));
      }
    }
    return Formulas.and(misses);
  }

  private Formula hits(Add add, Pattern deleted, Effects context) {
    Map<Term, Term> values = new HashMap<>();
    List<Parameter> unbound = new ArrayList<>();
    boolean sameInstance = true;
    for (Parameter parameter : add.context().variables()) {
      Term variable = new Term.Variable(parameter.name());
      int position = add.atom().arguments().indexOf(variable);
      Term value = position < 0 ? null : deleted.arguments().get(position);
      if (value != null && scope.isWithin(value, scope.typeOf(variable))) {
        values.put(variable, value);
      } else {
        unbound.addAll(rename(List.of(parameter), values));
      }
      sameInstance &= variable.equals(values.get(variable));
    }
    List<Formula> parts = new ArrayList<>();
    for (int i = 0; i < deleted.arguments().size(); i++) {
      Term one = deleted.arguments().get(i);
      Term other = substitute(add.atom().arguments().get(i), values);
      if (!one.equals(other)) {
        if (!scope.canMeet(one, other)
            || separates(precondition, one, other)
            || separates(context.conditions(), one, other)) {
          return Formula.FALSE;
        }
        parts.add(new Formula.Comparison(Relation.EQUAL, one, other));
      }
    }
    if (!sameInstance || !add.context().origin().location().equals(context.origin().location())) {
      parts.addAll(substituteAll(add.context().conditions(), values));
    }
    return Formulas.exists(unbound, Formulas.and(parts));
  }

  private boolean separates(List<Formula> known, Term one, Term other) {
    for (Formula fact : known) {
      reading.poll();
      if (fact instanceof Formula.Comparison test
          && test.relation() == Relation.NOT_EQUAL
          && ((test.left().equals(one) && test.right().equals(other))
              || (test.left().equals(other) && test.right().equals(one)))) {
        return true;
      }
    }
    return false;
  }

  /** A copied quantifier gets new variables, since a law may hold several copies. */
  private List<Parameter> rename(List<Parameter> parameters, Map<Term, Term> values) {
    List<Parameter> renamed = new ArrayList<>();
    for (Parameter parameter : parameters) {
      reading.grow(1, action);
      Parameter copy = scope.fresh(parameter.name(), parameter.types().get(0));
      values.put(new Term.Variable(parameter.name()), new Term.Variable(copy.name()));
      renamed.add(copy);
    }
    return renamed;
  }

  private static Term substitute(Term term, Map<Term, Term> values) {
    return values.getOrDefault(term, term);
  }

  private Formula substitute(Formula formula, Map<Term, Term> values) {
    reading.grow(1, action);
    if (formula instanceof Formula.Literal literal) {
      List<Term> arguments = new ArrayList<>();
      for (Term argument : literal.pattern().arguments()) {
        arguments.add(substitute(argument, values));
      }
      reading.grow(arguments.size(), action);
      return new Formula.Literal(
          new Pattern(literal.pattern().name(), arguments), literal.positive());
    } else if (formula instanceof Formula.Comparison test) {
      return new Formula.Comparison(
          test.relation(), substitute(test.left(), values), substitute(test.right(), values));
    } else if (formula instanceof Formula.And and) {
      return new Formula.And(substituteAll(and.parts(), values));
    } else if (formula instanceof Formula.Or or) {
      return new Formula.Or(substituteAll(or.parts(), values));
    } else if (formula instanceof Formula.Exists exists) {
      List<Parameter> renamed = rename(exists.parameters(), values);
      return new Formula.Exists(renamed, substitute(exists.body(), values));
    }
    Formula.Forall forall = (Formula.Forall) formula;
    List<Parameter> renamed = rename(forall.parameters(), values);
    return new Formula.Forall(renamed, substitute(forall.body(), values));
  }

  private List<Formula> substituteAll(List<Formula> parts, Map<Term, Term> values) {
    List<Formula> copies = new ArrayList<>();
    for (Formula part : parts) {
      copies.add(substitute(part, values));
    }
    return copies;
  }
}
