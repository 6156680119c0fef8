package org.ccplan.lang.transition;

import org.ccplan.lang.model.Law;
import org.ccplan.lang.model.Pattern;
import org.ccplan.lang.query.Query;
import org.ccplan.lang.query.QueryBuilder;
import org.ccplan.lang.query.Vocabulary;

/** A static law with a literal as its head. Its query finds the heads that are not yet known. */
final class Rule {
  final Law.Static law;
  final int table;
  final boolean present;
  final QueryBuilder body;
  final Query newHeads;

  Rule(Law.Static law, Vocabulary vocabulary) {
    this.law = law;
    table = vocabulary.fluent(law.head().pattern().name());
    present = vocabulary.stored(table, law.head().positive());
    body = heads(vocabulary).requireNew(law.head());
    newHeads = body.build();
  }

  /** Starts a query for the heads of all instances whose condition holds. */
  QueryBuilder heads(Vocabulary vocabulary) {
    Pattern head = law.head().pattern();
    return new QueryBuilder(vocabulary, law.parameters())
        .require(law.condition())
        .requireInType(head)
        .output(head.arguments());
  }
}
