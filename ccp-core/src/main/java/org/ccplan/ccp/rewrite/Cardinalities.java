package org.ccplan.ccp.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.ccp.syntax.Head;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Literal.Conditional;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;

/** Says a cardinality literal as a count of tuples that identify its literals. */
final class Cardinalities extends Rewriter {
  @Override
  public Head head(Head head) {
    return head;
  }

  @Override
  public Literal literal(Literal literal) {
    return literal instanceof Literal.Cardinality count
        ? new Literal.Aggregate(
            count.sign(), Literal.Operation.COUNT, tuples(count.elements()), count.guards())
        : literal;
  }

  /** A tuple is a number for the predicate and sign, then the arguments: no term is built. */
  static List<Literal.Element> tuples(List<Conditional> elements) {
    Map<String, Integer> kinds = new HashMap<>();
    List<Literal.Element> tuples = new ArrayList<>();
    for (Conditional element : elements) {
      List<Term> arguments = Terms.of(element.literal());
      int kind = tuples.size();
      if (element.literal() instanceof Literal.Atomic atomic) {
        kind =
            kinds.computeIfAbsent(
                atomic.sign() + " " + atomic.atom().signature(), k -> tuples.size());
      } else {
        arguments = Terms.named(Terms.variables(arguments));
      }
      tuples.add(new Literal.Element(concat(List.of(Term.of(kind)), arguments), holds(element)));
    }
    return tuples;
  }

  /** Returns the condition together with the literal. */
  static List<Literal.Basic> holds(Conditional element) {
    return concat(element.condition(), List.of(element.literal()));
  }
}
