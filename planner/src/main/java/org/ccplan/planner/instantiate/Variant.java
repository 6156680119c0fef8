package org.ccplan.planner.instantiate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Law;
import org.ccplan.lang.model.Parameter;
import org.ccplan.lang.model.Pattern;
import org.ccplan.lang.model.Term;

/**
 * One alternative of a law's condition, as a conjunction that a join can evaluate. Its outer {@code
 * exists} variables count among its parameters. Other formulas stay whole.
 */
record Variant(Law law, List<Parameter> parameters, List<Formula> conjuncts) {
  /** Splitting only speeds up the joins, so it stops long before it could explode. */
  private static final int MAX_VARIANTS = 16;

  static List<Variant> of(Law law, Vocabulary vocabulary) {
    List<Variant> variants = new ArrayList<>();
    variants.add(new Variant(law, law.parameters(), List.of()).and(law.condition()));
    for (int index = 0; index < variants.size(); ) {
      Variant variant = variants.get(index);
      int position = variant.splitPosition(MAX_VARIANTS - variants.size() + 1, vocabulary);
      if (position < 0) {
        index++;
        continue;
      }
      List<Formula> rest = new ArrayList<>(variant.conjuncts);
      Formula.Or or = (Formula.Or) rest.remove(position);
      variants.remove(index);
      for (Formula part : or.parts()) {
        variants.add(new Variant(law, variant.parameters, rest).and(part));
      }
    }
    return variants;
  }

  private Variant and(Formula formula) {
    List<Parameter> variables = new ArrayList<>(parameters);
    List<Formula> parts = new ArrayList<>(conjuncts);
    flatten(formula, variables, parts);
    return new Variant(law, variables, parts);
  }

  private static void flatten(Formula formula, List<Parameter> variables, List<Formula> parts) {
    if (formula instanceof Formula.And and) {
      for (Formula part : and.parts()) {
        flatten(part, variables, parts);
      }
    } else if (formula instanceof Formula.Exists exists) {
      variables.addAll(exists.parameters());
      flatten(exists.body(), variables, parts);
    } else {
      parts.add(formula);
    }
  }

  private int splitPosition(int room, Vocabulary vocabulary) {
    for (int i = 0; i < conjuncts.size(); i++) {
      if (conjuncts.get(i) instanceof Formula.Or or
          && or.parts().size() <= room
          && (law instanceof Law.Static || narrowsJoin(or, vocabulary))) {
        return i;
      }
    }
    return -1;
  }

  /** Tells whether each alternative has a fixed fluent or an {@code exists} to join on. */
  private static boolean narrowsJoin(Formula formula, Vocabulary vocabulary) {
    if (formula instanceof Formula.Or or) {
      for (Formula part : or.parts()) {
        if (!narrowsJoin(part, vocabulary)) {
          return false;
        }
      }
      return true;
    } else if (formula instanceof Formula.And and) {
      for (Formula part : and.parts()) {
        if (narrowsJoin(part, vocabulary)) {
          return true;
        }
      }
    }
    return formula instanceof Formula.Exists
        || (formula instanceof Formula.Literal literal
            && literal.positive()
            && vocabulary.fluent(literal.pattern().name()).kind() == Fluent.Kind.FIXED);
  }

  Formula condition() {
    return new Formula.And(conjuncts);
  }

  /**
   * Tells whether it has exactly one instance for each action of its name, and so needs no join.
   */
  boolean followsAction(Vocabulary vocabulary) {
    List<Pattern> actions = Laws.actions(law);
    if (actions.size() != 1 || actions.get(0).arguments().size() != parameters.size()) {
      return false;
    }
    Pattern action = actions.get(0);
    List<String> types = vocabulary.action(action.name()).types();
    Set<Term> seen = new HashSet<>();
    for (Parameter parameter : parameters) {
      Term variable = new Term.Variable(parameter.name());
      int position = action.arguments().indexOf(variable);
      if (position < 0 || !seen.add(variable)) {
        return false;
      }
      for (String type : parameter.types()) {
        if (!vocabulary.universe().includes(type, types.get(position))) {
          return false;
        }
      }
    }
    return true;
  }
}
