package org.ccplan.ccp.parse;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Guard;
import org.ccplan.ccp.syntax.Head;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Literal.Basic;
import org.ccplan.ccp.syntax.Literal.Conditional;
import org.ccplan.ccp.syntax.Literal.Operation;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Location;
import org.jspecify.annotations.Nullable;

/** Parses rules in clingo's spelling. The dialect {@code ccp} overrides where it differs. */
public class RuleParser {
  protected final Tokens tokens;
  protected final TermParser terms;

  public RuleParser(Tokens tokens, TermParser terms) {
    this.tokens = tokens;
    this.terms = terms;
  }

  /** Parses a body, which may be empty, with the full stop after it. */
  public final List<Literal> body() {
    List<Literal> body = new ArrayList<>();
    if (!tokens.at(Token.DOT)) {
      do {
        body.add(literal());
      } while (tokens.accept(Token.COMMA) || tokens.accept(Token.SEMICOLON));
    }
    if (!tokens.accept(Token.DOT)) {
      throw tokens.expected("',' or the '.' that ends the rule");
    }
    return body;
  }

  protected Literal literal() {
    Sign sign = sign();
    List<Guard> guards = new ArrayList<>();
    Basic basic = basicOrGuard(sign, guards);
    if (basic != null) {
      return tokens.at(Token.COLON) ? new Conditional(basic, condition()) : basic;
    }
    Operation operation = operation();
    if (operation == null) {
      return new Literal.Cardinality(sign, set(), rightGuard(guards));
    }
    List<Literal.Element> elements = new ArrayList<>();
    braced(() -> elements.add(new Literal.Element(tuple(), commaCondition())));
    return new Literal.Aggregate(sign, operation, elements, rightGuard(guards));
  }

  public Head head() {
    Sign sign = sign();
    List<Guard> guards = new ArrayList<>();
    Location start = tokens.location();
    Basic first = basicOrGuard(sign, guards);
    if (first != null) {
      return disjunction(first);
    } else if (sign != Sign.POSITIVE) {
      throw new SyntaxError(start, "an aggregate in a head cannot be negated; use a constraint");
    }
    Operation operation = operation();
    if (operation == null) {
      return new Head.Choice(set(), rightGuard(guards));
    }
    List<Head.Element> elements = new ArrayList<>();
    braced(
        () -> {
          List<Term> tuple = tuple();
          tokens.expect(Token.COLON);
          elements.add(new Head.Element(tuple, new Conditional(basic(), commaCondition())));
        });
    return new Head.Aggregate(operation, elements, rightGuard(guards));
  }

  private Head disjunction(Basic first) {
    List<Conditional> elements = new ArrayList<>(1);
    elements.add(new Conditional(first, condition()));
    while (tokens.accept(Token.BAR)
        || tokens.accept(Token.SEMICOLON)
        || tokens.accept(Token.COMMA)) {
      elements.add(new Conditional(basic(), condition()));
    }
    return elements.size() == 1
            && elements.get(0).condition().isEmpty()
            && first instanceof Literal.Atomic atomic
            && atomic.sign() == Sign.POSITIVE
        ? atomic.atom()
        : new Head.Disjunction(elements);
  }

  /** Whether the elements of a cardinality literal or choice begin here. */
  protected boolean atSet() {
    return tokens.at(Token.OPEN_BRACE);
  }

  protected List<Conditional> set() {
    List<Conditional> elements = new ArrayList<>();
    braced(() -> elements.add(new Conditional(basic(), condition())));
    return elements;
  }

  /** Parses items between braces, with semicolons between them. */
  public final void braced(Runnable item) {
    tokens.expect(Token.OPEN_BRACE);
    if (!tokens.at(Token.CLOSE_BRACE)) {
      do {
        item.run();
      } while (tokens.accept(Token.SEMICOLON));
    }
    if (!tokens.accept(Token.CLOSE_BRACE)) {
      throw tokens.expected("';' or '}'");
    }
  }

  private List<Term> tuple() {
    return tokens.at(Token.COLON) ? List.of() : terms.terms();
  }

  /** Parses the colon and the condition of a conditional literal, if they come. */
  protected List<Basic> condition() {
    return commaCondition();
  }

  /** Parses the colon and the condition of an aggregate element, if they come. */
  public final List<Basic> commaCondition() {
    List<Basic> condition = new ArrayList<>();
    if (tokens.accept(Token.COLON) && (terms.atTerm() || tokens.at(Token.KEYWORD))) {
      do {
        condition.add(basic());
      } while (tokens.accept(Token.COMMA));
    }
    return condition;
  }

  protected final Basic basic() {
    Location start = tokens.location();
    Basic basic = basicOrGuard(sign(), new ArrayList<>());
    if (basic == null) {
      throw new SyntaxError(start, "an aggregate cannot stand here; derive an atom from it");
    }
    return basic;
  }

  /** Parses a basic literal; or else stops before an aggregate, having taken its left guard. */
  private @Nullable Basic basicOrGuard(Sign sign, List<Guard> guards) {
    if (atAggregate()) {
      return null;
    } else if (tokens.at(Token.KEYWORD, "true") || tokens.at(Token.KEYWORD, "false")) {
      return new Literal.Truth(tokens.take(Token.KEYWORD, "").equals("true") != (sign == Sign.NOT));
    } else if (tokens.at(Token.AMPERSAND)) {
      throw new SyntaxError(tokens.location(), "theory atoms are not supported");
    } else if (!terms.atTerm() && !tokens.at(Token.BAR)) {
      throw tokens.expected("an atom, a comparison or an aggregate");
    }
    Location start = tokens.location();
    Term left = terms.term();
    Relation relation = isWeightNext(left) ? null : relation();
    if (atAggregate()) {
      guards.add(new Guard(relation == null ? Relation.GREATER_EQUAL : relation.flip(), left));
      return null;
    } else if (relation != null) {
      return comparison(left, sign == Sign.NOT ? relation.negate() : relation, terms.term());
    }
    return new Literal.Atomic(sign, atom(left, start));
  }

  /** Whether the {@code =} after a term starts the weight of an atom. */
  protected boolean isWeightNext(Term term) {
    return false;
  }

  protected Basic comparison(Term left, Relation relation, Term right) {
    return new Literal.Comparison(left, relation, right);
  }

  /** Reads a term as an atom. */
  public final Atom atom(Term term, Location start) {
    Term unsigned =
        term instanceof Term.Unary unary && unary.operator() == Term.Prefix.MINUS
            ? unary.operand()
            : term;
    if (unsigned instanceof Term.Function function && !function.name().isEmpty()) {
      return new Atom(function.name(), function.arguments(), term instanceof Term.Unary);
    } else if (tokens.at(Token.MALFORMED)) {
      throw tokens.expected("");
    }
    throw new SyntaxError(
        start,
        unsigned instanceof Term.Variable
            ? "expected an atom, but found a variable; a predicate starts with a lower-case letter"
            : "expected an atom or a comparison, but this is only a term");
  }

  private Sign sign() {
    if (!tokens.accept(Token.NAME, "not")) {
      return Sign.POSITIVE;
    }
    return tokens.accept(Token.NAME, "not") ? Sign.NOT_NOT : Sign.NOT;
  }

  private @Nullable Relation relation() {
    Relation relation =
        switch (tokens.kind()) {
          case EQUAL, SAME -> Relation.EQUAL;
          case NOT_EQUAL, UNEQUAL -> Relation.NOT_EQUAL;
          case LESS -> Relation.LESS;
          case LESS_EQUAL -> Relation.LESS_EQUAL;
          case GREATER -> Relation.GREATER;
          case GREATER_EQUAL -> Relation.GREATER_EQUAL;
          default -> null;
        };
    if (relation != null) {
      tokens.advance();
    }
    return relation;
  }

  private List<Guard> rightGuard(List<Guard> guards) {
    Relation relation = relation();
    if (relation != null || terms.atTerm()) {
      guards.add(new Guard(relation == null ? Relation.LESS_EQUAL : relation, terms.term()));
    }
    return guards;
  }

  private boolean atAggregate() {
    return atSet() || named() != null;
  }

  private @Nullable Operation operation() {
    Operation operation = named();
    if (operation != null) {
      tokens.advance();
    }
    return operation == Operation.SUM && tokens.accept(Token.PLUS) ? Operation.SUM_PLUS : operation;
  }

  private @Nullable Operation named() {
    return switch (tokens.at(Token.KEYWORD) ? tokens.text() : "") {
      case "count" -> Operation.COUNT;
      case "sum" -> Operation.SUM;
      case "min" -> Operation.MIN;
      case "max" -> Operation.MAX;
      default -> null;
    };
  }
}
