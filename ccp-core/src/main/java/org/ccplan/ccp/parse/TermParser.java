package org.ccplan.ccp.parse;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.input.Source;
import org.ccplan.ccp.syntax.Arithmetic;
import org.ccplan.ccp.syntax.Spelling;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Term.Operator;
import org.ccplan.ccp.syntax.TermPrinter;
import org.ccplan.ccp.syntax.Terms;
import org.ccplan.ccp.text.Budget;
import org.ccplan.ccp.text.Diagnostics;
import org.ccplan.ccp.text.Location;
import org.jspecify.annotations.Nullable;

/** Parses terms by precedence climbing. */
public final class TermParser {
  private static final int UNARY = 8;

  private final Tokens tokens;
  private final boolean ccp;
  private final Budget budget;
  private int depth;
  // The height of the term that was parsed last; a chain of operators is high without being deep.
  private int height;

  public TermParser(Tokens tokens, Spelling spelling, Budget budget) {
    this.tokens = tokens;
    this.budget = budget;
    ccp = spelling == Spelling.CCP;
  }

  /**
   * Parses a text that is one ground term.
   *
   * @throws ProgramException if it is anything else
   */
  public static Term parseGround(Source source, Budget budget) {
    Tokens tokens = new Tokens(source, Spelling.CLINGO, budget);
    Diagnostics diagnostics = new Diagnostics();
    Term term = Term.of(0);
    try {
      term = new TermParser(tokens, Spelling.CLINGO, budget).term();
      tokens.take(Token.END, "the end of the term");
      if (!Terms.variables(term).isEmpty()) {
        throw new SyntaxError(
            new Location(source, 0), "a variable is not a value; use lower case or quotes");
      }
    } catch (SyntaxError error) {
      error.report(diagnostics);
    }
    diagnostics.throwIfErrors();
    return term;
  }

  public boolean atTerm() {
    return switch (tokens.kind()) {
      case NAME, VARIABLE, NUMBER, STRING, OPEN, MINUS, TILDE, AT -> true;
      case BAR -> !ccp;
      case KEYWORD -> extreme() != null;
      default -> false;
    };
  }

  public Term term() {
    depth = 0;
    return term(1);
  }

  /** Parses one or more terms with commas between them. */
  public List<Term> terms() {
    List<Term> terms = new ArrayList<>();
    do {
      terms.add(term());
    } while (tokens.accept(Token.COMMA));
    return terms;
  }

  private Term term(int least) {
    checkNesting(++depth);
    Term left = prefixed();
    for (int level = precedence(); level >= least; level = precedence()) {
      int leftHeight = height;
      Operator operator = operator();
      tokens.advance();
      Term right = term(operator == Operator.POWER ? level : level + 1);
      left =
          operator == null
              ? new Term.Interval(left, right)
              : new Term.Binary(operator, left, right);
      height = Math.max(leftHeight, height) + 1;
      checkNesting(height);
    }
    depth--;
    return left;
  }

  private void checkNesting(int levels) {
    if (levels > budget.limits().nesting()) {
      budget.checkNesting(levels, tokens.location());
    }
  }

  private @Nullable Operator operator() {
    return switch (tokens.kind()) {
      case PLUS -> Operator.PLUS;
      case MINUS -> Operator.MINUS;
      case STAR -> Operator.TIMES;
      case SLASH -> Operator.DIVIDE;
      case BACKSLASH -> Operator.MODULO;
      case POWER -> Operator.POWER;
      case AMPERSAND -> Operator.AND;
      case CARET -> Operator.XOR;
      // A question mark at the very end closes a query.
      case QUESTION -> tokens.peek() == Token.END ? null : Operator.OR;
      case NAME -> ccp && tokens.text().equals("mod") ? Operator.MODULO : null;
      default -> null;
    };
  }

  private int precedence() {
    Operator operator = operator();
    if (operator == null) {
      return tokens.at(Token.RANGE) ? 1 : 0;
    }
    return TermPrinter.precedence(operator);
  }

  private Term prefixed() {
    height = 1;
    if (tokens.accept(Token.MINUS)) {
      return tokens.at(Token.NUMBER) ? number(-1) : unary(Term.Prefix.MINUS, term(UNARY));
    } else if (tokens.accept(Token.TILDE)) {
      return unary(Term.Prefix.COMPLEMENT, term(UNARY));
    } else if (tokens.accept(Token.BAR)) {
      Term operand = pooled();
      tokens.expect(Token.BAR);
      return unary(Term.Prefix.ABSOLUTE, operand);
    }
    return primary();
  }

  private Term unary(Term.Prefix operator, Term operand) {
    checkNesting(++height);
    return new Term.Unary(operator, operand);
  }

  private Term primary() {
    Term extreme = extreme();
    if (extreme != null) {
      tokens.advance();
      return extreme;
    } else if (tokens.at(Token.NUMBER)) {
      return number(1);
    } else if (tokens.at(Token.VARIABLE)) {
      return Term.variable(tokens.take(Token.VARIABLE, "a variable"));
    } else if (tokens.at(Token.STRING)) {
      return new Term.Text(tokens.take(Token.STRING, "a string"));
    } else if (tokens.accept(Token.AT)) {
      return new Term.Call(tokens.take(Token.NAME, "the name of a function"), arguments());
    } else if (tokens.accept(Token.OPEN)) {
      return parenthesized();
    } else if (tokens.at(Token.NAME, "not")) {
      throw tokens.expected("a term");
    }
    return new Term.Function(tokens.take(Token.NAME, "a term"), arguments());
  }

  private @Nullable Term extreme() {
    if (!tokens.at(Token.KEYWORD)) {
      return null;
    }
    return switch (tokens.text()) {
      case "inf", "infimum" -> Term.Extreme.INFIMUM;
      case "sup", "supremum" -> Term.Extreme.SUPREMUM;
      default -> null;
    };
  }

  private Term number(int sign) {
    String digits = tokens.text();
    int prefix =
        digits.length() > 2 && digits.charAt(0) == '0' ? "box".indexOf(digits.charAt(1)) : -1;
    int radix = prefix < 0 ? 10 : prefix == 0 ? 2 : 8 * prefix;
    long value = 0;
    for (int i = prefix < 0 ? 0 : 2; i < digits.length(); i++) {
      int digit = Character.digit(digits.charAt(i), radix);
      if (digit < 0) {
        throw new SyntaxError(
            tokens.location(), "this is not a number, and a name starts with a letter");
      }
      value = value * radix + digit;
      if (!Arithmetic.fits(sign * value)) {
        throw new SyntaxError(
            tokens.location(), "integer overflow: this number does not fit in 32 bits");
      }
    }
    tokens.advance();
    return Term.of((int) (sign * value));
  }

  /** In clingo a semicolon separates whole argument lists; in ccp, the values of one argument. */
  private List<Term> arguments() {
    if (!tokens.accept(Token.OPEN)) {
      return List.of();
    }
    List<List<Term>> lists = new ArrayList<>(1);
    int highest = 0;
    do {
      List<Term> list = new ArrayList<>();
      if (!tokens.at(Token.CLOSE) && !tokens.at(Token.SEMICOLON)) {
        do {
          list.add(ccp ? pooled() : term(1));
          highest = Math.max(highest, height);
        } while (tokens.accept(Token.COMMA));
      }
      lists.add(list);
    } while (tokens.accept(Token.SEMICOLON));
    close(highest);
    return lists.size() == 1 ? lists.get(0) : List.of(new Term.Pool(lists));
  }

  private Term pooled() {
    List<List<Term>> alternatives = new ArrayList<>(1);
    int highest = 0;
    do {
      alternatives.add(List.of(term(1)));
      highest = Math.max(highest, height);
    } while (tokens.accept(Token.SEMICOLON));
    height = highest;
    return pool(alternatives);
  }

  private Term parenthesized() {
    List<List<Term>> alternatives = new ArrayList<>(1);
    int highest = 0;
    do {
      List<Term> parts = new ArrayList<>();
      boolean comma = true;
      while (comma && !tokens.at(Token.CLOSE) && !tokens.at(Token.SEMICOLON)) {
        parts.add(term(1));
        highest = Math.max(highest, height);
        comma = tokens.accept(Token.COMMA);
      }
      boolean tuple = comma || parts.size() > 1;
      alternatives.add(List.of(tuple ? new Term.Function("", parts) : parts.get(0)));
    } while (tokens.accept(Token.SEMICOLON));
    close(highest);
    return pool(alternatives);
  }

  private static Term pool(List<List<Term>> alternatives) {
    return alternatives.size() == 1 ? alternatives.get(0).get(0) : new Term.Pool(alternatives);
  }

  private void close(int highest) {
    if (!tokens.accept(Token.CLOSE)) {
      throw tokens.expected("',' or ')'");
    }
    height = highest + 1;
    checkNesting(height);
  }
}
