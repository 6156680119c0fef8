package org.ccplan.lang.syntax;

import org.ccplan.lang.Location;
import org.ccplan.lang.model.Notation;
import org.ccplan.lang.text.Diagnostics;
import org.ccplan.lang.text.Stop;

/**
 * The tokens of a snippet, scanned as they are needed. No word is reserved: its position decides.
 */
final class Tokens {
  enum Kind {
    NAME,
    QUOTED,
    VARIABLE,
    INTEGER,
    SYMBOL,
    END
  }

  record Token(Kind kind, String text, int start, int end) {
    /** Tells whether this is a symbol or an unquoted word with a spelling. */
    boolean is(String spelling) {
      return kind != Kind.QUOTED && text.equals(spelling);
    }

    boolean isName() {
      return kind == Kind.NAME || kind == Kind.QUOTED;
    }
  }

  /** Abandons an entry whose error has been recorded. */
  static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Abandoned() {
      super(null, null, false, false);
    }
  }

  /** Looking ahead gives up at this depth, where the nesting limit will refuse the input anyway. */
  private static final int DEEPEST = 1 << 16;

  private final Snippet snippet;
  private final Diagnostics diagnostics;
  private final Stop stop;
  private Token current;
  private int lastEnd;

  Tokens(Snippet snippet, Diagnostics diagnostics, Stop stop) {
    this.snippet = snippet;
    this.diagnostics = diagnostics;
    this.stop = stop;
    current = tokenFrom(0);
  }

  private Token tokenFrom(int offset) {
    String text = snippet.text();
    for (int at = offset; at < text.length(); at++) {
      if (!Character.isWhitespace(text.charAt(at)) && !Character.isSpaceChar(text.charAt(at))) {
        return scan(text, at);
      }
    }
    return new Token(Kind.END, "", offset, offset);
  }

  private static Token scan(String text, int start) {
    int first = text.codePointAt(start);
    if (Notation.startsName(first)) {
      int end = Notation.endOfName(text, start);
      return new Token(Kind.NAME, text.substring(start, end), start, end);
    }
    if (Notation.continuesWord(first)) {
      int end = start;
      boolean digits = true;
      while (end < text.length() && Notation.continuesWord(text.codePointAt(end))) {
        digits &= text.charAt(end) >= '0' && text.charAt(end) <= '9';
        end = text.offsetByCodePoints(end, 1);
      }
      Kind other = Notation.startsVariable(first) ? Kind.VARIABLE : Kind.SYMBOL;
      return new Token(digits ? Kind.INTEGER : other, text.substring(start, end), start, end);
    }
    return first == '"' ? quoted(text, start) : symbol(text, start);
  }

  /** A quoted name holds none of the characters that delimit the atoms of a plan. */
  private static Token quoted(String text, int start) {
    StringBuilder name = new StringBuilder();
    for (int at = start + 1; at < text.length(); at++) {
      char next = text.charAt(at);
      if (Character.isWhitespace(next) || "(),;".indexOf(next) >= 0) {
        break;
      } else if (next == '"' && !text.startsWith("\"", ++at)) {
        return name.isEmpty()
            ? symbol(text, start)
            : new Token(Kind.QUOTED, name.toString(), start, at);
      }
      name.append(next);
    }
    return symbol(text, start);
  }

  private static Token symbol(String text, int start) {
    boolean pair =
        text.startsWith("..", start)
            || ("!<>".indexOf(text.charAt(start)) >= 0 && text.startsWith("=", start + 1));
    int end = pair ? start + 2 : text.offsetByCodePoints(start, 1);
    String symbol = text.substring(start, end);
    String plain =
        switch (symbol) {
          case "≠" -> "!=";
          case "≤" -> "<=";
          case "≥" -> ">=";
          case "−" -> "-";
          default -> symbol;
        };
    return new Token(Kind.SYMBOL, plain, start, end);
  }

  Token peek() {
    return current;
  }

  Token peek(int ahead) {
    return ahead == 0 ? current : after(peek(ahead - 1));
  }

  Token after(Token token) {
    return tokenFrom(token.end());
  }

  /** Returns the first token from here on that is not a given symbol. */
  Token past(String symbol) {
    Token token = current;
    for (int i = 0; i < DEEPEST && token.is(symbol); i++) {
      stop.poll();
      token = after(token);
    }
    return token;
  }

  Token next() {
    stop.poll();
    Token token = current;
    lastEnd = token.end();
    current = after(token);
    return token;
  }

  boolean atEnd() {
    return peek().kind() == Kind.END;
  }

  boolean accept(String spelling) {
    boolean found = peek().is(spelling);
    if (found) {
      next();
    }
    return found;
  }

  void close() {
    if (!accept(")")) {
      throw expected("')'", "Close the parenthesis, and put commas between its parts.");
    }
  }

  Token name(String role) {
    if (!peek().isName()) {
      throw expected(role, "A name starts with a lower-case letter; quote any other: \"1st\".");
    }
    return next();
  }

  /** Reads an integer with its sign. */
  int integer() {
    Token first = peek();
    String sign = accept("-") ? "-" : "";
    if (peek().kind() != Kind.INTEGER) {
      throw expected("an integer", "Write it in decimal digits.");
    }
    try {
      return Integer.parseInt(sign + next().text());
    } catch (NumberFormatException e) {
      throw abandon(first, "this integer is too large", "Integers have 32 bits.");
    }
  }

  boolean atInteger() {
    return peek(peek().is("-") ? 1 : 0).kind() == Kind.INTEGER;
  }

  /** Returns the token after a token, or after the whole group if it opens one. */
  Token afterGroup(Token first) {
    Token token = first;
    int depth = 0;
    do {
      stop.poll();
      depth += nesting(token);
      token = after(token);
    } while (depth > 0 && depth < DEEPEST && token.kind() != Kind.END);
    return token;
  }

  private static int nesting(Token token) {
    return token.is("(") ? 1 : token.is(")") ? -1 : 0;
  }

  /** Reads entries between commas. After an error it goes on with the next entry. */
  void entries(Runnable entry) {
    while (!atEnd()) {
      Token start = current;
      try {
        entry.run();
        if (!atEnd() && !accept(",")) {
          throw expected("',' or the end", "Put a comma between entries.");
        }
      } catch (Abandoned e) {
        skipEntry(start);
      }
    }
  }

  private void skipEntry(Token start) {
    int failure = current.start();
    int depth = 0;
    current = start;
    while (!atEnd() && !(current.start() >= failure && depth <= 0 && peek().is(","))) {
      depth += nesting(next());
    }
    next();
  }

  /** Returns the text from a token to the last one read, on one line. */
  String textFrom(Token first) {
    int end = Math.max(first.start(), lastEnd);
    return snippet.text().substring(first.start(), end).replace('\n', ' ');
  }

  Location location(Token token) {
    return snippet.location(token.start());
  }

  void error(Token token, String message, String remedy) {
    // Finding a name to suggest takes far longer than reading a token.
    stop.check();
    diagnostics.error(location(token), message, remedy);
  }

  Abandoned abandon(Token token, String message, String remedy) {
    error(token, message, remedy);
    return new Abandoned();
  }

  Abandoned expected(String wanted, String remedy) {
    String found = atEnd() ? "the end" : "'" + peek().text() + "'";
    return abandon(peek(), "expected " + wanted + " but found " + found, remedy);
  }
}
