package org.ccplan.planner.search;

import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.base.StateTable;
import org.ccplan.planner.task.Trajectory;

/** The states that a search has met, each with the step that led to it. State 0 is the root. */
final class SearchTree {
  private final StateTable states;
  private final int words;
  private final Meter meter;

  /** For each state its parent, and where its step starts in {@link #steps}. */
  private final IntList links = new IntList();

  /** Steps, each as its size and its operators. */
  private final IntList steps = new IntList();

  SearchTree(Compiled compiled, Meter meter) {
    long[] root = compiled.task().initial();
    this.meter = meter;
    words = root.length;
    states = new StateTable(compiled.traits().keyFluents(compiled.task()));
    add(root, -1, new int[0], 0);
  }

  int size() {
    return states.size();
  }

  long bytes() {
    return states.bytes() + 6L * (links.size() + steps.size());
  }

  /** Returns the number of the state with the same key fluents, or -1. */
  int find(long[] state) {
    meter.spend(12L + 2L * words);
    return states.find(state);
  }

  /** Returns the number of a state. A new one is linked to its parent. */
  int add(long[] state, int parent, int[] step, int size) {
    meter.spend(16L + 2L * words);
    int number = states.intern(state);
    if (2 * number == links.size()) {
      links.add(0, 0);
      link(number, parent, step, size);
    }
    return number;
  }

  void link(int state, int parent, int[] step, int size) {
    links.set(2 * state, parent);
    links.set(2 * state + 1, steps.size());
    steps.add(size);
    for (int i = 0; i < size; i++) {
      steps.add(step[i]);
    }
  }

  int parent(int state) {
    return links.get(2 * state);
  }

  void read(int state, long[] into) {
    states.read(state, into);
  }

  Trajectory pathTo(int end) {
    int length = 0;
    for (int state = end; state != 0; state = parent(state)) {
      length++;
    }
    int[][] taken = new int[length][];
    long[][] passed = new long[length + 1][words];
    for (int time = length, state = end; time > 0; time--, state = parent(state)) {
      int start = links.get(2 * state + 1);
      taken[time - 1] = new int[steps.get(start)];
      System.arraycopy(steps.items(), start + 1, taken[time - 1], 0, steps.get(start));
      read(state, passed[time]);
    }
    read(0, passed[0]);
    return new Trajectory(taken, passed);
  }
}
