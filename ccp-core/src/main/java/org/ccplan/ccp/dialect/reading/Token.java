package org.ccplan.ccp.dialect.reading;

import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.text.Location;
import org.jspecify.annotations.Nullable;

/**
 * A word, number, string or symbol with its place.
 *
 * @param text the spelling; of a string without its quotes; of an invalid token, what is wrong
 */
public record Token(Kind kind, String text, Location location) {
  /** The lexical classes. */
  public enum Kind {
    WORD,
    NUMBER,
    STRING,
    /** A word that starts with {@code #}. */
    DIRECTIVE,
    SYMBOL,
    INVALID,
    END
  }

  /** Whether this is the given word, directive or symbol. */
  public boolean is(String spelling) {
    return kind != Kind.STRING && text.equals(spelling);
  }

  public boolean isWord() {
    return kind == Kind.WORD;
  }

  /** Whether this is a word that starts with a capital or an underscore, as variables do. */
  public boolean isCapitalised() {
    return isWord() && (text.charAt(0) == '_' || Character.isUpperCase(text.codePointAt(0)));
  }

  /** Returns the comparison that this token spells, if any. */
  public @Nullable Relation relation() {
    return switch (kind == Kind.SYMBOL ? text : "") {
      case "=", "==" -> Relation.EQUAL;
      case "<>", "!=" -> Relation.NOT_EQUAL;
      case "<" -> Relation.LESS;
      case "<=" -> Relation.LESS_EQUAL;
      case ">" -> Relation.GREATER;
      case ">=" -> Relation.GREATER_EQUAL;
      default -> null;
    };
  }

  /** Returns the token as a message names it. */
  public String describe() {
    if (kind == Kind.END) {
      return "the end of the file";
    }
    String brief = text.length() > 40 ? text.substring(0, 40) + "..." : text;
    return kind == Kind.STRING ? "the string \"" + brief + "\"" : "'" + brief + "'";
  }
}
