package org.ccplan.ccp.dialect.npspec;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.dialect.lowering.Constants;
import org.ccplan.ccp.dialect.lowering.Extension;
import org.ccplan.ccp.dialect.lowering.Kinds;
import org.ccplan.ccp.dialect.lowering.Output;
import org.ccplan.ccp.dialect.lowering.Parts;
import org.ccplan.ccp.dialect.lowering.SetRules;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Guard;
import org.ccplan.ccp.syntax.Head;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Location;

/** Lowers the tailoring predicates to choice rules. */
final class SearchSpace {
  private static final Term VALUE = Term.variable("V");

  private final Output output;
  private final SetRules sets;
  private final Constants constants;
  private final List<Extension> sources = new ArrayList<>();

  SearchSpace(Output output, SetRules sets, Constants constants) {
    this.output = output;
    this.sets = sets;
    this.constants = constants;
  }

  /** Returns the sets from which the guesses take their values. */
  List<Extension> sources() {
    return sources;
  }

  /** Writes the rules of a guess, and returns the arity of its predicate, if that is known. */
  int lower(Specification.Guess guess) {
    Extension domain = sets.lower(guess.domain(), "domain");
    if (domain.isEmpty()) {
      return Extension.UNKNOWN;
    }
    sources.add(domain);
    Location location = guess.location();
    List<Term> key = Parts.numbered("X", domain.arity());
    List<Literal> member = List.of(domain.contains(key));
    if (guess.shape() == Specification.Shape.SUBSET) {
      Literal.Conditional chosen = new Literal.Conditional(new Atom(guess.name(), key));
      output.rule(new Head.Choice(List.of(chosen), List.of()), member, location);
      return key.size();
    }
    Atom value = values(guess, new Atom(domain.predicate(), key));
    Atom maps = new Atom(guess.name(), Rewriter.concat(key, List.of(VALUE)));
    Guard one = new Guard(Relation.EQUAL, Term.of(1));
    Literal.Conditional chosen =
        new Literal.Conditional(maps.positive(), List.of(value.positive()));
    output.rule(new Head.Choice(List.of(chosen), List.of(one)), member, location);
    if (guess.shape() == Specification.Shape.PERMUTATION) {
      // Half of this follows from the rest, but only by counting, which the solver cannot do.
      List<Literal.Element> keys = List.of(new Literal.Element(key, List.of(maps.positive())));
      Literal taken = new Literal.Aggregate(Sign.NOT, Literal.Operation.COUNT, keys, List.of(one));
      output.rule(Head.none(), List.of(value.positive(), taken), location);
    }
    return key.size() + 1;
  }

  private Atom values(Specification.Guess guess, Atom member) {
    Location location = guess.location();
    String range = output.helper("range", 1, location);
    sources.add(new Extension(range, 1, Kinds.INTEGER, false));
    if (guess.range().isPresent()) {
      output.rule(
          Atom.of(range, constants.resolve(guess.range().get(), location)), List.of(), location);
    } else {
      Term size = Term.variable("N");
      Guard assigns = new Guard(Relation.EQUAL, size);
      output.rule(
          Atom.of(range, new Term.Interval(Term.of(1), size)),
          List.of(Parts.aggregate(Literal.Operation.COUNT, member.arguments(), member, assigns)),
          location);
    }
    return Atom.of(range, VALUE);
  }
}
