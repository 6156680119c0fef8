package org.ccplan.ccp.syntax;

import java.util.List;
import java.util.Set;

/**
 * One conjunct of a rule's body. A variable that occurs only inside conditional literals and
 * aggregate elements is local to each of them.
 */
public sealed interface Literal {
  /** A literal that may stand in a condition. */
  sealed interface Basic extends Literal {}

  /** An atom or its default negation. Under {@code not}, {@code _} is projected away. */
  record Atomic(Sign sign, Atom atom) implements Basic {}

  /** A comparison. An equation binds the variables of one side once the other side is known. */
  record Comparison(Term left, Relation relation, Term right, Order order) implements Basic {
    public Comparison(Term left, Relation relation, Term right) {
      this(left, relation, right, Order.STANDARD);
    }
  }

  /** {@code #true} or {@code #false}. */
  record Truth(boolean value) implements Basic {}

  /**
   * In a body: the literal holds for every instance of the condition. In a head or a {@link
   * Cardinality}: one element for each instance of the condition.
   */
  record Conditional(Basic literal, List<Basic> condition) implements Literal {
    public Conditional {
      condition = List.copyOf(condition);
    }

    public Conditional(Atom atom) {
      this(atom.positive(), List.of());
    }

    /**
     * Says this body literal as a sum: each instance of the condition takes one away, and gives it
     * back if the literal holds as well. That keeps the positive dependency on the literal.
     *
     * @param variables those of the literal that the condition or the rule binds
     */
    public Aggregate balance(Set<String> variables) {
      List<Term> instance = Terms.named(variables);
      return new Aggregate(
          Sign.POSITIVE,
          Operation.SUM,
          List.of(
              new Element(Rewriter.concat(List.of(Term.of(-1)), instance), condition),
              new Element(
                  Rewriter.concat(List.of(Term.of(1)), instance),
                  Rewriter.concat(condition, List.of(literal)))),
          List.of(Guard.atLeast(Term.of(0))));
    }
  }

  /** Bounds on the number of distinct literals that hold together with their condition. */
  record Cardinality(Sign sign, List<Conditional> elements, List<Guard> guards) implements Literal {
    public Cardinality {
      elements = List.copyOf(elements);
      guards = List.copyOf(guards);
    }
  }

  /**
   * Bounds on a function of the set of tuples whose condition holds. A guard {@code = X} assigns to
   * X if nothing else binds it.
   */
  record Aggregate(Sign sign, Operation operation, List<Element> elements, List<Guard> guards)
      implements Literal {
    public Aggregate {
      elements = List.copyOf(elements);
      guards = List.copyOf(guards);
    }
  }

  /** A tuple for each instance of a condition. The first term is the weight. */
  record Element(List<Term> tuple, List<Basic> condition) {
    public Element {
      tuple = List.copyOf(tuple);
      condition = List.copyOf(condition);
    }
  }

  /** What an aggregate computes. Of no tuples, the minimum is #sup and the maximum #inf. */
  enum Operation {
    COUNT,
    SUM,
    /** The sum of the positive weights. */
    SUM_PLUS,
    MIN,
    MAX
  }

  /** How a comparison treats values that are not both integers. */
  enum Order {
    /** The total order of {@link Term}. */
    STANDARD,
    /** False, whatever the relation, unless both sides have the same {@code @kind}. */
    WITHIN_KIND,
    /** By their spelling. */
    SPELLING
  }
}
