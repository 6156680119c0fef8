package org.ccplan.planner.search;

import org.ccplan.planner.task.Trajectory;
import org.jspecify.annotations.Nullable;

/**
 * What a search is asked for.
 *
 * @param minHorizon no shorter horizon is asked about, so any plan within it will do
 * @param maxHorizon no longer plan counts
 * @param increment how a linear search grows the horizon
 * @param weights what each operator adds to the sum that is minimised, if one is
 * @param maxWork the search gives up after so much work
 */
public record Query(
    Strategy strategy,
    int minHorizon,
    int maxHorizon,
    int increment,
    int @Nullable [] weights,
    int threads,
    long seed,
    long maxWork) {

  public static final int NO_HORIZON = Integer.MAX_VALUE;

  /** The order in which horizons are tried. */
  public enum Strategy {
    LINEAR,
    BINARY,
    FAST,
    /** As {@link #LINEAR}, with plans and refutations from the solver alone. */
    LINEAR_BY_SOLVER,
    /** As {@link #LINEAR}, without the solver where the search through states counts steps. */
    LINEAR_BY_STATES,
    /** As {@link #FAST}, with plans from the solver alone. */
    FAST_BY_SOLVER,
    /** As {@link #FAST}, with the width search in the place of the greedy one and the solver. */
    FAST_BY_WIDTH
  }

  boolean wantsShortest() {
    return switch (strategy) {
      case LINEAR, BINARY, LINEAR_BY_SOLVER, LINEAR_BY_STATES -> true;
      case FAST, FAST_BY_SOLVER, FAST_BY_WIDTH -> false;
    };
  }

  /** Returns how many solvers a fast search runs beside its two searches through states. */
  int fastSolvers() {
    return Math.max(1, threads - 2);
  }

  boolean isBySolver() {
    return strategy == Strategy.LINEAR_BY_SOLVER || strategy == Strategy.FAST_BY_SOLVER;
  }

  long weight(Trajectory plan) {
    long sum = 0;
    for (int[] step : plan.steps()) {
      for (int operator : step) {
        sum += weights == null ? 0 : weights[operator];
      }
    }
    return sum;
  }
}
