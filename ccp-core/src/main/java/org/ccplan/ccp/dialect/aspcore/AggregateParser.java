package org.ccplan.ccp.dialect.aspcore;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ccplan.ccp.dialect.lowering.Parts;
import org.ccplan.ccp.dialect.reading.Token;
import org.ccplan.ccp.dialect.reading.Tokens;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Guard;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.TermPrinter;
import org.ccplan.ccp.syntax.Terms;
import org.ccplan.ccp.text.Location;
import org.jspecify.annotations.Nullable;

/**
 * Parses aggregate atoms. An aggregate of ASP-RfC looks at the first term of each element: a set
 * has each such value once, and a multiset once for each instance of the conjunction. The tuples
 * made here say just that.
 */
final class AggregateParser {
  private final Tokens tokens;
  private final CoreTerms terms;
  private final CoreParser literals;
  private final Set<String> listed = new LinkedHashSet<>();

  AggregateParser(Tokens tokens, CoreTerms terms, CoreParser literals) {
    this.tokens = tokens;
    this.terms = terms;
    this.literals = literals;
  }

  /** The variables that stood before a colon but not after it, and so must be global. */
  Set<String> listed() {
    return listed;
  }

  /** Whether an aggregate function or a set starts so many tokens ahead. */
  boolean startsAt(int distance) {
    Token token = tokens.peek(distance);
    return token.is("{")
        || token.is("[")
        || (token.kind() == Token.Kind.DIRECTIVE && !token.is("#int"));
  }

  /** Whether a colon comes before the next bracket, looking from so many tokens ahead. */
  boolean hasColon(int distance) {
    for (int i = distance; ; i++) {
      Token token = tokens.peek(i);
      if (token.kind() == Token.Kind.END
          || (token.kind() == Token.Kind.SYMBOL && ":[]{}.".contains(token.text()))) {
        return token.is(":");
      }
    }
  }

  /** Parses an aggregate from its function on, given the bound that stood before it. */
  Literal.Aggregate aggregate(Sign sign, @Nullable Guard left) {
    Location location = tokens.peek().location();
    Literal.Operation operation = operation();
    boolean multiset = tokens.accept("[");
    if (!multiset) {
      tokens.expect("{", "'{' for a set or '[' for a multiset");
    }
    String close = multiset ? "]" : "}";
    List<Literal.Element> elements;
    if (tokens.at(close)) {
      elements = List.of();
    } else {
      elements = tokens.at("<") ? groundSet(multiset) : List.of(symbolicSet(multiset));
    }
    tokens.expect(close, "',' or '" + close + "'");
    return new Literal.Aggregate(sign, operation, elements, guards(left, location));
  }

  private Literal.Operation operation() {
    if (tokens.at("{") || tokens.at("[")) {
      return tokens.at("{") ? Literal.Operation.COUNT : Literal.Operation.SUM;
    }
    Literal.Operation operation =
        switch (tokens.peek().text()) {
          case "#count" -> Literal.Operation.COUNT;
          case "#sum" -> Literal.Operation.SUM;
          case "#min" -> Literal.Operation.MIN;
          case "#max" -> Literal.Operation.MAX;
          default -> throw tokens.expected("#count, #sum, #min or #max");
        };
    tokens.next();
    return operation;
  }

  private List<Guard> guards(@Nullable Guard left, Location location) {
    List<Guard> guards = new ArrayList<>();
    if (left != null) {
      guards.add(left);
    }
    Relation relation = tokens.relation();
    if (relation != null || tokens.atInteger() || tokens.peek().isWord()) {
      Term bound = terms.arithmetic().expression();
      guards.add(new Guard(relation == null ? Relation.LESS_EQUAL : relation, bound));
    }
    if (guards.isEmpty()) {
      throw tokens.error(location, "this aggregate is compared with nothing; give it a bound");
    } else if (guards.size() == 2 && side(guards.get(0)) * side(guards.get(1)) != -1) {
      throw tokens.error(
          location, "two bounds must both use < or <=, or both use > or >=; write two aggregates");
    }
    return guards;
  }

  private static int side(Guard guard) {
    return switch (guard.relation()) {
      case LESS, LESS_EQUAL -> 1;
      case GREATER, GREATER_EQUAL -> -1;
      case EQUAL, NOT_EQUAL -> 0;
    };
  }

  private Literal.Element symbolicSet(boolean multiset) {
    List<Term> written = List.of();
    if (hasColon(0)) {
      written = tokens.list(terms::term);
      tokens.expect(":", "',' or ':'");
    }
    List<Literal.Basic> condition = tokens.list(literals::condition);
    Set<String> variables = Parts.variablesOfAll(condition);
    for (String variable : Parts.variables(written)) {
      if (!variables.contains(variable)) {
        listed.add(variable);
      }
    }
    List<Term> all = Rewriter.concat(written, Terms.named(variables));
    Term first = all.isEmpty() ? Term.of(1) : all.get(0);
    if (first instanceof Term.Variable variable) {
      variables.remove(variable.name());
    }
    List<Term> rest = multiset ? Terms.named(variables) : List.of();
    return new Literal.Element(Rewriter.concat(List.of(first), rest), condition);
  }

  private List<Literal.Element> groundSet(boolean multiset) {
    return tokens.list(() -> groundPair(multiset));
  }

  private Literal.Element groundPair(boolean multiset) {
    Location location = tokens.peek().location();
    tokens.expect("<");
    List<Term> tuple = tokens.list(terms::term);
    tokens.expect(":", "',' or ':'");
    List<Literal.Basic> condition = new ArrayList<>();
    for (Atom atom : tokens.list(literals::atom)) {
      condition.add(atom.positive());
      // Pairs differ when their conjunctions do; a string keeps that apart from the constants.
      tuple.add(new Term.Text(TermPrinter.print(atom.toTerm())));
    }
    tokens.expect(">", "',' or '>'");
    if (!Parts.variables(tuple).isEmpty() || !Parts.variablesOfAll(condition).isEmpty()) {
      throw tokens.error(location, "a pair of a ground set has no variables; write {X : p(X)}");
    }
    return new Literal.Element(multiset ? tuple : tuple.subList(0, 1), condition);
  }
}
