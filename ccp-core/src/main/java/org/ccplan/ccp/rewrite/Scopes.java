package org.ccplan.ccp.rewrite;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.ccplan.ccp.syntax.Head;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Statement.Rule;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;

/** Names the anonymous variables, and renames the local ones so that scopes can be merged. */
final class Scopes extends Rewriter {
  private final Names names;
  private final Set<String> globals;
  private final Map<String, String> locals = new HashMap<>();

  private Scopes(Names names, Set<String> globals) {
    this.names = names;
    this.globals = globals;
  }

  static Rule separate(Rule rule, Names names) {
    return new Scopes(names, Terms.globals(rule)).rule(rule);
  }

  @Override
  public Literal.Conditional conditional(Literal.Conditional conditional) {
    locals.clear();
    return super.conditional(conditional);
  }

  @Override
  public Literal.Element element(Literal.Element element) {
    locals.clear();
    return super.element(element);
  }

  @Override
  public Head.Element headElement(Head.Element element) {
    locals.clear();
    return super.headElement(element);
  }

  @Override
  public Term term(Term term) {
    if (!(term instanceof Term.Variable variable)) {
      return super.term(term);
    } else if (variable.isAnonymous()) {
      return Term.variable(names.after("_"));
    } else if (globals.contains(variable.name())) {
      return term;
    }
    return Term.variable(locals.computeIfAbsent(variable.name(), names::after));
  }
}
