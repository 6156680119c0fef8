package org.ccplan.ccp.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Statement.Rule;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;
import org.ccplan.ccp.text.Location;

/** Turns {@code not p(X,_)} into {@code not q(X)}, with the rule {@code q(X) :- p(X,_)}. */
final class Projection extends Rewriter {
  private final Names names;
  private final Location location;
  private final List<Rule> definitions = new ArrayList<>();

  Projection(Names names, Location location) {
    this.names = names;
    this.location = location;
  }

  List<Rule> definitions() {
    return definitions;
  }

  @Override
  public Literal.Basic basic(Literal.Basic literal) {
    if (!(literal instanceof Literal.Atomic atomic)
        || atomic.sign() == Sign.POSITIVE
        || !Terms.variables(atomic.atom().arguments()).contains("_")) {
      return literal;
    }
    List<Term> kept = new ArrayList<>();
    List<Term> parameters = new ArrayList<>();
    Atom pattern =
        new Rewriter() {
          @Override
          public Term term(Term term) {
            if (Terms.variables(term).contains("_")) {
              return super.term(term);
            } else if (Terms.areValues(List.of(term))) {
              return term;
            }
            kept.add(term);
            parameters.add(names.variable());
            return parameters.get(parameters.size() - 1);
          }
        }.atom(atomic.atom());
    Atom head = new Atom(names.after("#some"), parameters);
    definitions.add(new Rule(head, List.of(pattern.positive()), location));
    return new Literal.Atomic(atomic.sign(), head.withArguments(kept));
  }
}
