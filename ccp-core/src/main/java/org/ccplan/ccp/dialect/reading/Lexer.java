package org.ccplan.ccp.dialect.reading;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.ccplan.ccp.input.Source;
import org.ccplan.ccp.text.Budget;
import org.ccplan.ccp.text.Location;

/** Cuts a source into tokens. What it cannot read becomes an invalid token, so it never fails. */
final class Lexer {
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char DOS_END_OF_FILE = 0x1A;

  private final Source source;
  private final String text;
  private final Lexicon lexicon;
  private final Budget budget;
  private final Map<String, String> spellings = new HashMap<>();
  private int at;

  Lexer(Source source, Lexicon lexicon, Budget budget) {
    this.source = source;
    this.text = source.text();
    this.lexicon = lexicon;
    this.budget = budget;
  }

  Token next() {
    skipBlanks();
    int start = at;
    if (at == text.length()) {
      return token(Token.Kind.END, "", text.stripTrailing().length());
    }
    int first = text.codePointAt(at);
    if (startsBlockComment()) {
      at = text.length();
      return token(Token.Kind.INVALID, "this comment never ends; close it with */", start);
    } else if (first == '"') {
      return string();
    } else if (isDigit(first)) {
      while (at < text.length() && isDigit(text.charAt(at))) {
        at++;
      }
      return token(Token.Kind.NUMBER, text.substring(start, at), start);
    } else if (first == '_' || first == '#' || Character.isLetter(first)) {
      return word(first == '#' ? Token.Kind.DIRECTIVE : Token.Kind.WORD);
    }
    for (String symbol : lexicon.symbols()) {
      if (symbol.charAt(0) == first && text.startsWith(symbol, at)) {
        at += symbol.length();
        return token(Token.Kind.SYMBOL, symbol, start);
      }
    }
    at += Character.charCount(first);
    return token(Token.Kind.INVALID, stray(first), start);
  }

  private void skipBlanks() {
    while (at < text.length()) {
      budget.tick();
      if (isBlank(text.charAt(at))) {
        at++;
      } else if (!lexicon.lineComment().isEmpty() && text.startsWith(lexicon.lineComment(), at)) {
        at = endOfLine();
      } else {
        int end = startsBlockComment() ? text.indexOf("*/", at + 2) : -1;
        if (end < 0) {
          return;
        }
        at = end + 2;
      }
    }
  }

  private boolean startsBlockComment() {
    return lexicon.blockComments() && text.startsWith("/*", at);
  }

  private int endOfLine() {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  private Token string() {
    int start = at++;
    while (at < text.length() && text.charAt(at) != '\n') {
      if (text.charAt(at++) == '"') {
        return token(Token.Kind.STRING, composed(text.substring(start + 1, at - 1)), start);
      }
    }
    at = start + 1;
    return token(Token.Kind.INVALID, "this string does not end on its line; close it", start);
  }

  private Token word(Token.Kind kind) {
    int start = at;
    do {
      at += Character.charCount(text.codePointAt(at));
    } while (at < text.length() && isWordPart(text.codePointAt(at)));
    String word = composed(text.substring(start, at));
    String shared = spellings.putIfAbsent(word, word);
    return token(kind, shared == null ? word : shared, start);
  }

  /** Some editors save an accent apart from its letter; both ways are one name. */
  private static String composed(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) > 127) {
        return Normalizer.normalize(word, Normalizer.Form.NFC);
      }
    }
    return word;
  }

  private Token token(Token.Kind kind, String spelling, int start) {
    return new Token(kind, spelling, new Location(source, start));
  }

  private static String stray(int character) {
    String code = Integer.toHexString(character).toUpperCase(Locale.ROOT);
    String name = "U+" + "0".repeat(Math.max(0, 4 - code.length())) + code;
    return "the character "
        + (Character.isISOControl(character)
            ? name
            : "'" + Character.toString(character) + "' (" + name + ")")
        + " has no meaning in this language; remove or retype it";
  }

  private static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  private static boolean isWordPart(int character) {
    return Character.isUnicodeIdentifierPart(character)
        && !Character.isIdentifierIgnorable(character);
  }

  // Files that were joined with cat have byte-order marks in the middle.
  private static boolean isBlank(char character) {
    return Character.isWhitespace(character)
        || Character.isSpaceChar(character)
        || character == BYTE_ORDER_MARK
        || character == DOS_END_OF_FILE;
  }
}
