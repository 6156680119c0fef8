package org.ccplan.ccp.syntax;

import java.util.ArrayList;
import java.util.List;

/** What a rule derives. */
public sealed interface Head permits Atom, Head.Disjunction, Head.Choice, Head.Aggregate {
  /** The head of a constraint. */
  static Head none() {
    return new Disjunction(List.of());
  }

  /** Returns the literals of the head, each with its condition. */
  default List<Literal.Conditional> conditionals() {
    if (this instanceof Atom atom) {
      return List.of(new Literal.Conditional(atom));
    } else if (this instanceof Aggregate aggregate) {
      return aggregate.elements().stream().map(Element::choice).toList();
    }
    return this instanceof Choice choice ? choice.elements() : ((Disjunction) this).elements();
  }

  /** Returns the atoms that the head may derive. */
  default List<Atom> atoms() {
    List<Atom> atoms = new ArrayList<>(1);
    for (Literal.Conditional element : conditionals()) {
      if (element.literal() instanceof Literal.Atomic atomic && atomic.sign() == Sign.POSITIVE) {
        atoms.add(atomic.atom());
      }
    }
    return atoms;
  }

  /** At least one element holds, and no more than need be. With no elements, a constraint. */
  record Disjunction(List<Literal.Conditional> elements) implements Head {
    public Disjunction {
      elements = List.copyOf(elements);
    }
  }

  /** Any of the positive elements may hold, as long as the number of true ones meets the guards. */
  record Choice(List<Literal.Conditional> elements, List<Guard> guards) implements Head {
    public Choice {
      elements = List.copyOf(elements);
      guards = List.copyOf(guards);
    }
  }

  /** A choice whose guards are about an aggregate of the tuples of the true elements. */
  record Aggregate(Literal.Operation operation, List<Element> elements, List<Guard> guards)
      implements Head {
    public Aggregate {
      elements = List.copyOf(elements);
      guards = List.copyOf(guards);
    }
  }

  /** An element of a head aggregate. */
  record Element(List<Term> tuple, Literal.Conditional choice) {
    public Element {
      tuple = List.copyOf(tuple);
    }
  }
}
