package org.ccplan.ccp.syntax;

/** The integer operators, computed in 64 bits so that the caller sees an overflow. */
public final class Arithmetic {
  /** The result of an operation that has none, such as a division by zero. */
  public static final long UNDEFINED = Long.MIN_VALUE;

  private Arithmetic() {}

  /** Whether a result is a 32-bit integer. */
  public static boolean fits(long result) {
    return (int) result == result;
  }

  public static long apply(Term.Prefix operator, long operand) {
    return switch (operator) {
      case MINUS -> -operand;
      case ABSOLUTE -> Math.abs(operand);
      case COMPLEMENT -> ~operand;
    };
  }

  public static long apply(Term.Operator operator, long left, long right) {
    return switch (operator) {
      case PLUS -> left + right;
      case MINUS -> left - right;
      case TIMES -> left * right;
      case DIVIDE -> right == 0 ? UNDEFINED : left / right;
      case MODULO -> right == 0 ? UNDEFINED : left % right;
      case FLOOR_DIVIDE -> right == 0 ? UNDEFINED : Math.floorDiv(left, right);
      case FLOOR_MODULO -> right == 0 ? UNDEFINED : Math.floorMod(left, right);
      case POWER -> power(left, right);
      case AND -> left & right;
      case OR -> left | right;
      case XOR -> left ^ right;
    };
  }

  private static long power(long base, long exponent) {
    if (exponent < 0) {
      return base == 0 ? UNDEFINED : 0;
    }
    // Past 64 factors only the parity matters: the base is 0, 1 or -1, or the result overflows.
    long result = 1;
    for (long i = Math.min(exponent, 64 + exponent % 2); i > 0 && fits(result); i--) {
      result *= base;
    }
    return result;
  }
}
