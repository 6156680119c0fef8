package org.ccplan.ccp.syntax;

import java.util.List;
import org.ccplan.ccp.text.Location;

/**
 * One statement of a program. An atom is shown unless its predicate has a {@link Hide}, or there is
 * some {@link Show} or {@link HideAll} and its predicate has no {@code Show}.
 */
public sealed interface Statement {
  Location location();

  /** A fact, rule or constraint. */
  record Rule(Head head, List<Literal> body, Location location) implements Statement {
    public Rule {
      body = List.copyOf(body);
    }

    public Rule(Head head, List<Literal> body) {
      this(head, body, Location.GENERATED);
    }

    /** Whether it is an atom with nothing to compute, as most of a large instance is. */
    public boolean isGroundFact() {
      return body.isEmpty() && head instanceof Atom atom && Terms.areValues(atom.arguments());
    }

    /** Whether it is a normal rule or constraint over such atoms, which no pass would change. */
    public boolean isPropositional() {
      for (Literal literal : body) {
        if (!(literal instanceof Literal.Atomic atomic
            && Terms.areValues(atomic.atom().arguments()))) {
          return false;
        }
      }
      return head instanceof Atom atom
          ? Terms.areValues(atom.arguments())
          : head instanceof Head.Disjunction none && none.elements().isEmpty();
    }
  }

  /**
   * A weak constraint: each distinct (weight, priority, tuple) whose body holds costs its weight.
   */
  record Weak(Term weight, Term priority, List<Term> tuple, List<Literal> body, Location location)
      implements Statement {
    public Weak {
      tuple = List.copyOf(tuple);
      body = List.copyOf(body);
    }
  }

  /** Shows a predicate. */
  record Show(Signature signature, Location location) implements Statement {}

  /** Shows a term in the models where the body holds. It does not hide anything. */
  record ShowTerm(Term term, List<Literal> body, Location location) implements Statement {
    public ShowTerm {
      body = List.copyOf(body);
    }
  }

  /** Hides a predicate: the way to keep a helper predicate out of the models. */
  record Hide(Signature signature, Location location) implements Statement {}

  /** Hides every predicate that has no {@link Show}. */
  record HideAll(Location location) implements Statement {}

  /** Says that a predicate may have no rules, so that its use draws no warning. */
  record Defined(Signature signature, Location location) implements Statement {}

  /** The default value of a constant; one given from outside wins. */
  record Constant(String name, Term value, Location location) implements Statement {}

  /** A line of explanation for the printer. It means nothing. */
  record Comment(String text, Location location) implements Statement {}
}
