package org.ccplan.planner.translate;

import java.util.List;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Parameter;

/** The formulas directly inside a formula, and the variables that it declares for them. */
record Parts(List<Formula> formulas, List<Parameter> variables) {
  static Parts of(Formula formula) {
    if (formula instanceof Formula.And and) {
      return new Parts(and.parts(), List.of());
    } else if (formula instanceof Formula.Or or) {
      return new Parts(or.parts(), List.of());
    } else if (formula instanceof Formula.Exists exists) {
      return new Parts(List.of(exists.body()), exists.parameters());
    } else if (formula instanceof Formula.Forall forall) {
      return new Parts(List.of(forall.body()), forall.parameters());
    } else if (formula instanceof Formula.Count count) {
      return new Parts(List.of(count.body()), count.parameters());
    }
    return new Parts(List.of(), List.of());
  }
}
