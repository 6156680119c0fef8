package org.ccplan.ccp.dialect.l;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccplan.ccp.dialect.lowering.Parts;
import org.ccplan.ccp.dialect.reading.Arithmetic;
import org.ccplan.ccp.dialect.reading.SetExpression;
import org.ccplan.ccp.dialect.reading.Token;
import org.ccplan.ccp.dialect.reading.Tokens;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Diagnostics;
import org.ccplan.ccp.text.Location;

/** Parses terms, and keeps to the conditions on the variables of a rule as it meets them. */
final class TermParser {
  private static final Set<String> KEYWORDS = Set.of("if", "and", "or", "not", "where", "in");

  private final Tokens tokens;
  private final Diagnostics diagnostics;
  private final Arithmetic arithmetic;
  private final Set<String> untyped = new HashSet<>();
  private Map<String, Clause.Variable> variables = new LinkedHashMap<>();
  private Place place = Place.DECLARATION;

  /** Where the terms stand. */
  enum Place {
    DECLARATION,
    HEAD,
    BODY
  }

  TermParser(Tokens tokens, Diagnostics diagnostics) {
    this.tokens = tokens;
    this.diagnostics = diagnostics;
    this.arithmetic = new Arithmetic(tokens, Term.Operator.DIVIDE, this::operand);
  }

  /** Whether a token is an identifier, which starts with a letter and is not a keyword. */
  static boolean isName(Token token) {
    return token.isWord() && !token.text().startsWith("_") && !KEYWORDS.contains(token.text());
  }

  /** Moves on to another part of a statement; anything but a body starts a new statement. */
  void enter(Place next) {
    place = next;
    if (next != Place.BODY) {
      variables = new LinkedHashMap<>();
      untyped.clear();
    }
  }

  Map<String, Clause.Variable> variables() {
    return variables;
  }

  boolean isOperator(Token token) {
    return arithmetic.isOperator(token);
  }

  Term term() {
    return arithmetic.expression();
  }

  Token name(String wanted) {
    if (!isName(tokens.peek())) {
      throw tokens.expected(wanted);
    }
    return tokens.next();
  }

  List<Term> arguments() {
    return tokens.at("(") ? tokens.enclosed("(", this::term, ")") : List.of();
  }

  private Term operand() {
    Token first = name("a term");
    if (tokens.at("(")) {
      return new Term.Function(first.text(), arguments());
    } else if ((first.is("every") || first.is("some")) && isName(tokens.peek())) {
      return quantified(first);
    } else if (atVariable() && place != Place.DECLARATION) {
      return typed(first, tokens.next(), Clause.Role.HEAD);
    } else if (!first.isCapitalised()) {
      return Term.constant(first.text());
    }
    String name = first.text();
    if (place != Place.DECLARATION && !variables.containsKey(name) && untyped.add(name)) {
      diagnostics.error(
          first.location(),
          "the first occurrence of " + name + " needs a type before it, as in node " + name);
    }
    return Term.variable(name);
  }

  private boolean atVariable() {
    return isName(tokens.peek()) && tokens.peek().isCapitalised();
  }

  private Term quantified(Token quantifier) {
    if (place != Place.BODY) {
      throw tokens.error(quantifier.location(), "a quantified term can stand only in a body");
    }
    Clause.Role role = quantifier.is("some") ? Clause.Role.SOME : Clause.Role.EVERY;
    Token type = tokens.next();
    Token unnamed = new Token(Token.Kind.WORD, "Q'" + (variables.size() + 1), type.location());
    return typed(type, atVariable() ? tokens.next() : unnamed, role);
  }

  private Term typed(Token type, Token variable, Clause.Role role) {
    String name = variable.text();
    SetExpression.Named named = new SetExpression.Named(type.text(), type.location());
    Clause.Variable first = variables.putIfAbsent(name, new Clause.Variable(named, role));
    if (first != null && (role != Clause.Role.HEAD || !first.type().name().equals(type.text()))) {
      diagnostics.error(
          type.location(),
          name
              + " has been introduced already, with the type "
              + first.type().name()
              + "; write it alone here, or use another name");
    } else if (first == null
        && role == Clause.Role.HEAD
        && place == Place.BODY
        && !untyped.contains(name)) {
      diagnostics.error(
          variable.location(),
          name
              + " is not in the head, so it must be quantified, as in some "
              + type.text()
              + " "
              + name);
    }
    return Term.variable(name);
  }

  /** Refuses an atom in which an existential and a universal variable meet. */
  void checkQuantifiers(Literal atom, Location location) {
    Set<Clause.Role> roles = new HashSet<>();
    for (String name : Parts.variables(atom)) {
      Clause.Variable variable = variables.get(name);
      roles.add(variable == null ? Clause.Role.HEAD : variable.role());
    }
    if (roles.contains(Clause.Role.SOME) && roles.contains(Clause.Role.EVERY)) {
      diagnostics.error(
          location,
          "one atom cannot have both an 'every' and a 'some' variable;"
              + " give one of them a rule of its own");
    }
  }
}
