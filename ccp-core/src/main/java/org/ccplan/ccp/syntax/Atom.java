package org.ccplan.ccp.syntax;

import java.util.List;

/** An atom, strongly negated or not. By itself it is the head of a normal rule. */
public record Atom(String name, List<Term> arguments, boolean negated) implements Head {
  public Atom {
    arguments = List.copyOf(arguments);
  }

  public Atom(String name, List<Term> arguments) {
    this(name, arguments, false);
  }

  public static Atom of(String name, Term... arguments) {
    return new Atom(name, List.of(arguments));
  }

  public Signature signature() {
    return new Signature(name, arguments.size(), negated);
  }

  /** Returns the predicate, or those of the alternatives if the arguments are a pool. */
  public List<Signature> signatures() {
    if (arguments.size() == 1 && arguments.get(0) instanceof Term.Pool pool) {
      return pool.alternatives().stream()
          .map(list -> new Signature(name, list.size(), negated))
          .toList();
    }
    return List.of(signature());
  }

  public Atom withArguments(List<Term> others) {
    return new Atom(name, others, negated);
  }

  /** Returns the literal that holds when this atom does. */
  public Literal.Atomic positive() {
    return new Literal.Atomic(Sign.POSITIVE, this);
  }

  /** Returns the default negation of this atom. */
  public Literal.Atomic not() {
    return new Literal.Atomic(Sign.NOT, this);
  }

  /** Returns the term that is spelt like this atom. */
  public Term toTerm() {
    Term term = new Term.Function(name, arguments);
    return negated ? new Term.Unary(Term.Prefix.MINUS, term) : term;
  }
}
