package org.ccplan.planner.search;

import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.StateTable;

/**
 * Lower bounds on the steps from states to the goal, which one search leaves for the next. If the
 * goal is n steps from the start and a state is k, the goal is at least n - k from that state
 * (Koenig and Likhachev's Adaptive A*, 2005).
 */
final class GoalDistances {
  private static final long MAX_BYTES = 32L << 20;

  private final StateTable states;
  private final IntList bounds = new IntList();

  GoalDistances(long[] keyFluents) {
    states = new StateTable(keyFluents);
  }

  boolean isEmpty() {
    return states.size() == 0;
  }

  /** Returns the bound for a state that is no goal state. */
  int of(long[] state) {
    int number = isEmpty() ? -1 : states.find(state);
    return number < 0 ? 1 : bounds.get(number);
  }

  void raise(long[] state, int bound) {
    int number = states.find(state);
    if (number >= 0) {
      bounds.set(number, Math.max(bound, bounds.get(number)));
    } else if (states.bytes() < Math.min(MAX_BYTES, Exploration.memoryShare() / 4)) {
      // In this order every state has its bound, even if the memory runs out half way.
      bounds.truncate(states.size());
      bounds.add(bound);
      states.intern(state);
    }
  }
}
