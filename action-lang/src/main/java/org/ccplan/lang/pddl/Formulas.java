package org.ccplan.lang.pddl;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Parameter;
import org.ccplan.lang.model.Pattern;
import org.ccplan.lang.model.Term;

/** Builds flat formulas: no conjunction inside a conjunction, and no constant inside either. */
final class Formulas {
  private Formulas() {}

  static Formula and(List<Formula> parts) {
    List<Formula> flat = new ArrayList<>();
    for (Formula part : parts) {
      if (isFalse(part)) {
        return part;
      }
      flat.addAll(conjuncts(part));
    }
    return flat.size() == 1 ? flat.get(0) : new Formula.And(flat);
  }

  static Formula or(List<Formula> parts) {
    List<Formula> flat = new ArrayList<>();
    for (Formula part : parts) {
      if (conjuncts(part).isEmpty()) {
        return part;
      }
      flat.addAll(part instanceof Formula.Or or ? or.parts() : List.of(part));
    }
    return flat.size() == 1 ? flat.get(0) : new Formula.Or(flat);
  }

  static Formula exists(List<Parameter> parameters, Formula body) {
    return parameters.isEmpty() ? body : new Formula.Exists(parameters, body);
  }

  static Formula forall(List<Parameter> parameters, Formula body) {
    return parameters.isEmpty() ? body : new Formula.Forall(parameters, body);
  }

  static List<Formula> conjuncts(Formula formula) {
    return formula instanceof Formula.And and ? and.parts() : List.of(formula);
  }

  static boolean isFalse(Formula formula) {
    return formula instanceof Formula.Or or && or.parts().isEmpty();
  }

  static Pattern pattern(String name, List<Parameter> parameters) {
    List<Term> arguments = new ArrayList<>();
    for (Parameter parameter : parameters) {
      arguments.add(new Term.Variable(parameter.name()));
    }
    return new Pattern(name, arguments);
  }

  static <T> List<T> concat(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
