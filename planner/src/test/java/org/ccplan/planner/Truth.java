package org.ccplan.planner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.ccplan.lang.Atom;
import org.ccplan.lang.Problem;
import org.ccplan.lang.Simulator;
import org.ccplan.lang.State;
import org.ccplan.lang.Steps;

/** Answers by plain search of the transition system, which shares no code with the planner. */
final class Truth {
  static final int NONE = -1;

  private record Node(State state, long distance, int steps) {}

  private Truth() {}

  static int fewestSteps(Problem problem, Steps steps) {
    return (int) least(problem, steps, step -> 1, Integer.MAX_VALUE);
  }

  /** Dijkstra's search, over pairs of a state and a time if the horizon is limited. */
  static long least(Problem problem, Steps steps, ToLongFunction<List<Atom>> weight, int horizon) {
    Simulator simulator = Simulator.of(problem);
    PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingLong(Node::distance));
    Set<List<Object>> closed = new HashSet<>();
    open.add(new Node(problem.initialState(), 0, 0));
    while (!open.isEmpty()) {
      Node node = open.poll();
      if (simulator.isGoal(node.state())) {
        return node.distance();
      }
      int time = horizon == Integer.MAX_VALUE ? 0 : node.steps();
      if (node.steps() == horizon || !closed.add(List.of(node.state(), time))) {
        continue;
      }
      for (List<Atom> step : subsets(simulator.possibleActions(node.state()), steps)) {
        for (State next : simulator.successors(node.state(), step)) {
          open.add(new Node(next, node.distance() + weight.applyAsLong(step), node.steps() + 1));
        }
      }
    }
    return NONE;
  }

  private static List<List<Atom>> subsets(List<Atom> actions, Steps steps) {
    List<List<Atom>> subsets = new ArrayList<>(List.of(List.of()));
    for (Atom action : actions) {
      for (int i = steps == Steps.SEQUENTIAL ? 0 : subsets.size() - 1; i >= 0; i--) {
        List<Atom> larger = new ArrayList<>(subsets.get(i));
        larger.add(action);
        subsets.add(larger);
      }
    }
    return subsets;
  }

  /** Tells whether actions, each as a step of its own, can lead from one state to another. */
  static boolean worksInOrder(Simulator simulator, State from, List<Atom> order, State to) {
    if (order.isEmpty()) {
      return from.equals(to);
    }
    return simulator.successors(from, order.subList(0, 1)).stream()
        .anyMatch(next -> worksInOrder(simulator, next, order.subList(1, order.size()), to));
  }

  static List<List<Atom>> permutations(List<Atom> actions) {
    if (actions.size() <= 1) {
      return List.of(actions);
    }
    List<List<Atom>> all = new ArrayList<>();
    for (List<Atom> rest : permutations(actions.subList(1, actions.size()))) {
      for (int place = 0; place <= rest.size(); place++) {
        List<Atom> order = new ArrayList<>(rest);
        order.add(place, actions.get(0));
        all.add(order);
      }
    }
    return all;
  }
}
