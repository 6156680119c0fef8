package org.ccplan.ccp.dialect.ccp;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.parse.RuleParser;
import org.ccplan.ccp.parse.TermParser;
import org.ccplan.ccp.parse.Token;
import org.ccplan.ccp.parse.Tokens;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Literal.Basic;
import org.ccplan.ccp.syntax.Literal.Conditional;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;

/**
 * Parses lparse's rules: conditions after colons, commas in sets, weight atoms and explicit local
 * variables. A weight becomes the first condition of its element, an equation for {@link #WEIGHT}.
 */
final class CcpRuleParser extends RuleParser {
  static final String WEIGHT = "#weight";

  private boolean weighted;
  private int scopes;

  CcpRuleParser(Tokens tokens, TermParser terms) {
    super(tokens, terms);
  }

  @Override
  protected Literal literal() {
    List<String> locals = locals();
    return locals.isEmpty()
        ? super.literal()
        : rename(locals, new Conditional(basic(), condition()));
  }

  @Override
  protected boolean atSet() {
    return tokens.at(Token.OPEN_BRACE) || tokens.at(Token.OPEN_BRACKET);
  }

  @Override
  protected List<Conditional> set() {
    boolean brackets = tokens.accept(Token.OPEN_BRACKET);
    if (!brackets) {
      tokens.expect(Token.OPEN_BRACE);
    }
    Token closing = brackets ? Token.CLOSE_BRACKET : Token.CLOSE_BRACE;
    List<Conditional> elements = new ArrayList<>();
    weighted = brackets;
    try {
      if (!tokens.at(closing)) {
        do {
          elements.add(rename(locals(), element()));
        } while (tokens.accept(Token.COMMA));
      }
    } finally {
      weighted = false;
    }
    if (!tokens.accept(closing)) {
      throw tokens.expected(brackets ? "',' or ']'" : "',' or '}'");
    }
    return elements;
  }

  /** The weight may come before the conditions or after them. */
  private Conditional element() {
    Basic literal = basic();
    Term weight = weighted && tokens.accept(Token.EQUAL) ? terms.term() : null;
    List<Basic> condition = condition();
    if (weighted) {
      if (weight == null) {
        weight = tokens.accept(Token.EQUAL) ? terms.term() : Term.of(1);
      }
      condition.add(0, new Literal.Comparison(Term.variable(WEIGHT), Relation.EQUAL, weight));
    }
    return new Conditional(literal, condition);
  }

  @Override
  protected boolean isWeightNext(Term term) {
    return weighted
        && tokens.at(Token.EQUAL)
        && Terms.isConstructor(term)
        && (term instanceof Term.Function || term instanceof Term.Unary);
  }

  @Override
  protected List<Basic> condition() {
    List<Basic> condition = new ArrayList<>();
    while (tokens.accept(Token.COLON)) {
      condition.add(basic());
    }
    return condition;
  }

  @Override
  protected Basic comparison(Term left, Relation relation, Term right) {
    return StandardInterpretation.comparison(left, relation, right);
  }

  /** Parses {@code X.} or <code>{X,Y}.</code> if one comes. */
  private List<String> locals() {
    int mark = tokens.mark();
    List<String> names = new ArrayList<>();
    boolean braces = tokens.accept(Token.OPEN_BRACE);
    while (tokens.at(Token.VARIABLE)) {
      names.add(tokens.take(Token.VARIABLE, "a variable"));
      if (!braces || !tokens.accept(Token.COMMA)) {
        break;
      }
    }
    if (!names.isEmpty()
        && (!braces || tokens.accept(Token.CLOSE_BRACE))
        && tokens.accept(Token.DOT)) {
      return names;
    }
    tokens.reset(mark);
    return List.of();
  }

  /** A declared local variable is another one than a global variable of the same name. */
  private Conditional rename(List<String> locals, Conditional conditional) {
    String suffix = "#local" + ++scopes;
    return new Rewriter() {
      @Override
      public Term term(Term term) {
        return term instanceof Term.Variable variable && locals.contains(variable.name())
            ? Term.variable(variable.name() + suffix)
            : super.term(term);
      }
    }.conditional(conditional);
  }
}
