package org.ccplan.lang.transition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ccplan.lang.Fault;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Goal;
import org.ccplan.lang.model.Law;
import org.ccplan.lang.model.Parameter;
import org.ccplan.lang.model.Term;
import org.ccplan.lang.query.Meter;
import org.ccplan.lang.query.Query;
import org.ccplan.lang.query.QueryBuilder;
import org.ccplan.lang.query.View;
import org.ccplan.lang.query.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Finds the literal that makes a condition fail in a state. */
final class Blame {
  /** A law for an action, with the conjuncts of it that fail. */
  private record Miss(Law law, List<Formula> unmet) {}

  private final Vocabulary vocabulary;
  private final View state;
  private final Meter meter;

  Blame(Snapshot state, Meter meter) {
    this.vocabulary = state.world.vocabulary;
    this.state = state.view();
    this.meter = meter;
  }

  Fault notExecutable(Instance action) {
    return explain(
        Fault.Kind.NOT_EXECUTABLE, " is not executable", action, action.schema().executable);
  }

  Fault noEffect(Instance action) {
    return explain(Fault.Kind.NO_EFFECT, " has no effect here", action, action.schema().dynamic);
  }

  Fault unmet(Goal goal) {
    String literal = Binding.spell(unmet(List.of(), goal.formula()).get(0));
    return new Fault(
        Fault.Kind.GOAL,
        "the goal is not reached: " + literal + " does not hold",
        Optional.empty(),
        Optional.of(literal),
        Optional.of(goal.text()),
        Optional.of(goal.location()));
  }

  /** Blames the law that comes closest to applying. */
  private Fault explain(
      Fault.Kind kind, String verdict, Instance action, List<? extends Schema.Compiled<?>> laws) {
    Miss closest = null;
    for (Schema.Compiled<?> law : laws) {
      Miss miss = miss(law.law(), action);
      if (miss != null && (closest == null || miss.unmet().size() < closest.unmet().size())) {
        closest = miss;
      }
    }
    if (closest == null) {
      Optional<Law> first = laws.isEmpty() ? Optional.empty() : Optional.of(laws.get(0).law());
      String message = action.atom() + verdict + ": no law matches its arguments";
      return Faults.of(kind, message, action.atom(), null, first);
    }
    String literal = Binding.spell(closest.unmet().get(0));
    String others = laws.size() > 1 ? ", and no other law applies" : "";
    String message = action.atom() + verdict + ": " + literal + " does not hold" + others;
    return Faults.of(kind, message, action.atom(), literal, Optional.of(closest.law()));
  }

  private @Nullable Miss miss(Law law, Instance action) {
    List<Term> arguments = Schema.actionOf(law).arguments();
    List<Parameter> given = new ArrayList<>();
    List<Parameter> others = new ArrayList<>();
    for (Parameter parameter : law.parameters()) {
      Term variable = new Term.Variable(parameter.name());
      (arguments.stream().anyMatch(term -> has(term, variable)) ? given : others).add(parameter);
    }
    Query match =
        new QueryBuilder(vocabulary, law.parameters()).outputParameters(given).buildFor(arguments);
    for (long[] row : match.first(state, action.row(), meter)) {
      Formula condition = new Binding(vocabulary, given, row).apply(law.condition());
      return new Miss(law, unmet(others, condition));
    }
    return null;
  }

  private static boolean has(Term term, Term variable) {
    return term instanceof Term.Arithmetic sum
        ? has(sum.left(), variable) || has(sum.right(), variable)
        : term.equals(variable);
  }

  /** Returns the conjuncts that fail by themselves, or else the whole formula. */
  private List<Formula> unmet(List<Parameter> parameters, Formula formula) {
    List<Formula> unmet = new ArrayList<>();
    collectUnmet(parameters, formula, unmet);
    return unmet.isEmpty() ? List.of(formula) : unmet;
  }

  private void collectUnmet(List<Parameter> parameters, Formula formula, List<Formula> unmet) {
    if (formula instanceof Formula.And and) {
      for (Formula part : and.parts()) {
        collectUnmet(parameters, part, unmet);
      }
    } else if (solve(parameters, formula).isEmpty()) {
      if (parameters.isEmpty() && formula instanceof Formula.Forall forall) {
        for (long[] row : solve(forall.parameters(), Formula.negate(forall.body()))) {
          Binding counterexample = new Binding(vocabulary, forall.parameters(), row);
          unmet.addAll(unmet(parameters, counterexample.apply(forall.body())));
          return;
        }
      }
      unmet.add(formula);
    }
  }

  private List<long[]> solve(List<Parameter> parameters, Formula formula) {
    QueryBuilder builder = new QueryBuilder(vocabulary, parameters).require(formula);
    return builder.outputParameters(parameters).build().first(state, Query.NO_INPUT, meter);
  }
}
