package org.ccplan.lang;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Parameter;
import org.ccplan.lang.model.Pattern;
import org.ccplan.lang.model.Relation;
import org.ccplan.lang.model.Term;

/** Evaluates formulas by trying every value of every variable. */
final class GroundFormulas {
  /** Tells whether a literal over a fluent, or over an atom named "running a", holds. */
  interface Literals {
    boolean has(Atom atom, boolean positive);
  }

  private final Description problem;
  private final Set<Atom> fluents;

  GroundFormulas(Description problem) {
    this.problem = problem;
    fluents = new LinkedHashSet<>();
    problem.fluents().forEach(fluent -> fluents.addAll(instances(fluent.name(), fluent.types())));
  }

  Set<Atom> fluents() {
    return fluents;
  }

  List<Atom> instances(String name, List<String> types) {
    List<Parameter> parameters = new ArrayList<>();
    List<Term> arguments = new ArrayList<>();
    for (String type : types) {
      arguments.add(new Term.Variable("V" + parameters.size()));
      parameters.add(new Parameter("V" + parameters.size(), List.of(type)));
    }
    Pattern pattern = new Pattern(name, arguments);
    return bindings(parameters, Map.of()).stream().map(all -> atom(pattern, all)).toList();
  }

  List<Map<String, Term.Value>> bindings(List<Parameter> open, Map<String, Term.Value> known) {
    if (open.isEmpty()) {
      return List.of(known);
    }
    List<Map<String, Term.Value>> all = new ArrayList<>();
    List<String> types = open.get(0).types();
    for (Term.Value value : problem.types().get(types.get(0))) {
      if (types.stream().allMatch(type -> problem.types().get(type).contains(value))) {
        Map<String, Term.Value> more = new HashMap<>(known);
        more.put(open.get(0).name(), value);
        all.addAll(bindings(open.subList(1, open.size()), more));
      }
    }
    return all;
  }

  /** Returns null where the term is undefined. */
  static Term.Value value(Term term, Map<String, Term.Value> binding) {
    if (!(term instanceof Term.Arithmetic sum)) {
      return term instanceof Term.Value value ? value : binding.get(term.toString());
    }
    if (value(sum.left(), binding) instanceof Term.Int left
        && value(sum.right(), binding) instanceof Term.Int right) {
      try {
        return new Term.Int(
            switch (sum.op()) {
              case PLUS -> Math.addExact(left.value(), right.value());
              case MINUS -> Math.subtractExact(left.value(), right.value());
              case TIMES -> Math.multiplyExact(left.value(), right.value());
              case DIVIDE -> left.value() / right.value();
              case MOD -> left.value() % right.value();
            });
      } catch (ArithmeticException e) {
        return null;
      }
    }
    return null;
  }

  static Atom atom(Pattern pattern, Map<String, Term.Value> binding) {
    return new Atom(
        pattern.name(),
        pattern.arguments().stream().map(term -> String.valueOf(value(term, binding))).toList());
  }

  static Atom running(Atom action) {
    return new Atom("running " + action.name(), action.arguments());
  }

  boolean holds(Formula formula, Map<String, Term.Value> binding, Literals literals) {
    if (formula instanceof Formula.Literal literal) {
      Atom atom = atom(literal.pattern(), binding);
      return fluents.contains(atom) ? literals.has(atom, literal.positive()) : !literal.positive();
    } else if (formula instanceof Formula.Running action) {
      return literals.has(running(atom(action.pattern(), binding)), action.positive());
    } else if (formula instanceof Formula.Comparison test) {
      return compare(value(test.left(), binding), test.relation(), value(test.right(), binding));
    } else if (formula instanceof Formula.And and) {
      return and.parts().stream().allMatch(part -> holds(part, binding, literals));
    } else if (formula instanceof Formula.Or or) {
      return or.parts().stream().anyMatch(part -> holds(part, binding, literals));
    } else if (formula instanceof Formula.Exists exists) {
      return count(exists.parameters(), exists.body(), binding, literals) > 0;
    } else if (formula instanceof Formula.Forall forall) {
      return count(forall.parameters(), forall.body(), binding, literals)
          == bindings(forall.parameters(), binding).size();
    }
    Formula.Count count = (Formula.Count) formula;
    int number = count(count.parameters(), count.body(), binding, literals);
    return compare(new Term.Int(number), count.relation(), value(count.bound(), binding));
  }

  private int count(
      List<Parameter> open, Formula body, Map<String, Term.Value> binding, Literals literals) {
    return (int) bindings(open, binding).stream().filter(all -> holds(body, all, literals)).count();
  }

  private static boolean compare(Term.Value left, Relation relation, Term.Value right) {
    return left != null && right != null && relation.holds(left.compareTo(right));
  }
}
