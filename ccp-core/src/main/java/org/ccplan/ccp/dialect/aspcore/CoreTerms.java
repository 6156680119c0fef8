package org.ccplan.ccp.dialect.aspcore;

import java.util.List;
import java.util.Map;
import org.ccplan.ccp.dialect.reading.Arithmetic;
import org.ccplan.ccp.dialect.reading.Token;
import org.ccplan.ccp.dialect.reading.Tokens;
import org.ccplan.ccp.syntax.Term;

/** Parses the terms and atoms of ASP-RfC. */
public final class CoreTerms {
  private static final String ANONYMOUS = "Any'";

  private final Tokens tokens;
  private final Map<String, Term> given;
  private final Arithmetic arithmetic;
  private int anonymous;

  CoreTerms(Tokens tokens, Map<String, Term> given) {
    this.tokens = tokens;
    this.given = given;
    this.arithmetic = new Arithmetic(tokens, Term.Operator.FLOOR_DIVIDE, this::term);
  }

  /** Returns a variable's name as it was written. */
  static String written(String variable) {
    return variable.startsWith(ANONYMOUS) ? "_" : variable;
  }

  /** Whether a token can name a predicate or a function. */
  static boolean isName(Token token) {
    return token.kind() == Token.Kind.STRING || (token.isWord() && !token.text().startsWith("_"));
  }

  Arithmetic arithmetic() {
    return arithmetic;
  }

  /** Parses a term without arithmetic. Each {@code _} becomes a variable with a new name. */
  public Term term() {
    Token token = tokens.peek();
    if (tokens.atInteger()) {
      return Term.of(tokens.integer());
    } else if (isName(token) && tokens.peek(1).is("(")) {
      return new Term.Function(name(), arguments());
    } else if (token.kind() == Token.Kind.STRING) {
      return new Term.Text(tokens.next().text());
    }
    String word = tokens.word("a term").text();
    if (token.isCapitalised()) {
      return Term.variable(word.equals("_") ? ANONYMOUS + ++anonymous : word);
    }
    Term value = given.get(word);
    return value == null ? Term.constant(word) : value;
  }

  /** Consumes the name of a predicate. The quotes of a quoted one are part of it. */
  public String name() {
    if (!isName(tokens.peek())) {
      throw tokens.expected("a predicate name");
    }
    Token token = tokens.next();
    return token.isWord() ? token.text() : '"' + token.text() + '"';
  }

  /** Consumes a strong negation, if there is one. */
  public boolean negation() {
    return tokens.accept("-") || tokens.accept("~");
  }

  /** Parses the arguments in parentheses, if there are any. */
  public List<Term> arguments() {
    return tokens.at("(") ? tokens.enclosed("(", this::argument, ")") : List.of();
  }

  private Term argument() {
    Term term = term();
    if (arithmetic.isOperator(tokens.peek())) {
      throw tokens.error(
          tokens.peek().location(),
          "an argument cannot hold arithmetic; compute it in the body, as in Z = X + 1");
    }
    return term;
  }
}
