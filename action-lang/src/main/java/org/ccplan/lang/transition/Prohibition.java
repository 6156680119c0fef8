package org.ccplan.lang.transition;

import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Law;
import org.ccplan.lang.model.Pattern;
import org.ccplan.lang.query.Meter;
import org.ccplan.lang.query.Query;
import org.ccplan.lang.query.QueryBuilder;
import org.ccplan.lang.query.View;
import org.ccplan.lang.query.Vocabulary;

/** A law that no state, or no step, may satisfy the body of. */
final class Prohibition {
  final Law law;
  final QueryBuilder body;
  private final Query violations;

  Prohibition(Law law, Vocabulary vocabulary) {
    this.law = law;
    body = start(law, vocabulary);
    violations = body.build();
  }

  private static QueryBuilder start(Law law, Vocabulary vocabulary) {
    QueryBuilder builder = new QueryBuilder(vocabulary, law.parameters()).require(law.condition());
    if (law instanceof Law.Static rule) {
      builder.require(Formula.negate(rule.head())).requireInType(rule.head().pattern());
    } else if (law instanceof Law.Nonexecutable forbidden) {
      for (Pattern action : forbidden.actions()) {
        builder.requireStarted(action);
      }
    }
    return builder;
  }

  boolean isViolated(View view, Meter meter) {
    return violations.holds(view, Query.NO_INPUT, meter);
  }

  /** Returns the values of the parameters in an instance that is violated. */
  Binding witness(Vocabulary vocabulary, View view, Meter meter) {
    Query query = start(law, vocabulary).outputParameters(law.parameters()).build();
    long[] values = query.first(view, Query.NO_INPUT, meter).get(0);
    return new Binding(vocabulary, law.parameters(), values);
  }
}
