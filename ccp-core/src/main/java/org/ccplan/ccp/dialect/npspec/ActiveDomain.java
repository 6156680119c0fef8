package org.ccplan.ccp.dialect.npspec;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.dialect.lowering.Extension;
import org.ccplan.ccp.dialect.lowering.Output;
import org.ccplan.ccp.dialect.lowering.Parts;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Location;
import org.jspecify.annotations.Nullable;

/** The values of the database, the search space and the rules, over which free variables range. */
final class ActiveDomain {
  private final Output output;
  private @Nullable String predicate;

  ActiveDomain(Output output) {
    this.output = output;
  }

  /** Returns the literal that a term is one of the values. */
  Literal.Basic contains(Term term, Location location) {
    if (predicate == null) {
      predicate = output.helper("value", 1, location);
    }
    return Atom.of(predicate, term).positive();
  }

  /** Writes the rules that collect the values, if any rule needed them. */
  void define(List<Extension> sets, List<Specification.Rule> rules, Location location) {
    String name = predicate;
    if (name == null) {
      return;
    }
    for (Extension set : sets) {
      for (int i = 0; i < set.arity(); i++) {
        output.charge(set.arity(), location);
        List<Term> tuple = Parts.numbered("X", set.arity());
        output.rule(Atom.of(name, tuple.get(i)), List.of(set.contains(tuple)), location);
      }
    }
    for (Specification.Rule rule : rules) {
      List<Term> terms = new ArrayList<>(rule.head().arguments());
      for (Literal literal : rule.body()) {
        if (literal instanceof Literal.Comparison comparison) {
          terms.addAll(List.of(comparison.left(), comparison.right()));
        }
        Parts.atoms(literal).forEach(atom -> terms.addAll(atom.arguments()));
      }
      rule.aggregates().forEach(aggregate -> terms.addAll(aggregate.atom().arguments()));
      for (Term term : terms) {
        if (!(term instanceof Term.Variable || term instanceof Term.Binary)) {
          output.rule(Atom.of(name, term), List.of(), rule.location());
        }
      }
    }
  }
}
