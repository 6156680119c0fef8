package org.ccplan.lang.model;

import java.util.ArrayList;
import java.util.List;

/** A condition on a state, in negation normal form. */
public sealed interface Formula {
  Formula TRUE = new And(List.of());
  Formula FALSE = new Or(List.of());

  /** An atom outside its type is false, so its negative literal is true. */
  record Literal(Pattern pattern, boolean positive) implements Formula {}

  /** Whether an action is under way. */
  record Running(Pattern pattern, boolean positive) implements Formula {}

  /** False when a side is undefined, whatever the relation. */
  record Comparison(Relation relation, Term left, Term right) implements Formula {}

  /** True when it has no parts. */
  record And(List<Formula> parts) implements Formula {
    public And {
      parts = List.copyOf(parts);
    }
  }

  /** False when it has no parts. */
  record Or(List<Formula> parts) implements Formula {
    public Or {
      parts = List.copyOf(parts);
    }
  }

  /** The body holds for some values of the parameters. */
  record Exists(List<Parameter> parameters, Formula body) implements Formula {
    public Exists {
      parameters = List.copyOf(parameters);
    }
  }

  /** The body holds for all values of the parameters. */
  record Forall(List<Parameter> parameters, Formula body) implements Formula {
    public Forall {
      parameters = List.copyOf(parameters);
    }
  }

  /** Compares the number of tuples that satisfy the body with a bound, as a comparison does. */
  record Count(List<Parameter> parameters, Formula body, Relation relation, Term bound)
      implements Formula {
    public Count {
      parameters = List.copyOf(parameters);
    }
  }

  /**
   * Pushes a negation down to the literals, as {@code not} does. A comparison with an undefined
   * side is false both before and after.
   */
  static Formula negate(Formula formula) {
    if (formula instanceof Literal literal) {
      return new Literal(literal.pattern(), !literal.positive());
    } else if (formula instanceof Running running) {
      return new Running(running.pattern(), !running.positive());
    } else if (formula instanceof Comparison test) {
      return new Comparison(test.relation().negated(), test.left(), test.right());
    } else if (formula instanceof And and) {
      return new Or(negateAll(and.parts()));
    } else if (formula instanceof Or or) {
      return new And(negateAll(or.parts()));
    } else if (formula instanceof Exists exists) {
      return new Forall(exists.parameters(), negate(exists.body()));
    } else if (formula instanceof Forall forall) {
      return new Exists(forall.parameters(), negate(forall.body()));
    }
    Count count = (Count) formula;
    return new Count(count.parameters(), count.body(), count.relation().negated(), count.bound());
  }

  private static List<Formula> negateAll(List<Formula> parts) {
    List<Formula> negated = new ArrayList<>();
    for (Formula part : parts) {
      negated.add(negate(part));
    }
    return negated;
  }
}
