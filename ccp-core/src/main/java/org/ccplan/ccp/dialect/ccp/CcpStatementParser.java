package org.ccplan.ccp.dialect.ccp;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.parse.Inclusion;
import org.ccplan.ccp.parse.StatementParser;
import org.ccplan.ccp.parse.SyntaxError;
import org.ccplan.ccp.parse.Token;
import org.ccplan.ccp.rewrite.Conditionals;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Guard;
import org.ccplan.ccp.syntax.Head;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Literal.Conditional;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Location;

/**
 * Parses lparse's directives, with or without {@code #}. An objective becomes a rule with the head
 * {@code OBJECTIVE(sign, priority)} and the set as its body, so that every pass applies to it.
 */
final class CcpStatementParser extends StatementParser {
  static final String OBJECTIVE = "#objective";

  private final CcpRuleParser rules;
  private final Declarations declarations;

  CcpStatementParser(
      CcpRuleParser rules,
      Inclusion inclusion,
      List<Statement> statements,
      Declarations declarations) {
    super(rules, inclusion, statements);
    this.rules = rules;
    this.declarations = declarations;
  }

  @Override
  protected void statement(Location start) {
    int mark = tokens.mark();
    String word = atDirective() ? tokens.text() : "";
    if (!word.isEmpty()) {
      tokens.advance();
    }
    switch (word) {
      case "const" -> constant(start);
      case "domain" -> domain();
      case "hide" -> hide(start);
      case "compute" -> compute(start);
      case "minimize", "maximize" -> objective(word.equals("minimize") ? 1 : -1, start);
      case "weight", "function", "external", "option" ->
          throw new SyntaxError(start, "lparse's '" + word + "' declaration is not supported");
      default -> {
        if (!word.equals("show") || !show(start)) {
          tokens.reset(mark);
          super.statement(start);
        }
      }
    }
    if (query().isPresent()) {
      throw new SyntaxError(start, "this dialect has no queries; end the rule with '.'");
    }
  }

  /** Without {@code #}, a directive's word is also free for a predicate. */
  private boolean atDirective() {
    if (!tokens.at(Token.NAME)) {
      return tokens.at(Token.KEYWORD);
    }
    return switch (tokens.text()) {
      case "const", "domain", "show", "weight", "function", "external" ->
          tokens.peek() == Token.NAME || tokens.peek() == Token.MINUS;
      case "hide" -> List.of(Token.NAME, Token.MINUS, Token.DOT).contains(tokens.peek());
      case "compute", "minimize", "maximize" ->
          List.of(Token.NAME, Token.NUMBER, Token.OPEN_BRACE, Token.OPEN_BRACKET)
              .contains(tokens.peek());
      default -> false;
    };
  }

  private void domain() {
    do {
      Location start = tokens.location();
      declarations.domains.add(rules.atom(terms.term(), start));
    } while (tokens.accept(Token.COMMA));
    tokens.expect(Token.DOT);
  }

  private void hide(Location start) {
    declarations.hidesAll |= tokens.at(Token.DOT);
    if (!tokens.at(Token.DOT)) {
      predicates().forEach(p -> declarations.hidden.add(new Statement.Hide(p, start)));
    }
    tokens.expect(Token.DOT);
  }

  /** Returns false before {@code #show term : body}, which the common grammar reads. */
  private boolean show(Location start) {
    if (!atSignature()) {
      int mark = tokens.mark();
      terms.term();
      if (tokens.at(Token.COLON)) {
        return false;
      }
      tokens.reset(mark);
    }
    predicates().forEach(p -> declarations.shown.add(new Statement.Show(p, start)));
    tokens.expect(Token.DOT);
    return true;
  }

  private List<Signature> predicates() {
    List<Signature> predicates = new ArrayList<>();
    do {
      Location start = tokens.location();
      predicates.add(atSignature() ? signature() : rules.atom(terms.term(), start).signature());
    } while (tokens.accept(Token.COMMA));
    return predicates;
  }

  private void compute(Location start) {
    if (tokens.accept(Token.NAME, "all")) {
      declarations.models = 0;
    } else if (tokens.at(Token.NUMBER) && terms.term() instanceof Term.Int count) {
      declarations.models = Math.max(0, count.value());
    }
    if (!tokens.at(Token.OPEN_BRACE)) {
      throw tokens.expected("'{' and the literals that every model must satisfy");
    }
    for (Conditional element : rules.set()) {
      // No instance of the opposite may hold; in a set, a range stands for each of its values.
      Literal.Basic denial = Conditionals.negate(element.literal());
      Literal violated =
          new Literal.Cardinality(
              Sign.POSITIVE,
              List.of(new Conditional(denial, element.condition())),
              List.of(Guard.atLeast(Term.of(1))));
      statements.add(new Statement.Rule(Head.none(), List.of(violated), start));
    }
    tokens.expect(Token.DOT);
  }

  /** As in smodels, a later objective counts before an earlier one. */
  private void objective(int sign, Location start) {
    Atom head = Atom.of(OBJECTIVE, Term.of(sign), Term.of(declarations.objectives++));
    Literal set = new Literal.Cardinality(Sign.POSITIVE, rules.set(), List.of());
    statements.add(new Statement.Rule(head, List.of(set), start));
    tokens.expect(Token.DOT);
  }
}
