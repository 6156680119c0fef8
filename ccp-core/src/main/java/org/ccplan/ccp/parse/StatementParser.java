package org.ccplan.ccp.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Head;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Diagnostics;
import org.ccplan.ccp.text.Location;
import org.jspecify.annotations.Nullable;

/** Parses the statements of one source in clingo's spelling, going on after each error. */
public class StatementParser {
  protected final Tokens tokens;
  protected final TermParser terms;
  protected final List<Statement> statements;
  private final RuleParser rules;
  private final Inclusion inclusion;
  private @Nullable Atom query;

  public StatementParser(RuleParser rules, Inclusion inclusion, List<Statement> statements) {
    this.rules = rules;
    this.inclusion = inclusion;
    this.statements = statements;
    tokens = rules.tokens;
    terms = rules.terms;
  }

  public final void parse(Diagnostics diagnostics) {
    while (!tokens.at(Token.END)) {
      try {
        statement(tokens.location());
      } catch (SyntaxError error) {
        error.report(diagnostics);
        skipStatement();
      }
    }
  }

  /** Returns the query that ended the source, if one did. */
  public final Optional<Atom> query() {
    return Optional.ofNullable(query);
  }

  private void skipStatement() {
    while (!tokens.at(Token.END) && !tokens.accept(Token.DOT)) {
      tokens.advance();
    }
    if (tokens.at(Token.OPEN_BRACKET)) {
      tokens.skipPast("]");
    }
  }

  protected void statement(Location start) {
    if (tokens.accept(Token.IF)) {
      statements.add(new Statement.Rule(Head.none(), rules.body(), start));
    } else if (tokens.accept(Token.WEAK_IF)) {
      List<Literal> body = rules.body();
      tokens.expect(Token.OPEN_BRACKET);
      statements.add(cost(false, () -> body, start));
      tokens.expect(Token.CLOSE_BRACKET);
    } else if (!tokens.at(Token.KEYWORD) || !directive(start)) {
      rule(start);
    }
  }

  private void rule(Location start) {
    Head head = rules.head();
    if (tokens.accept(Token.IF)) {
      statements.add(new Statement.Rule(head, rules.body(), start));
    } else if (tokens.accept(Token.DOT)) {
      statements.add(new Statement.Rule(head, List.of(), start));
    } else if (head instanceof Atom atom && tokens.accept(Token.QUESTION)) {
      query = atom;
    } else {
      throw tokens.expected("':-' or the '.' that ends the rule");
    }
  }

  private boolean directive(Location start) {
    int mark = tokens.mark();
    String word = tokens.take(Token.KEYWORD, "");
    switch (word) {
      case "show" -> show(start);
      case "const" -> constant(start);
      case "minimize", "minimise" -> optimize(false, start);
      case "maximize", "maximise" -> optimize(true, start);
      case "include" -> include(start);
      case "defined" -> {
        statements.add(new Statement.Defined(signature(), start));
        tokens.expect(Token.DOT);
      }
      case "script" -> {
        tokens.skipPast("#end");
        throw new SyntaxError(
            start, "#script is not supported; register functions through the API");
      }
      case "theory" -> {
        tokens.skipPast("}.");
        tokens.reset(Math.max(mark, tokens.mark() - 1));
        throw new SyntaxError(start, "#theory and theory atoms are not supported");
      }
      case "program", "external", "heuristic", "project", "edge" ->
          throw new SyntaxError(start, "#" + word + " is not supported; remove this statement");
      case "true", "false", "count", "sum", "min", "max", "inf", "sup", "infimum", "supremum" -> {
        tokens.reset(mark);
        return false;
      }
      default ->
          throw new SyntaxError(start, "there is no directive #" + word + " in this dialect");
    }
    return true;
  }

  protected final void constant(Location start) {
    String name = tokens.take(Token.NAME, "the name of a constant, in lower case");
    tokens.expect(Token.EQUAL);
    statements.add(new Statement.Constant(name, terms.term(), start));
    tokens.expect(Token.DOT);
  }

  private void include(Location start) {
    if (tokens.at(Token.LESS)) {
      throw new SyntaxError(start, "#include <...> of clingo's libraries is not supported");
    }
    String name = tokens.take(Token.STRING, "a file name in quotes");
    tokens.expect(Token.DOT);
    inclusion.include(name, start);
  }

  private void show(Location start) {
    if (tokens.accept(Token.DOT)) {
      statements.add(new Statement.HideAll(start));
    } else if (atSignature()) {
      statements.add(new Statement.Show(signature(), start));
      tokens.expect(Token.DOT);
    } else {
      Term term = terms.term();
      if (!tokens.accept(Token.COLON) && !tokens.at(Token.DOT)) {
        throw tokens.expected("':' or '.'");
      }
      statements.add(new Statement.ShowTerm(term, rules.body(), start));
    }
  }

  protected final boolean atSignature() {
    int mark = tokens.mark();
    tokens.accept(Token.MINUS);
    boolean found =
        tokens.accept(Token.NAME)
            && tokens.accept(Token.SLASH)
            && tokens.accept(Token.NUMBER)
            && (tokens.at(Token.DOT) || tokens.at(Token.COMMA));
    tokens.reset(mark);
    return found;
  }

  protected final Signature signature() {
    boolean negated = tokens.accept(Token.MINUS);
    String name = tokens.take(Token.NAME, "a predicate, as in p/2");
    tokens.expect(Token.SLASH);
    Location place = tokens.location();
    if (terms.term() instanceof Term.Int arity && arity.value() >= 0) {
      return new Signature(name, arity.value(), negated);
    }
    throw new SyntaxError(place, "expected the number of arguments, as in p/2");
  }

  private void optimize(boolean maximize, Location start) {
    rules.braced(
        () -> statements.add(cost(maximize, () -> new ArrayList<>(rules.commaCondition()), start)));
    tokens.expect(Token.DOT);
  }

  /** Parses {@code weight@priority, tuple}, and then asks for the body. */
  private Statement cost(boolean negate, Supplier<List<Literal>> body, Location start) {
    Term weight = terms.term();
    Term priority = tokens.accept(Token.AT) ? terms.term() : Term.of(0);
    List<Term> tuple = tokens.accept(Token.COMMA) ? terms.terms() : List.of();
    return new Statement.Weak(
        negate ? new Term.Unary(Term.Prefix.MINUS, weight) : weight,
        priority,
        tuple,
        body.get(),
        start);
  }
}
