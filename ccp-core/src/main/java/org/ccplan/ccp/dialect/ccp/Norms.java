package org.ccplan.ccp.dialect.ccp;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Guard;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Statement.Rule;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.TermPrinter;
import org.ccplan.ccp.text.Diagnostics;
import org.ccplan.ccp.text.Location;

/** Replaces {@code norm(p)} by a variable that a count of the atoms of p assigns. */
final class Norms extends Rewriter {
  /** A predicate whose size a rule asks for. */
  record Use(Signature predicate, Location location) {}

  private final Set<Signature> defined;
  private final Diagnostics diagnostics;
  private final List<Use> uses = new ArrayList<>();
  private final List<Literal> counts = new ArrayList<>();
  private Location location = Location.GENERATED;

  Norms(Set<Signature> defined, Diagnostics diagnostics) {
    this.defined = defined;
    this.diagnostics = diagnostics;
  }

  List<Use> uses() {
    return uses;
  }

  @Override
  public Rule rule(Rule rule) {
    location = rule.location();
    counts.clear();
    Rule result = super.rule(rule);
    return new Rule(result.head(), concat(result.body(), counts), location);
  }

  @Override
  public Term term(Term term) {
    if (!(term instanceof Term.Function norm
        && norm.name().equals("norm")
        && norm.arguments().size() == 1)) {
      return super.term(term);
    }
    List<Signature> named = new ArrayList<>();
    String written = TermPrinter.print(norm.arguments().get(0));
    for (Signature signature : defined) {
      if (signature.toString().equals(written)
          || signature.toString().equals(written + "/" + signature.arity())) {
        named.add(signature);
      }
    }
    if (named.size() != 1) {
      diagnostics.error(
          location.find("norm"),
          named.isEmpty()
              ? "norm needs a predicate that the program defines, and " + written + " is none"
              : written + " has several arities; write norm(" + named.get(0) + ")");
      return term;
    }
    return count(named.get(0));
  }

  private Term count(Signature predicate) {
    uses.add(new Use(predicate, location));
    List<Term> arguments = new ArrayList<>();
    for (int i = 0; i < predicate.arity(); i++) {
      arguments.add(Term.variable("#argument" + i));
    }
    Atom atom = new Atom(predicate.name(), arguments, predicate.negated());
    Term size = Term.variable("#norm" + counts.size());
    counts.add(
        new Literal.Aggregate(
            Sign.POSITIVE,
            Literal.Operation.COUNT,
            List.of(new Literal.Element(arguments, List.of(atom.positive()))),
            List.of(new Guard(Relation.EQUAL, size))));
    return size;
  }
}
