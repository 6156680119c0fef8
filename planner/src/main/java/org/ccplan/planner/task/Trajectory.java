package org.ccplan.planner.task;

/**
 * A plan with one of its paths.
 *
 * @param steps the operators of each step, in the order in which they are printed
 * @param states the initial state, then the state after each step
 */
public record Trajectory(int[][] steps, long[][] states) {
  public int length() {
    return steps.length;
  }
}
