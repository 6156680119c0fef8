package org.ccplan.ccp.dialect.l;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.dialect.reading.Token;
import org.ccplan.ccp.dialect.reading.Tokens;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Guard;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Location;

/** Parses the rules of L. */
final class ClauseParser {
  private final Tokens tokens;
  private final TermParser terms;

  ClauseParser(Tokens tokens, TermParser terms) {
    this.tokens = tokens;
    this.terms = terms;
  }

  Clause clause() {
    Location location = tokens.peek().location();
    terms.enter(TermParser.Place.HEAD);
    Clause.Form form = Clause.Form.DISJUNCTION;
    List<Atom> head = new ArrayList<>();
    List<Guard> bounds = new ArrayList<>();
    if (tokens.at("maybe") && TermParser.isName(tokens.peek(1))) {
      tokens.next();
      form = Clause.Form.MAYBE;
      head.add(atom());
    } else if (atCardinality()) {
      form = Clause.Form.CARDINALITY;
      head.add(cardinality(bounds));
    } else {
      do {
        head.add(atom());
      } while (tokens.accept("or"));
    }
    terms.enter(TermParser.Place.BODY);
    boolean conditional = tokens.accept("if");
    Sentence body = conditional ? disjunction() : new Sentence.All(List.of());
    tokens.expect(".", conditional ? "'and', 'or' or '.'" : "'if' or '.'");
    return new Clause(form, head, bounds, body, terms.variables(), location);
  }

  private boolean atCardinality() {
    if (TermParser.isName(tokens.peek())) {
      Token after = tokens.peek(1);
      return after.is("<=") || after.is("{") || terms.isOperator(after);
    }
    return tokens.atInteger()
        || tokens.at("(")
        || tokens.at("-")
        || tokens.at("|")
        || tokens.at("{");
  }

  /** Parses {@code 1 <= |{p}| <= 2}, or its short form {@code 1 {p} 2}. */
  private Atom cardinality(List<Guard> bounds) {
    Location location = tokens.peek().location();
    if (!tokens.at("|") && !tokens.at("{")) {
      bounds.add(Guard.atLeast(terms.term()));
      if (!tokens.at("{")) {
        tokens.expect("<=");
        if (!tokens.at("|")) {
          throw tokens.expected("'|{'");
        }
      }
    }
    boolean bars = tokens.accept("|");
    tokens.expect("{");
    Atom atom = atom();
    tokens.expect("}");
    if (bars) {
      tokens.expect("|");
    }
    if (bars ? tokens.accept("<=") : !tokens.at(".") && !tokens.at("if")) {
      bounds.add(Guard.atMost(terms.term()));
    }
    if (bounds.isEmpty()) {
      throw tokens.error(location, "this constraint has no bound; write 1 <= |{p(t X)}| <= 2");
    }
    return atom;
  }

  private Atom atom() {
    return new Atom(terms.name("an atom").text(), terms.arguments());
  }

  private Sentence disjunction() {
    List<Sentence> parts = new ArrayList<>();
    do {
      parts.add(conjunction());
    } while (tokens.accept("or"));
    return parts.size() == 1 ? parts.get(0) : new Sentence.Any(parts);
  }

  private Sentence conjunction() {
    List<Sentence> parts = new ArrayList<>();
    do {
      boolean negated = false;
      while (tokens.accept("not")) {
        negated = !negated;
      }
      Sentence part = primary();
      parts.add(negated ? part.negate() : part);
    } while (tokens.accept("and") || tokens.accept(","));
    return parts.size() == 1 ? parts.get(0) : new Sentence.All(parts);
  }

  /** A sentence and a term start alike; what follows them tells which it is. */
  private Sentence primary() {
    Location location = tokens.peek().location();
    int end = TermParser.isName(tokens.peek()) ? 1 : 0;
    end = tokens.peek(end).is("(") ? tokens.afterParentheses(end) : end;
    Token after = tokens.peek(end);
    boolean typed = end == 1 && TermParser.isName(after);
    boolean term = end == 0 || typed || after.relation() != null || terms.isOperator(after);
    if (!term && tokens.at("(")) {
      return tokens.parenthesised(this::disjunction);
    } else if (!term) {
      Literal.Basic atom = atom().positive();
      terms.checkQuantifiers(atom, location);
      return new Sentence.Simple(atom);
    }
    Term left = terms.term();
    Relation relation = tokens.relation();
    if (relation == null) {
      throw tokens.expected(typed ? "'and', 'or', '.' or a comparison" : "a comparison");
    }
    Literal.Comparison comparison = new Literal.Comparison(left, relation, terms.term());
    terms.checkQuantifiers(comparison, location);
    return new Sentence.Test(comparison, true);
  }
}
