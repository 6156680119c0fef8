package org.ccplan.ccp.syntax;

import java.util.List;

/**
 * A term. Ground values are ordered {@code #inf}, integers, constants, strings, compound terms,
 * {@code #sup}.
 */
public sealed interface Term {
  /** A 32-bit integer. */
  record Int(int value) implements Term {}

  /** A quoted string; the value is without quotes and escapes. */
  record Text(String value) implements Term {}

  /**
   * A constant (no arguments), a compound term, or a tuple (empty name). Any spelling of the name
   * is allowed. A term with a minus sign is a {@link Unary} around this one.
   */
  record Function(String name, List<Term> arguments) implements Term {
    public Function {
      arguments = List.copyOf(arguments);
    }
  }

  /** A variable. Each occurrence of {@code _} is a variable of its own. */
  record Variable(String name) implements Term {
    public boolean isAnonymous() {
      return name.equals("_");
    }
  }

  /** The least and the greatest of all values. */
  enum Extreme implements Term {
    INFIMUM,
    SUPREMUM
  }

  /** An operation on one term. */
  record Unary(Prefix operator, Term operand) implements Term {}

  /** Arithmetic. Where it is undefined the instance is dropped; overflow is an error. */
  record Binary(Operator operator, Term left, Term right) implements Term {}

  /** Each integer from one bound to the other, both included. */
  record Interval(Term from, Term to) implements Term {}

  /**
   * Each of several alternatives. An alternative is spliced into the argument list around the pool,
   * as in {@code p(1,2;3)}; anywhere else it has exactly one term.
   */
  record Pool(List<List<Term>> alternatives) implements Term {
    public Pool {
      alternatives = List.copyOf(alternatives);
    }
  }

  /**
   * Each value of an interpreted function, {@code @name(...)}. Three are built in: {@code @order(A,B)} is -1, 0 or 1 as A is below, equal to or above B, and has no value if their kinds differ; {@code @kind(T)}
   * is 0 for an integer, 1 for a constant, 2 for a string and 3 for anything else, and {@code
   * @depth(T)} is how deeply compound terms nest in T, 0 if it has no arguments.
   */
  record Call(String name, List<Term> arguments) implements Term {
    public Call {
      arguments = List.copyOf(arguments);
    }
  }

  /** The operators of {@link Unary}. */
  enum Prefix {
    MINUS,
    ABSOLUTE,
    COMPLEMENT
  }

  /** The operators of {@link Binary}. */
  enum Operator {
    PLUS,
    MINUS,
    TIMES,
    /** Truncates towards zero. */
    DIVIDE,
    /** The remainder of {@link #DIVIDE}. */
    MODULO,
    /** Rounds down. */
    FLOOR_DIVIDE,
    /** The remainder of {@link #FLOOR_DIVIDE}. */
    FLOOR_MODULO,
    POWER,
    AND,
    OR,
    XOR
  }

  static Term of(int value) {
    return new Int(value);
  }

  static Term constant(String name) {
    return new Function(name, List.of());
  }

  static Term function(String name, Term... arguments) {
    return new Function(name, List.of(arguments));
  }

  static Term variable(String name) {
    return new Variable(name);
  }
}
