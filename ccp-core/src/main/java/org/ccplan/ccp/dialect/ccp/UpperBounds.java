package org.ccplan.ccp.dialect.ccp;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.syntax.Guard;
import org.ccplan.ccp.syntax.Head;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Statement.Rule;
import org.ccplan.ccp.text.Budget;

/**
 * Splits a rule with {@code not l {...} u} into one with {@code not l {...}} and one with {@code
 * u+1 {...}}. The second depends positively on the elements, which clingo's negation does not.
 */
final class UpperBounds {
  private UpperBounds() {}

  static List<Rule> split(Rule rule, Budget budget) {
    if (rule.head() instanceof Head.Disjunction head && head.elements().isEmpty()) {
      return List.of(rule);
    }
    List<Rule> rules = new ArrayList<>(List.of(rule));
    for (int position = 0; position < rule.body().size(); position++) {
      if (rule.body().get(position) instanceof Literal.Cardinality count
          && count.sign() == Sign.NOT
          && !count.guards().isEmpty()) {
        rules = split(rules, position, count, budget);
      }
    }
    return rules;
  }

  private static List<Rule> split(
      List<Rule> rules, int position, Literal.Cardinality count, Budget budget) {
    List<Rule> copies = new ArrayList<>();
    for (Rule rule : rules) {
      if (copies.size() > budget.limits().groundSize() / 256) {
        throw Budget.tooLarge(
            rule.location(),
            "the negated bounds of this rule expand past the limit on the ground size");
      }
      for (Guard guard : count.guards()) {
        budget.poll();
        boolean upper =
            guard.relation() == Relation.LESS_EQUAL || guard.relation() == Relation.LESS;
        Guard kept = upper ? new Guard(guard.relation().negate(), guard.term()) : guard;
        List<Literal> body = new ArrayList<>(rule.body());
        body.set(
            position,
            new Literal.Cardinality(
                upper ? Sign.POSITIVE : Sign.NOT, count.elements(), List.of(kept)));
        copies.add(new Rule(rule.head(), body, rule.location()));
      }
    }
    return copies;
  }
}
