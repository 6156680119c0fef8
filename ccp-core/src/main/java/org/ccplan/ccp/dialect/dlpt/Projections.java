package org.ccplan.ccp.dialect.dlpt;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.dialect.aspcore.CoreProgram;
import org.ccplan.ccp.dialect.lowering.Parts;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;

/**
 * The rules that fill the formal predicates of an expansion: each has the group-by arguments of its
 * actual predicate and then the parameters. A comparison as an actual predicate holds among the
 * values of the other actual predicates, the template's constants and the integers up to the bound.
 */
final class Projections {
  private static final String UNIVERSE = "universe'";

  private final Expansion expansion;
  private final boolean boundedIntegers;
  private final List<Actual> actuals;
  private final List<Statement.Rule> rules = new ArrayList<>();
  private boolean compares;

  Projections(Expansion expansion, boolean boundedIntegers) {
    this.expansion = expansion;
    this.boundedIntegers = boundedIntegers;
    this.actuals = expansion.call().actuals();
  }

  /** Returns the rules. The template's own rules must have been copied. */
  List<Statement.Rule> rules() {
    for (int i = 0; i < actuals.size(); i++) {
      // The relation of a comparison is quadratic, so it is left out when nothing needs it.
      if (actuals.get(i).comparison() == null
          || expansion.reads(i, false)
          || !expansion.groups(i).isEmpty()) {
        project(i, false);
      }
      if (actuals.get(i).comparison() == null && expansion.reads(i, true)) {
        project(i, true);
      }
    }
    if (compares) {
      defineUniverse();
    }
    return rules;
  }

  private void project(int formal, boolean negated) {
    Actual actual = actuals.get(formal);
    List<Term> tuple = Parts.numbered("X", actual.pattern().length());
    List<Term> kept =
        Rewriter.concat(actual.select(tuple, Actual.GROUP), actual.select(tuple, Actual.PARAMETER));
    Atom head = expansion.own(expansion.template().formals().get(formal).name(), kept, negated);
    Relation comparison = actual.comparison();
    if (comparison == null) {
      add(head, new Atom(actual.name(), tuple, actual.negated() != negated).positive());
    } else {
      compares = true;
      add(
          head,
          universe(tuple.get(0)).positive(),
          universe(tuple.get(1)).positive(),
          new Literal.Comparison(tuple.get(0), comparison, tuple.get(1)));
    }
  }

  private void defineUniverse() {
    boolean others = false;
    for (Actual actual : actuals) {
      List<Term> tuple = Parts.numbered("X", actual.pattern().length());
      for (Term value :
          actual.comparison() == null ? actual.select(tuple, Actual.PARAMETER) : List.<Term>of()) {
        others = true;
        add(universe(value), new Atom(actual.name(), tuple, actual.negated()).positive());
      }
    }
    if (boundedIntegers || !others) {
      Term value = Term.variable("X");
      add(universe(value), Atom.of(CoreProgram.INTEGERS, value).positive());
    }
    for (Statement.Rule rule : expansion.template().rules()) {
      List<Atom> atoms = new ArrayList<>(Parts.atoms(rule.head()));
      rule.body().forEach(literal -> atoms.addAll(Parts.atoms(literal)));
      for (Atom atom : atoms) {
        for (Term argument : atom.arguments()) {
          if (Parts.variables(argument).isEmpty()) {
            add(universe(argument));
          }
        }
      }
    }
  }

  private Atom universe(Term value) {
    return expansion.own(UNIVERSE, List.of(value), false);
  }

  private void add(Atom head, Literal... body) {
    rules.add(new Statement.Rule(head, List.of(body), expansion.call().location()));
  }
}
