package org.ccplan.planner.task;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ccplan.planner.base.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Collects the conditions and effects of one operator at a time, and puts them in simplest form.
 */
public final class OperatorDraft {
  private static final Effect[] NO_EFFECTS = {};

  private final Circuit circuit;
  private final IntList precondition = new IntList();
  private final IntList effects = new IntList();

  /** Pairs of a literal and its condition. */
  private final IntList conditional = new IntList();

  private final IntList stack = new IntList();

  public OperatorDraft(Circuit circuit) {
    this.circuit = circuit;
  }

  public void require(int formula) {
    int from = precondition.size();
    circuit.conjuncts(formula, precondition);
    for (int i = from, end = precondition.size(); i < end; i++) {
      if (Circuit.isGate(precondition.get(i))) {
        requireCommonParts(precondition.get(i));
      }
    }
  }

  /** What every alternative of a disjunction needs is a precondition in its own right. */
  private void requireCommonParts(int gate) {
    if (circuit.need(gate) != 1) {
      return;
    }
    IntList common = new IntList();
    circuit.conjuncts(circuit.input(gate, 0), common);
    for (int i = 1; i < circuit.size(gate) && !common.isEmpty(); i++) {
      circuit.conjuncts(circuit.input(gate, i), stack);
      stack.sortDistinct(0);
      int kept = 0;
      for (int j = 0; j < common.size(); j++) {
        if (stack.containsSorted(common.get(j))) {
          common.set(kept++, common.get(j));
        }
      }
      common.truncate(kept);
      stack.clear();
    }
    precondition.addAll(common.toArray());
  }

  /** Adds an effect. Causing {@link Circuit#FALSE} makes the operator impossible. */
  public void cause(int literal, int condition) {
    if (literal == Circuit.FALSE) {
      require(condition ^ 1);
    } else if (literal != Circuit.TRUE && condition == Circuit.TRUE) {
      effects.add(literal);
    } else if (literal != Circuit.TRUE && condition != Circuit.FALSE) {
      conditional.add(literal, condition);
    }
  }

  /** Returns the operator, or null if it can never be taken, and starts a new draft. */
  public @Nullable Operator finish(int action, int cost) {
    precondition.sortDistinct(0);
    effects.sortDistinct(0);
    Effect[] rest = conditional.isEmpty() ? NO_EFFECTS : simplifyConditional();
    Operator operator =
        isContradictory(precondition) || isContradictory(effects)
            ? null
            : new Operator(action, precondition.toArray(), effects.toArray(), rest, cost);
    precondition.clear();
    effects.clear();
    conditional.clear();
    return operator;
  }

  private Effect[] simplifyConditional() {
    long[] byLiteral = sortedPairs(conditional);
    IntList open = new IntList();
    IntList alternatives = new IntList();
    for (int i = 0; i < byLiteral.length; i++) {
      int literal = (int) (byLiteral[i] >> 32);
      alternatives.add((int) byLiteral[i]);
      if (i + 1 == byLiteral.length || byLiteral[i + 1] >> 32 != literal) {
        int condition = givenPrecondition(circuit.or(alternatives, 0));
        if (condition == Circuit.TRUE) {
          effects.add(literal);
        } else if (condition != Circuit.FALSE) {
          open.add(condition, literal);
        }
      }
    }
    effects.sortDistinct(0);
    long[] byCondition = sortedPairs(open);
    List<Effect> result = new ArrayList<>();
    IntList literals = new IntList();
    for (int i = 0; i < byCondition.length; i++) {
      int condition = (int) (byCondition[i] >> 32);
      int literal = (int) byCondition[i];
      if (effects.containsSorted(literal ^ 1)) {
        require(condition ^ 1);
      } else if (!effects.containsSorted(literal)) {
        literals.add(literal);
      }
      boolean last = i + 1 == byCondition.length || byCondition[i + 1] >> 32 != condition;
      if (last && !literals.isEmpty()) {
        result.add(new Effect(condition, literals.toArray()));
        literals.clear();
      }
    }
    precondition.sortDistinct(0);
    return result.toArray(NO_EFFECTS);
  }

  private int givenPrecondition(int condition) {
    circuit.conjuncts(condition, stack);
    for (int i = 0; i < stack.size(); i++) {
      if (precondition.containsSorted(stack.get(i))) {
        stack.set(i, Circuit.TRUE);
      } else if (precondition.containsSorted(stack.get(i) ^ 1)) {
        stack.set(i, Circuit.FALSE);
      }
    }
    return circuit.and(stack, 0);
  }

  private static long[] sortedPairs(IntList pairs) {
    long[] packed = new long[pairs.size() / 2];
    for (int i = 0; i < packed.length; i++) {
      packed[i] = (long) pairs.get(2 * i) << 32 | pairs.get(2 * i + 1);
    }
    Arrays.sort(packed);
    return packed;
  }

  private static boolean isContradictory(IntList sorted) {
    int before = Circuit.TRUE;
    for (int i = 0; i < sorted.size(); i++) {
      if (sorted.get(i) == (before ^ 1)) {
        return true;
      }
      before = sorted.get(i);
    }
    return false;
  }
}
