package org.ccplan.lang;

import java.util.List;

/**
 * The states that are reachable from the initial one, and the steps between them.
 *
 * @param states the states in breadth-first order; the first is the initial state
 * @param edges the transitions, except waiting that changes nothing
 * @param goals the numbers of the goal states
 * @param complete false if a limit left out a state or an edge
 */
public record StateGraph(
    List<State> states, List<Edge> edges, List<Integer> goals, boolean complete) {
  /** Copies the lists. */
  public StateGraph {
    states = List.copyOf(states);
    edges = List.copyOf(edges);
    goals = List.copyOf(goals);
  }

  /**
   * A transition.
   *
   * @param from the number of the state before
   * @param step the actions
   * @param to the number of the state after
   */
  public record Edge(int from, List<Atom> step, int to) {
    /** Copies the step. */
    public Edge {
      step = List.copyOf(step);
    }
  }
}
