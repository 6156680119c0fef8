package org.ccplan.lang;

import java.util.List;

/** The verdict on a plan. */
public sealed interface Validation {
  /** Returns the states of a path along the plan, from the initial state as far as it gets. */
  List<State> states();

  /**
   * Some path along the plan ends in the goal.
   *
   * @param states that path, with one more state than the plan has steps
   * @param guaranteed whether it is proved that every path takes each step and ends in the goal
   * @param cost the sum of the actions' costs
   */
  record Valid(List<State> states, boolean guaranteed, long cost) implements Validation {
    /** Copies the states. */
    public Valid {
      states = List.copyOf(states);
    }
  }

  /**
   * No path along the plan ends in the goal.
   *
   * @param step the step that fails, from 1; the plan's length if only its end is wrong
   * @param fault why it fails on the path that gets furthest
   * @param states that path
   */
  record Invalid(int step, Fault fault, List<State> states) implements Validation {
    /** Copies the states. */
    public Invalid {
      states = List.copyOf(states);
    }
  }
}
