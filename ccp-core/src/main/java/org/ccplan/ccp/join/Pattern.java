package org.ccplan.ccp.join;

import org.ccplan.ccp.store.Symbols;
import org.ccplan.ccp.syntax.Arithmetic;
import org.ccplan.ccp.syntax.Term;

/** A compiled term that is matched with a value, binding its free variables. */
@FunctionalInterface
interface Pattern {
  boolean match(int value, int[] slots);

  record Bind(int slot) implements Pattern {
    @Override
    public boolean match(int value, int[] slots) {
      slots[slot] = value;
      return true;
    }
  }

  record Equal(Expression known) implements Pattern {
    @Override
    public boolean match(int value, int[] slots) {
      return known.evaluate(slots) == value;
    }
  }

  record Compound(Symbols symbols, int label, Pattern[] arguments) implements Pattern {
    @Override
    public boolean match(int value, int[] slots) {
      if (!symbols.isFunction(value)
          || symbols.labelOf(value) != label
          || symbols.arity(value) != arguments.length) {
        return false;
      }
      for (int i = 0; i < arguments.length; i++) {
        if (!arguments[i].match(symbols.argument(value, i), slots)) {
          return false;
        }
      }
      return true;
    }
  }

  record Negated(Symbols symbols, Pattern operand) implements Pattern {
    @Override
    public boolean match(int value, int[] slots) {
      if (symbols.isInteger(value)) {
        int number = symbols.intValue(value);
        return number != Integer.MIN_VALUE && operand.match(symbols.integer(-number), slots);
      }
      return symbols.isFunction(value) && operand.match(symbols.negate(value), slots);
    }
  }

  /** A sum, difference or product with one unknown operand, for which it solves. */
  record Linear(
      Symbols symbols,
      Term.Operator operator,
      boolean unknownIsLeft,
      Pattern unknown,
      Expression known)
      implements Pattern {
    @Override
    public boolean match(int value, int[] slots) {
      int other = known.evaluate(slots);
      if (!symbols.isInteger(value) || !symbols.isInteger(other)) {
        return false;
      }
      long result = symbols.intValue(value);
      long operand = symbols.intValue(other);
      long solution =
          switch (operator) {
            case PLUS -> result - operand;
            case MINUS -> unknownIsLeft ? result + operand : operand - result;
            default -> result % operand == 0 ? result / operand : Arithmetic.UNDEFINED;
          };
      return Arithmetic.fits(solution) && unknown.match(symbols.integer((int) solution), slots);
    }
  }
}
