package org.ccplan.lang.pddl;

import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Pattern;
import org.jspecify.annotations.Nullable;

/** Everything that a task declares, which its actions, facts and goals then use. */
record Vocabulary(
    Universe universe, Signatures predicates, CostFunctions functions, DerivedPredicates derived) {
  static Vocabulary empty(Reading reading) {
    Universe universe = new Universe(reading);
    Signatures predicates = new Signatures("predicate", reading, universe);
    return new Vocabulary(
        universe,
        predicates,
        new CostFunctions(reading, universe, predicates),
        new DerivedPredicates(reading, universe, predicates));
  }

  /** Returns an effect or an initial fact, or null after reporting its errors. */
  Formula.@Nullable Literal assertion(Expression literal, Scope scope) {
    Expression atom = literal;
    boolean positive = true;
    if (literal instanceof Expression.Group group
        && group.head().equals("not")
        && group.size() == 2
        && !predicates.matches(group)) {
      atom = group.get(1);
      positive = false;
    }
    derived.refuseIfDerived(atom);
    Pattern pattern = predicates.pattern(atom, scope, true);
    return pattern == null ? null : new Formula.Literal(pattern, positive);
  }
}
