package org.ccplan.ccp;

import java.util.List;
import org.ccplan.ccp.input.ProgramException;
import org.ccplan.ccp.syntax.TermPrinter;

/** A ground term or atom. Its {@code toString} is its spelling in the dialect {@code asp}. */
public sealed interface Symbol {
  /** An integer. */
  record Int(int value) implements Symbol {
    @Override
    public String toString() {
      return Integer.toString(value);
    }
  }

  /** A string, without its quotes and escapes. */
  record Text(String value) implements Symbol {
    @Override
    public String toString() {
      return TermPrinter.print(Values.term(this));
    }
  }

  /**
   * An atom, a constant, a compound term, or a tuple if the name is empty.
   *
   * @param negated whether it has a minus sign, which for an atom is strong negation
   */
  record Function(String name, List<Symbol> arguments, boolean negated) implements Symbol {
    /** Copies the arguments. */
    public Function {
      arguments = List.copyOf(arguments);
    }

    @Override
    public String toString() {
      return TermPrinter.print(Values.term(this));
    }
  }

  /** The least and the greatest symbol. */
  enum Extreme implements Symbol {
    /** {@code #inf}. */
    INFIMUM,
    /** {@code #sup}. */
    SUPREMUM;

    @Override
    public String toString() {
      return TermPrinter.print(Values.term(this));
    }
  }

  /** Returns an integer. */
  static Symbol of(int value) {
    return new Int(value);
  }

  /** Returns an atom, a constant or a compound term. */
  static Symbol of(String name, Symbol... arguments) {
    return new Function(name, List.of(arguments), false);
  }

  /**
   * Reads a symbol such as {@code on(a,"b",-3)}.
   *
   * @throws ProgramException if the text is not a ground term, or has something to compute
   */
  static Symbol parse(String text) {
    return Values.symbol(Values.parse(text));
  }
}
