package org.ccplan.ccp.dialect.reading;

import java.util.function.Supplier;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Location;
import org.jspecify.annotations.Nullable;

/** Parses sums and products, which associate to the left, over a language's own operands. */
public final class Arithmetic {
  private final Tokens tokens;
  private final Term.Operator division;
  private final Supplier<Term> operand;

  /** Takes the meaning of {@code /} and the parser of everything that is not an operation. */
  public Arithmetic(Tokens tokens, Term.Operator division, Supplier<Term> operand) {
    this.tokens = tokens;
    this.division = division;
    this.operand = operand;
  }

  public Term expression() {
    return chain(true);
  }

  /** Whether a token is an arithmetic operator. */
  public boolean isOperator(Token token) {
    return operator(token, true) != null || operator(token, false) != null;
  }

  private Term chain(boolean sum) {
    Term result = sum ? chain(false) : factor();
    int height = -1;
    Term.Operator operator = operator(tokens.peek(), sum);
    while (operator != null) {
      Location location = tokens.next().location();
      Term right = sum ? chain(false) : factor();
      height = 1 + Math.max(height < 0 ? height(result) : height, height(right));
      tokens.checkDepth(height, location);
      result = new Term.Binary(operator, result, right);
      operator = operator(tokens.peek(), sum);
    }
    return result;
  }

  private Term factor() {
    if (tokens.atInteger()) {
      return Term.of(tokens.integer());
    } else if (!tokens.at("-") && !tokens.at("(")) {
      return operand.get();
    }
    tokens.descend();
    Term term;
    if (tokens.next().is("-")) {
      // A subtraction, since the minus of the program model also applies to names.
      term = new Term.Binary(Term.Operator.MINUS, Term.of(0), factor());
    } else {
      term = expression();
      tokens.expect(")", "an operator or ')'");
    }
    tokens.ascend();
    return term;
  }

  private Term.@Nullable Operator operator(Token token, boolean sum) {
    if (token.kind() == Token.Kind.STRING) {
      return null;
    }
    return switch (token.text()) {
      case "+" -> sum ? Term.Operator.PLUS : null;
      case "-" -> sum ? Term.Operator.MINUS : null;
      case "*" -> sum ? null : Term.Operator.TIMES;
      case "%" -> sum ? null : Term.Operator.MODULO;
      case "/" -> sum ? null : division;
      case "div" -> sum || division != Term.Operator.FLOOR_DIVIDE ? null : division;
      default -> null;
    };
  }

  private static int height(Term term) {
    int below = -1;
    if (term instanceof Term.Binary binary) {
      below = Math.max(height(binary.left()), height(binary.right()));
    } else if (term instanceof Term.Function function) {
      for (Term argument : function.arguments()) {
        below = Math.max(below, height(argument));
      }
    }
    return below + 1;
  }
}
