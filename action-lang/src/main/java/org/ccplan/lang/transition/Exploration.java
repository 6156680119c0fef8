package org.ccplan.lang.transition;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.lang.StateGraph;
import org.ccplan.lang.Steps;
import org.ccplan.lang.query.Meter;
import org.jspecify.annotations.Nullable;

/** Builds the graph of the reachable states, breadth first. */
public final class Exploration {
  /** The most sets of several actions that are tried in one state, the smaller ones first. */
  private static final int MOST_SETS = 4096;

  private final Dynamics dynamics;
  private final Steps kind;
  private final int maxStates;
  private final Meter meter;
  private final List<Snapshot> states = new ArrayList<>();
  private final Map<Snapshot, Integer> numbers = new HashMap<>();
  private final List<StateGraph.Edge> edges = new ArrayList<>();
  private boolean complete = true;

  public Exploration(Dynamics dynamics, Steps kind, int maxStates) {
    this.dynamics = dynamics;
    this.kind = dynamics.resolve(kind);
    this.maxStates = maxStates;
    this.meter = dynamics.meter();
  }

  public StateGraph graph() {
    states.add(dynamics.initial);
    numbers.put(dynamics.initial, 0);
    List<Integer> goals = new ArrayList<>();
    for (int number = 0; number < states.size(); number++) {
      expand(number);
      if (dynamics.problem.hasGoal() && dynamics.isGoal(states.get(number), meter)) {
        goals.add(number);
      }
    }
    return new StateGraph(List.copyOf(states), edges, goals, complete);
  }

  private void expand(int number) {
    Snapshot from = states.get(number);
    List<Instance> possible = dynamics.possible(from, meter);
    Deque<List<Instance>> sets = new ArrayDeque<>(List.of(List.of()));
    int tried = 0;
    while (!sets.isEmpty()) {
      List<Instance> set = sets.remove();
      // What the actions themselves rule out, a larger set cannot mend.
      if (new Move(from, set, meter).refusal() != null) {
        continue;
      }
      follow(number, set);
      int first = set.isEmpty() ? 0 : possible.indexOf(set.get(set.size() - 1)) + 1;
      for (int i = first; i < possible.size() && (set.isEmpty() || kind != Steps.SEQUENTIAL); i++) {
        if (!set.isEmpty() && tried++ >= MOST_SETS) {
          complete = false;
          break;
        }
        List<Instance> larger = new ArrayList<>(set);
        larger.add(possible.get(i));
        sets.add(larger);
      }
    }
  }

  private void follow(int number, List<Instance> set) {
    Snapshot from = states.get(number);
    Successors successors = Successors.of(from, set, meter);
    int unlisted = 0;
    for (Snapshot to = successors.next(); to != null; to = successors.next()) {
      List<Instance> order = admit(from, set, to);
      if (order != null && (numbers.containsKey(to) || states.size() < maxStates)) {
        link(number, order, to);
      } else if (order != null || ++unlisted > MOST_SETS) {
        complete = false;
        return;
      }
    }
  }

  private @Nullable List<Instance> admit(Snapshot from, List<Instance> set, Snapshot to) {
    Orders orders = new Orders(from, set, to, meter);
    try {
      if (kind == Steps.EXISTS) {
        return orders.workingOrder();
      }
      return orders.harm(kind) == null ? set : null;
    } catch (Meter.Exhausted e) {
      complete = false;
      return null;
    }
  }

  private void link(int from, List<Instance> step, Snapshot state) {
    if (numbers.putIfAbsent(state, states.size()) == null) {
      states.add(state);
    }
    int to = numbers.getOrDefault(state, 0);
    if (to != from || !step.isEmpty()) {
      edges.add(new StateGraph.Edge(from, step.stream().map(Instance::atom).toList(), to));
    }
  }
}
