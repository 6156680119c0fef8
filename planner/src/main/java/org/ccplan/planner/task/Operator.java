package org.ccplan.planner.task;

import java.util.Arrays;
import org.ccplan.planner.base.IntList;

/**
 * A ground action.
 *
 * @param action its number in the vocabulary, which pruning leaves alone
 * @param precondition sorted formulas that must all hold, so the literals come first
 * @param effects sorted literals that it always causes
 */
public record Operator(
    int action, int[] precondition, int[] effects, Effect[] conditional, int cost) {

  public boolean requires(int literal) {
    return Arrays.binarySearch(precondition, literal) >= 0;
  }

  /** Adds the literals whose loss could make it impossible, or change which effects it has. */
  public void addReliance(Circuit circuit, IntList literals) {
    for (int formula : precondition) {
      circuit.leaves(formula, literals);
    }
    for (Effect effect : conditional) {
      circuit.leaves(effect.condition(), literals);
      circuit.leaves(effect.condition() ^ 1, literals);
    }
  }

  public boolean causes(int literal) {
    return Arrays.binarySearch(effects, literal) >= 0;
  }
}
