package org.ccplan.ccp.syntax;

import java.util.List;

/** What a rule derives. */
public sealed interface Head permits Atom, Head.Disjunction, Head.Choice, Head.Aggregate {
  /** The head of a constraint. */
  static Head none() {
    return new Disjunction(List.of());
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
