package org.ccplan.lang.model;

import org.jspecify.annotations.Nullable;

/** An argument of an atom, or a side of a comparison. */
public sealed interface Term {
  /** A variable, which a {@link Parameter} of the law or of a quantifier declares. */
  record Variable(String name) implements Term {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Variable that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** An object. Integers sort by value, before names. It prints as an atom's argument. */
  sealed interface Value extends Term, Comparable<Value> {
    @Override
    default int compareTo(Value other) {
      if (this instanceof Int left) {
        return other instanceof Int right ? Integer.compare(left.value(), right.value()) : -1;
      }
      return other instanceof Name right ? toString().compareTo(right.text()) : 1;
    }
  }

  /** An object that is no integer. */
  record Name(String text) implements Value {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Name that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }

    @Override
    public String toString() {
      return text;
    }
  }

  /** An integer. */
  record Int(int value) implements Value {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Int that && value == that.value;
    }

    @Override
    public int hashCode() {
      return value;
    }

    @Override
    public String toString() {
      return Integer.toString(value);
    }
  }

  /** Undefined on a name, when dividing by zero, and when the result needs over 32 bits. */
  record Arithmetic(Operator op, Term left, Term right) implements Term {
    @Override
    public String toString() {
      return Notation.term(this);
    }
  }

  /** Division and remainder truncate towards zero. */
  enum Operator {
    PLUS("+"),
    MINUS("-"),
    TIMES("*"),
    DIVIDE("/"),
    MOD("mod");

    private final String symbol;

    Operator(String symbol) {
      this.symbol = symbol;
    }

    public String symbol() {
      return symbol;
    }
  }
}
