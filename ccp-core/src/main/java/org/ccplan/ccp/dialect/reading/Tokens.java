package org.ccplan.ccp.dialect.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.ccplan.ccp.dialect.FrontEnd;
import org.ccplan.ccp.input.Source;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.text.Budget;
import org.ccplan.ccp.text.Diagnostics;
import org.ccplan.ccp.text.Location;
import org.jspecify.annotations.Nullable;

/** The tokens of one source as a parser sees them: with lookahead, errors and recovery. */
public final class Tokens {
  private final Lexer lexer;
  private final Budget budget;
  private final Diagnostics diagnostics;
  private final List<Token> ahead = new ArrayList<>();
  private int position;
  private int depth;
  private @Nullable Token last;
  private @Nullable Token end;

  public Tokens(Source source, Lexicon lexicon, FrontEnd.Context context) {
    this.budget = context.budget();
    this.diagnostics = context.diagnostics();
    this.lexer = new Lexer(source, lexicon, budget);
  }

  /** Abandons a statement whose error has been recorded. */
  public static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Abandoned() {
      super(null, null, false, false);
    }
  }

  public Token peek() {
    return peek(0);
  }

  /** Returns the token so many places after the next one. */
  public Token peek(int distance) {
    budget.tick();
    while (ahead.size() <= position + distance) {
      Token token = end == null ? lexer.next() : end;
      if (token.kind() == Token.Kind.END) {
        end = token;
      }
      ahead.add(token);
    }
    return ahead.get(position + distance);
  }

  public Token next() {
    Token token = peek();
    last = token;
    if (++position > 64 && position * 2 > ahead.size()) {
      ahead.subList(0, position).clear();
      position = 0;
    }
    return token;
  }

  public boolean at(String spelling) {
    return peek().is(spelling);
  }

  public boolean atEnd() {
    return peek().kind() == Token.Kind.END;
  }

  /** Consumes the next token if it is the given one. */
  public boolean accept(String spelling) {
    boolean found = at(spelling);
    if (found) {
      next();
    }
    return found;
  }

  public void expect(String spelling) {
    expect(spelling, "'" + spelling + "'");
  }

  /** Consumes the given token, or says what could have stood here. */
  public void expect(String spelling, String wanted) {
    if (!accept(spelling)) {
      throw expected(wanted);
    }
  }

  /** Consumes a word. */
  public Token word(String wanted) {
    if (!peek().isWord()) {
      throw expected(wanted);
    }
    return next();
  }

  /** Consumes a comparison operator if one comes next. */
  public @Nullable Relation relation() {
    return peek().relation() == null ? null : next().relation();
  }

  /** Whether an integer comes next, with or without a minus sign. */
  public boolean atInteger() {
    return peek(at("-") ? 1 : 0).kind() == Token.Kind.NUMBER;
  }

  /** Consumes an integer with its sign. */
  public int integer() {
    if (!atInteger()) {
      throw expected("an integer");
    }
    String sign = accept("-") ? "-" : "";
    Token digits = next();
    try {
      return Integer.parseInt(sign + digits.text());
    } catch (NumberFormatException e) {
      throw error(digits.location(), "this integer does not fit in 32 bits; use a smaller one");
    }
  }

  /** Parses one or more items with commas between them. */
  public <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (accept(","));
    return items;
  }

  /** Parses a list in brackets, which may be empty, one level deeper. */
  public <T> List<T> enclosed(String open, Supplier<T> item, String close) {
    descend();
    expect(open);
    List<T> items = at(close) ? List.of() : list(item);
    if (!accept(close)) {
      throw expected("',' or '" + close + "'");
    }
    ascend();
    return items;
  }

  /** Returns the distance of the token after the parenthesis that closes the one at a distance. */
  public int afterParentheses(int distance) {
    int at = distance;
    int open = 0;
    do {
      Token token = peek(at);
      if (token.kind() == Token.Kind.END || token.is(".")) {
        return at;
      }
      open += token.is("(") ? 1 : 0;
      open -= token.is(")") ? 1 : 0;
      budget.checkNesting(open, token.location());
      at++;
    } while (open > 0);
    return at;
  }

  /** Parses something in parentheses, one level deeper. */
  public <T> T parenthesised(Supplier<T> content) {
    descend();
    expect("(");
    T result = content.get();
    expect(")");
    ascend();
    return result;
  }

  /** Whether the last token was the given one, and the next one is on a later line. */
  public boolean atLineAfter(String spelling) {
    if (last == null || !last.is(spelling)) {
      return false;
    }
    int lineEnd = last.location().source().text().indexOf('\n', last.location().offset());
    return lineEnd >= 0 && lineEnd < peek().location().offset();
  }

  /** Enters one level of nesting, within the limit. */
  void descend() {
    budget.checkNesting(++depth, peek().location());
  }

  void ascend() {
    depth--;
  }

  /** Checks the depth of something that was parsed without descending, such as a long sum. */
  void checkDepth(int levels, Location location) {
    budget.checkNesting(depth + levels, location);
  }

  /** Records that the next token is not what the grammar asks for. */
  public Abandoned expected(String wanted) {
    Token found = peek();
    return error(
        found.location(),
        found.kind() == Token.Kind.INVALID
            ? found.text()
            : "expected " + wanted + ", but found " + found.describe());
  }

  /** Records an error after which the statement cannot be read on. */
  public Abandoned error(Location location, String message) {
    diagnostics.error(location, message);
    return new Abandoned();
  }

  /** Parses a statement. After an error, skips past its terminator so that the next one is read. */
  public void statement(Runnable parser, String terminator) {
    statement(parser, terminator, terminator);
  }

  /** The same, but skipping stops before the fence, at which the statement must not start. */
  public void statement(Runnable parser, String terminator, String fence) {
    depth = 0;
    try {
      parser.run();
    } catch (Abandoned e) {
      while (!atEnd() && !accept(terminator) && !at(fence)) {
        next();
      }
    }
  }
}
