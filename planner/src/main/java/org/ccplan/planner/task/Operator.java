package org.ccplan.planner.task;

import java.util.Arrays;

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

  public boolean causes(int literal) {
    return Arrays.binarySearch(effects, literal) >= 0;
  }
}
