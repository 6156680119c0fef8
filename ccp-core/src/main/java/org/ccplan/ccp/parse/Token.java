package org.ccplan.ccp.parse;

/** The kinds of token. Those with a fixed spelling come longest first. */
public enum Token {
  NAME(""),
  VARIABLE(""),
  NUMBER(""),
  STRING(""),
  /** A word after {@code #}. */
  KEYWORD(""),
  /** Text that is no token; its text says why. */
  MALFORMED(""),
  END(""),
  IF(":-"),
  WEAK_IF(":~"),
  RANGE(".."),
  POWER("**"),
  SAME("=="),
  NOT_EQUAL("!="),
  UNEQUAL("<>"),
  LESS_EQUAL("<="),
  GREATER_EQUAL(">="),
  OPEN("("),
  CLOSE(")"),
  COMMA(","),
  DOT("."),
  COLON(":"),
  SEMICOLON(";"),
  OPEN_BRACE("{"),
  CLOSE_BRACE("}"),
  OPEN_BRACKET("["),
  CLOSE_BRACKET("]"),
  EQUAL("="),
  LESS("<"),
  GREATER(">"),
  PLUS("+"),
  MINUS("-"),
  STAR("*"),
  SLASH("/"),
  BACKSLASH("\\"),
  BAR("|"),
  AMPERSAND("&"),
  QUESTION("?"),
  CARET("^"),
  TILDE("~"),
  AT("@");

  final String spelling;
  final int initial;

  Token(String spelling) {
    this.spelling = spelling;
    initial = spelling.isEmpty() ? -1 : spelling.charAt(0);
  }
}
