package org.ccplan.ccp.parse;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.ccplan.ccp.input.Source;
import org.ccplan.ccp.syntax.Spelling;
import org.ccplan.ccp.text.Budget;
import org.ccplan.ccp.text.Location;

/** The current token of a source, with a way to look ahead and come back. */
public final class Tokens {
  private final Token[] kinds = Token.values();
  private final Source source;
  private final String input;
  private final boolean blockComments;
  private final Budget budget;
  private final Map<String, String> words = new HashMap<>();
  private Token kind = Token.END;
  private String text = "";
  private int start;
  private int end;
  private int previousEnd;

  public Tokens(Source source, Spelling spelling, Budget budget) {
    this.source = source;
    this.budget = budget;
    input = source.text();
    blockComments = spelling == Spelling.CLINGO;
    advance();
  }

  public Token kind() {
    return kind;
  }

  /** Returns a word, the digits of a number, or the content of a string. */
  public String text() {
    return text;
  }

  public Location location() {
    return new Location(source, start);
  }

  public boolean at(Token wanted) {
    return kind == wanted;
  }

  public boolean at(Token wanted, String word) {
    return kind == wanted && text.equals(word);
  }

  public boolean accept(Token wanted) {
    boolean found = kind == wanted;
    if (found) {
      advance();
    }
    return found;
  }

  public boolean accept(Token wanted, String word) {
    return at(wanted, word) && accept(wanted);
  }

  public void expect(Token wanted) {
    if (!accept(wanted)) {
      throw expected("'" + wanted.spelling + "'");
    }
  }

  /** Returns the text of the current token, which must be of a kind, and moves on. */
  public String take(Token wanted, String description) {
    String taken = text;
    if (!accept(wanted)) {
      throw expected(description);
    }
    return taken;
  }

  public SyntaxError expected(String description) {
    if (kind == Token.MALFORMED) {
      return new SyntaxError(location(), text);
    } else if (kind == Token.END) {
      return new SyntaxError(
          new Location(source, previousEnd),
          "expected " + description + ", but the text ends here");
    }
    String found = input.substring(start, Math.min(end, start + 40));
    return new SyntaxError(location(), "expected " + description + ", but found '" + found + "'");
  }

  /** Returns a mark for {@link #reset}. */
  public int mark() {
    return previousEnd;
  }

  public void reset(int mark) {
    end = mark;
    advance();
  }

  /** Returns the kind of the token after the current one. */
  public Token peek() {
    int mark = mark();
    advance();
    Token next = kind;
    reset(mark);
    return next;
  }

  /** Moves behind the next occurrence of a text, whatever lies between, or else to the end. */
  public void skipPast(String closing) {
    int at = input.indexOf(closing, start);
    reset(at < 0 ? input.length() : at + closing.length());
  }

  public void advance() {
    budget.tick();
    previousEnd = end;
    if (!skipBlanks()) {
      return;
    }
    start = end;
    if (end == input.length()) {
      kind = Token.END;
      return;
    }
    int first = input.codePointAt(end);
    if (first >= '0' && first <= '9') {
      word(Token.NUMBER, start);
    } else if (first == '_' || Character.isLetter(first)) {
      word(Token.NAME, start);
      kind = isVariable(text) ? Token.VARIABLE : Token.NAME;
    } else if (first == '#' && Character.isLetter(charAt(end + 1))) {
      word(Token.KEYWORD, start + 1);
    } else if (first == '"') {
      string();
    } else {
      punctuation(first);
    }
  }

  private char charAt(int offset) {
    return offset < input.length() ? input.charAt(offset) : '\0';
  }

  private static boolean isVariable(String word) {
    int at = 0;
    while (at < word.length() && word.charAt(at) == '_') {
      at++;
    }
    return at == word.length() || Character.isUpperCase(word.codePointAt(at));
  }

  private void word(Token wordKind, int from) {
    boolean ascii = true;
    end = from;
    while (end < input.length()) {
      int next = input.codePointAt(end);
      if (next != '\''
          && (!Character.isUnicodeIdentifierPart(next) || Character.isIdentifierIgnorable(next))) {
        break;
      }
      ascii &= next < 128;
      end += Character.charCount(next);
    }
    end = Math.max(end, from + 1);
    kind = wordKind;
    text = input.substring(from, end);
    if (wordKind != Token.NUMBER) {
      // Editors save an accent as one character or as two.
      text = ascii ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
      String known = words.putIfAbsent(text, text);
      text = known == null ? text : known;
    }
  }

  private void string() {
    StringBuilder content = new StringBuilder();
    String problem = null;
    for (end++; charAt(end) != '"'; end++) {
      if (end >= input.length() || input.charAt(end) == '\n') {
        malformed("this string does not end on its line; close it with \"");
        return;
      }
      char next = input.charAt(end);
      if (next == '\\' && "\\\"n".indexOf(charAt(end + 1)) >= 0) {
        next = input.charAt(++end) == 'n' ? '\n' : input.charAt(end);
      } else if (next == '\\') {
        problem = "this string has an unknown escape; write \\\\, \\\" or \\n";
      }
      content.append(next);
    }
    end++;
    kind = problem == null ? Token.STRING : Token.MALFORMED;
    text = problem == null ? Normalizer.normalize(content, Normalizer.Form.NFC) : problem;
  }

  private void punctuation(int first) {
    for (Token candidate : kinds) {
      if (candidate.initial == first && input.startsWith(candidate.spelling, end)) {
        kind = candidate;
        end += kind.spelling.length();
        return;
      }
    }
    end += Character.charCount(first);
    String shown = Character.isISOControl(first) ? "" : "'" + Character.toString(first) + "' ";
    malformed(
        "the character "
            + shown
            + "(U+"
            + String.format(Locale.ROOT, "%04X", first)
            + ") has no meaning here; remove it, or put it in a \"string\"");
  }

  private void malformed(String problem) {
    kind = Token.MALFORMED;
    text = problem;
  }

  private boolean skipBlanks() {
    while (end < input.length()) {
      char next = input.charAt(end);
      if (next == '%' && blockComments && charAt(end + 1) == '*') {
        if (!skipBlockComment()) {
          return false;
        }
      } else if (next == '%') {
        int lineEnd = input.indexOf('\n', end);
        end = lineEnd < 0 ? input.length() : lineEnd;
      } else if (isBlank(next)) {
        end++;
      } else {
        break;
      }
    }
    return true;
  }

  /** Also the spaces that pasted text brings, and the end-of-file mark of old editors. */
  private static boolean isBlank(char next) {
    return Character.isWhitespace(next)
        || next == 0x1A
        || (next > 127 && (Character.isSpaceChar(next) || next == 0x200B || next == 0xFEFF));
  }

  private boolean skipBlockComment() {
    start = end;
    int depth = 0;
    while (end < input.length()) {
      if (input.startsWith("%*", end)) {
        depth++;
        end += 2;
      } else if (input.startsWith("*%", end)) {
        end += 2;
        if (--depth == 0) {
          return true;
        }
      } else {
        end++;
      }
    }
    malformed("this comment never ends; close it with *%");
    return false;
  }
}
