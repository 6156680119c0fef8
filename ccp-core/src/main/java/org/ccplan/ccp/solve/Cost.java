package org.ccplan.ccp.solve;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ccplan.ccp.sat.Solver;

/** A constant plus the positive weights of the true ones among some solver literals. */
final class Cost {
  /** No variable is here with both signs. */
  private final Map<Integer, Long> terms = new LinkedHashMap<>();

  private long constant;

  Cost copy() {
    Cost copy = new Cost();
    copy.terms.putAll(terms);
    copy.constant = constant;
    return copy;
  }

  /** Adds a term with a weight of either sign. */
  void add(int literal, long weight) {
    if (literal <= Solver.FALSE) {
      constant = Math.addExact(constant, literal == Solver.TRUE ? weight : 0);
      return;
    }
    long ifTrue = Math.addExact(weight, weight(literal));
    long ifFalse = weight(literal ^ 1);
    long always = Math.min(ifTrue, ifFalse);
    constant = Math.addExact(constant, always);
    set(literal, ifTrue - always);
    set(literal ^ 1, ifFalse - always);
  }

  private void set(int literal, long weight) {
    if (weight == 0) {
      terms.remove(literal);
    } else {
      terms.put(literal, weight);
    }
  }

  long weight(int literal) {
    return terms.getOrDefault(literal, 0L);
  }

  /** No assignment costs less. */
  long constant() {
    return constant;
  }

  int[] literals() {
    int[] literals = new int[terms.size()];
    int size = 0;
    for (int literal : terms.keySet()) {
      literals[size++] = literal;
    }
    return literals;
  }

  /** The weights in the order of {@link #literals}. */
  long[] weights() {
    long[] weights = new long[terms.size()];
    int size = 0;
    for (long weight : terms.values()) {
      weights[size++] = weight;
    }
    return weights;
  }

  long value(Portfolio model) {
    long value = constant;
    for (Map.Entry<Integer, Long> term : terms.entrySet()) {
      if (model.isTrue(term.getKey())) {
        value = Math.addExact(value, term.getValue());
      }
    }
    return value;
  }
}
