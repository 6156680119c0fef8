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
    return bounds.isEmpty();
  }

  /** Returns the bound for a state that is no goal state. */
  int of(long[] state) {
    int number = bounds.isEmpty() ? -1 : states.find(state);
    return number < 0 || number >= bounds.size() ? 1 : bounds.get(number);
  }

  void raise(long[] state, int bound) {
    boolean hasRoom =
        states.size() == bounds.size()
            && states.bytes() < Math.min(MAX_BYTES, Exploration.memoryShare() / 4);
    int number = hasRoom ? states.intern(state) : states.find(state);
    if (hasRoom && number == bounds.size()) {
      bounds.add(bound);
    } else if (number >= 0 && number < bounds.size()) {
      bounds.set(number, Math.max(bound, bounds.get(number)));
    }
  }
}
