package org.ccplan.ccp.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.syntax.Head;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Literal.Basic;
import org.ccplan.ccp.syntax.Literal.Conditional;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Statement.Rule;
import org.ccplan.ccp.syntax.Term;

/** A pass that replaces terms by new variables, and defines each by an equation in its scope. */
class Extraction extends Rewriter {
  private final Names names;
  private List<Basic> equations = new ArrayList<>();

  Extraction(Names names) {
    this.names = names;
  }

  final Term name(Term term) {
    Term variable = names.variable();
    equations.add(new Literal.Comparison(variable, Relation.EQUAL, term));
    return variable;
  }

  @Override
  public final Rule rule(Rule rule) {
    Rule result = super.rule(rule);
    return new Rule(result.head(), concat(result.body(), equations), rule.location());
  }

  @Override
  public final Conditional conditional(Conditional conditional) {
    List<Basic> outer = enter();
    Conditional result = super.conditional(conditional);
    return new Conditional(result.literal(), leave(result.condition(), outer));
  }

  @Override
  public final Literal.Element element(Literal.Element element) {
    List<Basic> outer = enter();
    Literal.Element result = super.element(element);
    return new Literal.Element(result.tuple(), leave(result.condition(), outer));
  }

  @Override
  public final Head.Element headElement(Head.Element element) {
    List<Basic> outer = enter();
    Head.Element result = super.headElement(element);
    Conditional choice = result.choice();
    return new Head.Element(
        result.tuple(), new Conditional(choice.literal(), leave(choice.condition(), outer)));
  }

  private List<Basic> enter() {
    List<Basic> outer = equations;
    equations = new ArrayList<>();
    return outer;
  }

  private List<Basic> leave(List<Basic> condition, List<Basic> outer) {
    List<Basic> extended = concat(condition, equations);
    equations = outer;
    return extended;
  }
}
