package org.ccplan.lang.transition;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.ccplan.lang.Atom;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Notation;
import org.ccplan.lang.model.Parameter;
import org.ccplan.lang.model.Pattern;
import org.ccplan.lang.model.Term;
import org.ccplan.lang.query.Meter;
import org.ccplan.lang.query.Query;
import org.ccplan.lang.query.QueryBuilder;
import org.ccplan.lang.query.Table;
import org.ccplan.lang.query.View;
import org.ccplan.lang.query.Vocabulary;

/** Values for some variables of a law, to show the instance that is at fault. */
final class Binding {
  private final Vocabulary vocabulary;
  private final Map<String, Term> values = new LinkedHashMap<>();

  Binding(Vocabulary vocabulary, List<Parameter> parameters, long[] row) {
    this.vocabulary = vocabulary;
    for (int i = 0; i < row.length; i++) {
      values.put(parameters.get(i).name(), vocabulary.decode(row[i]));
    }
  }

  Formula apply(Formula formula) {
    if (formula instanceof Formula.Literal literal) {
      return new Formula.Literal(apply(literal.pattern()), literal.positive());
    } else if (formula instanceof Formula.Running running) {
      return new Formula.Running(apply(running.pattern()), running.positive());
    } else if (formula instanceof Formula.Comparison test) {
      return new Formula.Comparison(test.relation(), apply(test.left()), apply(test.right()));
    } else if (formula instanceof Formula.And and) {
      return new Formula.And(and.parts().stream().map(this::apply).toList());
    } else if (formula instanceof Formula.Or or) {
      return new Formula.Or(or.parts().stream().map(this::apply).toList());
    } else if (formula instanceof Formula.Exists exists) {
      return new Formula.Exists(exists.parameters(), apply(exists.body()));
    } else if (formula instanceof Formula.Forall forall) {
      return new Formula.Forall(forall.parameters(), apply(forall.body()));
    }
    Formula.Count count = (Formula.Count) formula;
    return new Formula.Count(
        count.parameters(), apply(count.body()), count.relation(), apply(count.bound()));
  }

  Pattern apply(Pattern pattern) {
    return new Pattern(pattern.name(), pattern.arguments().stream().map(this::apply).toList());
  }

  private Term apply(Term term) {
    if (term instanceof Term.Arithmetic sum) {
      return new Term.Arithmetic(sum.op(), apply(sum.left()), apply(sum.right()));
    }
    return term instanceof Term.Variable name ? values.getOrDefault(name.name(), term) : term;
  }

  /** Returns the atom that a pattern within its type stands for. */
  Atom atom(Pattern pattern) {
    Query values = new QueryBuilder(vocabulary, List.of()).buildValues(apply(pattern).arguments());
    long[] row = values.first(View.of(new Table[0]), Query.NO_INPUT, new Meter(() -> false)).get(0);
    return new Atom(pattern.name(), Arrays.stream(row).mapToObj(vocabulary::text).toList());
  }

  /** Spells a formula, with a ground literal in the form that plans and states use. */
  static String spell(Formula formula) {
    if (formula instanceof Formula.Literal literal
        && literal.pattern().arguments().stream().allMatch(Term.Value.class::isInstance)) {
      List<String> arguments = literal.pattern().arguments().stream().map(Term::toString).toList();
      return (literal.positive() ? "" : "-") + new Atom(literal.pattern().name(), arguments);
    } else if (formula instanceof Formula.And and && !and.parts().isEmpty()) {
      StringJoiner parts = new StringJoiner(", ");
      for (Formula part : and.parts()) {
        parts.add(part instanceof Formula.Or ? "(" + spell(part) + ")" : spell(part));
      }
      return parts.toString();
    }
    return Notation.formula(formula);
  }
}
