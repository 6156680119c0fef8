package org.ccplan.ccp.dialect.ccp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Statement.Rule;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;

/** Adds each {@code #domain} atom to the body of the rules that use one of its variables. */
final class Domains {
  private Domains() {}

  static Rule apply(Rule rule, List<Atom> domains) {
    if (domains.isEmpty()) {
      return rule;
    }
    Set<String> used = new HashSet<>();
    new Rewriter() {
      @Override
      public Term term(Term term) {
        used.addAll(Terms.variables(term));
        return term;
      }
    }.rule(rule);
    used.remove("_");
    List<Literal> body = new ArrayList<>(rule.body());
    List<Atom> unused = new ArrayList<>(domains);
    for (int i = 0; i < unused.size(); i++) {
      Set<String> variables = Terms.variables(unused.get(i).arguments());
      if (!Collections.disjoint(variables, used)) {
        body.add(unused.remove(i).positive());
        used.addAll(variables);
        i = -1;
      }
    }
    return new Rule(rule.head(), body, rule.location());
  }
}
