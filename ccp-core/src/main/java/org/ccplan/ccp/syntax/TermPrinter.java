package org.ccplan.ccp.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes terms, with no spaces and no more parentheses than needed. */
public final class TermPrinter {
  private static final int ATOMIC = 9;

  private final StringBuilder out;
  private final Spelling spelling;
  private final @Nullable Identifiers identifiers;

  TermPrinter(StringBuilder out, Spelling spelling, @Nullable Identifiers identifiers) {
    this.out = out;
    this.spelling = spelling;
    this.identifiers = identifiers;
  }

  /** Spells a term as clingo does, with its names as they are. */
  public static String print(Term term) {
    StringBuilder out = new StringBuilder();
    new TermPrinter(out, Spelling.CLINGO, null).term(term);
    return out.toString();
  }

  /** Appends a string in quotes. */
  public static void quote(String text, StringBuilder out) {
    out.append('"')
        .append(text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n"))
        .append('"');
  }

  void term(Term term) {
    term(term, 0);
  }

  void terms(List<Term> terms) {
    for (int i = 0; i < terms.size(); i++) {
      out.append(i == 0 ? "" : ",");
      term(terms.get(i));
    }
  }

  private void term(Term term, int context) {
    boolean wrap = precedence(term) < context;
    out.append(wrap ? "(" : "");
    if (term instanceof Term.Int number) {
      out.append(number.value());
    } else if (term instanceof Term.Text text) {
      quote(text.value(), out);
    } else if (term instanceof Term.Variable variable) {
      out.append(identifiers == null ? variable.name() : identifiers.variable(variable.name()));
    } else if (term instanceof Term.Function function) {
      String name = function.name();
      application(
          identifiers == null || name.isEmpty() ? name : identifiers.name(name),
          function.arguments());
    } else if (term instanceof Term.Call call) {
      application("@" + call.name(), call.arguments());
    } else if (term instanceof Term.Unary unary) {
      unary(unary);
    } else if (term instanceof Term.Binary binary) {
      binary(binary);
    } else if (term instanceof Term.Interval interval) {
      term(interval.from(), 2);
      out.append("..");
      term(interval.to(), 2);
    } else if (term instanceof Term.Pool pool) {
      pool(pool);
    } else {
      out.append(term == Term.Extreme.INFIMUM ? "#inf" : "#sup");
    }
    out.append(wrap ? ")" : "");
  }

  private void application(String name, List<Term> arguments) {
    out.append(name);
    if (!name.isEmpty() && arguments.size() == 1 && arguments.get(0) instanceof Term.Pool pool) {
      pool(pool);
    } else if (!arguments.isEmpty() || name.isEmpty()) {
      out.append('(');
      terms(arguments);
      out.append(name.isEmpty() && arguments.size() == 1 ? ",)" : ")");
    }
  }

  private void pool(Term.Pool pool) {
    String separator = "(";
    for (List<Term> alternative : pool.alternatives()) {
      if (spelling == Spelling.CCP && alternative.size() != 1) {
        throw new IllegalArgumentException("ccp has no pools of whole argument lists");
      }
      out.append(separator);
      terms(alternative);
      separator = ";";
    }
    out.append(')');
  }

  private void unary(Term.Unary unary) {
    if (unary.operator() == Term.Prefix.ABSOLUTE) {
      out.append(spelling == Spelling.CCP ? "abs(" : "|");
      term(unary.operand(), 2);
      out.append(spelling == Spelling.CCP ? ")" : "|");
    } else {
      out.append(unary.operator() == Term.Prefix.MINUS ? '-' : '~');
      term(unary.operand(), ATOMIC);
    }
  }

  private void binary(Term.Binary binary) {
    Term.Operator operator = binary.operator();
    if (operator == Term.Operator.FLOOR_DIVIDE || operator == Term.Operator.FLOOR_MODULO) {
      binary(truncating(binary));
      return;
    }
    int level = precedence(binary);
    boolean power = operator == Term.Operator.POWER;
    term(binary.left(), power ? ATOMIC : level);
    out.append(symbol(operator));
    term(binary.right(), power || precedence(binary.right()) == ATOMIC - 1 ? ATOMIC : level + 1);
  }

  /** Rounding down, said with the truncating operators that both spellings have. */
  private static Term.Binary truncating(Term.Binary binary) {
    Term divisor = binary.right();
    Term remainder = new Term.Binary(Term.Operator.MODULO, binary.left(), divisor);
    Term.Binary floored =
        new Term.Binary(
            Term.Operator.MODULO, new Term.Binary(Term.Operator.PLUS, remainder, divisor), divisor);
    return binary.operator() == Term.Operator.FLOOR_MODULO
        ? floored
        : new Term.Binary(
            Term.Operator.DIVIDE,
            new Term.Binary(Term.Operator.MINUS, binary.left(), floored),
            divisor);
  }

  private String symbol(Term.Operator operator) {
    return switch (operator) {
      case PLUS -> "+";
      case MINUS -> "-";
      case TIMES -> "*";
      case DIVIDE, FLOOR_DIVIDE -> "/";
      case MODULO, FLOOR_MODULO -> spelling == Spelling.CCP ? " mod " : "\\";
      case POWER -> "**";
      case AND -> "&";
      case OR -> "?";
      case XOR -> "^";
    };
  }

  /** Returns how tightly an operator binds: from 2 up, since 1 is that of a range. */
  public static int precedence(Term.Operator operator) {
    return switch (operator) {
      case XOR -> 2;
      case OR -> 3;
      case AND -> 4;
      case PLUS, MINUS -> 5;
      case TIMES, DIVIDE, MODULO, FLOOR_DIVIDE, FLOOR_MODULO -> 6;
      case POWER -> 7;
    };
  }

  private static int precedence(Term term) {
    if (term instanceof Term.Binary binary) {
      return precedence(binary.operator());
    } else if (term instanceof Term.Interval) {
      return 1;
    }
    boolean signed =
        (term instanceof Term.Unary unary && unary.operator() != Term.Prefix.ABSOLUTE)
            || (term instanceof Term.Int number && number.value() < 0);
    return signed ? ATOMIC - 1 : ATOMIC;
  }
}
