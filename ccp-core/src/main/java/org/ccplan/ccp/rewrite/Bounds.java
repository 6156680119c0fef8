package org.ccplan.ccp.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Statement.Rule;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Lets a variable that nothing else binds range over the integers between its bounds, as in {@code
 * 0 < X, X < Y, Y < 9}.
 */
final class Bounds {
  private Bounds() {}

  static Rule enumerate(Rule rule) {
    List<Literal.Comparison> tests = new ArrayList<>();
    for (Literal literal : rule.body()) {
      if (literal instanceof Literal.Comparison test && test.relation() != Relation.EQUAL) {
        tests.add(test);
        tests.add(
            new Literal.Comparison(
                /* left= */ test.right(), test.relation().flip(), /* right= */ test.left()));
      }
    }
    if (tests.isEmpty()) {
      return rule;
    }
    List<Literal> body = new ArrayList<>(rule.body());
    Set<String> unbound = Terms.globals(rule);
    unbound.removeAll(Binding.of(rule).bound());
    for (String name : unbound) {
      Term from = bound(name, Relation.GREATER, Relation.GREATER_EQUAL, tests);
      Term to = bound(name, Relation.LESS, Relation.LESS_EQUAL, tests);
      if (from != null && to != null) {
        body.add(
            new Literal.Comparison(
                Term.variable(name), Relation.EQUAL, new Term.Interval(from, to)));
      }
    }
    return new Rule(rule.head(), body, rule.location());
  }

  /** Follows comparisons in one direction to an integer. Any bound will do: the tests remain. */
  private static @Nullable Term bound(
      String start, Relation strict, Relation weak, List<Literal.Comparison> tests) {
    List<String> reached = new ArrayList<>(List.of(start));
    for (int i = 0; i < reached.size(); i++) {
      for (Literal.Comparison test : tests) {
        if ((test.relation() == strict || test.relation() == weak)
            && test.left() instanceof Term.Variable left
            && left.name().equals(reached.get(i))) {
          if (test.right() instanceof Term.Int) {
            return test.right();
          } else if (test.right() instanceof Term.Variable next && !reached.contains(next.name())) {
            reached.add(next.name());
          }
        }
      }
    }
    return null;
  }
}
