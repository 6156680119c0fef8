package org.ccplan.ccp.join;

import org.ccplan.ccp.store.Meter;
import org.ccplan.ccp.store.Symbols;
import org.ccplan.ccp.syntax.Arithmetic;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.TermPrinter;

/** A compiled term. It reads variables from an array of slots and may be {@code UNDEFINED}. */
@FunctionalInterface
interface Expression {
  int evaluate(int[] slots);

  record Constant(int value) implements Expression {
    @Override
    public int evaluate(int[] slots) {
      return value;
    }
  }

  record Slot(int slot) implements Expression {
    @Override
    public int evaluate(int[] slots) {
      return slots[slot];
    }
  }

  /** A function term; the buffer starts with its label. */
  record Compound(Symbols symbols, int[] buffer, Expression[] arguments) implements Expression {
    @Override
    public int evaluate(int[] slots) {
      for (int i = 0; i < arguments.length; i++) {
        buffer[i + 1] = arguments[i].evaluate(slots);
        if (buffer[i + 1] == Symbols.UNDEFINED) {
          return Symbols.UNDEFINED;
        }
      }
      return symbols.function(buffer, arguments.length);
    }
  }

  record Unary(Symbols symbols, Meter meter, Term.Prefix operator, Expression operand)
      implements Expression {
    @Override
    public int evaluate(int[] slots) {
      int value = operand.evaluate(slots);
      if (value == Symbols.UNDEFINED) {
        return value;
      } else if (symbols.isInteger(value)) {
        long result = Arithmetic.apply(operator, symbols.intValue(value));
        if (!Arithmetic.fits(result)) {
          throw meter.overflow(Long.toString(result));
        }
        return symbols.integer((int) result);
      } else if (operator == Term.Prefix.MINUS && symbols.isFunction(value)) {
        return symbols.negate(value);
      }
      return meter.mayWarn()
          ? undefined(new Term.Unary(operator, symbols.term(value)), meter)
          : Symbols.UNDEFINED;
    }
  }

  record Binary(
      Symbols symbols, Meter meter, Term.Operator operator, Expression left, Expression right)
      implements Expression {
    @Override
    public int evaluate(int[] slots) {
      int first = left.evaluate(slots);
      int second = right.evaluate(slots);
      long result =
          symbols.isInteger(first) && symbols.isInteger(second)
              ? Arithmetic.apply(operator, symbols.intValue(first), symbols.intValue(second))
              : Arithmetic.UNDEFINED;
      return Arithmetic.fits(result) ? symbols.integer((int) result) : fail(first, second, result);
    }

    private int fail(int first, int second, long result) {
      if (result != Arithmetic.UNDEFINED) {
        throw meter.overflow(TermPrinter.print(instance(first, second)));
      }
      return first != Symbols.UNDEFINED && second != Symbols.UNDEFINED && meter.mayWarn()
          ? undefined(instance(first, second), meter)
          : Symbols.UNDEFINED;
    }

    private Term instance(int first, int second) {
      return new Term.Binary(operator, symbols.term(first), symbols.term(second));
    }
  }

  /** Warns that a term has no value, and returns {@code UNDEFINED}. */
  static int undefined(Term term, Meter meter) {
    meter.warn(TermPrinter.print(term) + " is undefined, so this instance of the rule is dropped");
    return Symbols.UNDEFINED;
  }
}
