package org.ccplan.planner.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ccplan.planner.base.Bits;
import org.ccplan.planner.base.Heap;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.task.Circuit;
import org.ccplan.planner.task.Task;

/**
 * Best-first width search (Lipovetzky and Geffner, 2017), one action a step. It prefers states that
 * are {@linkplain Novelty new} among those with as many open goals and as much of a relaxed plan
 * done. That plan is renewed only when a goal is gained, so a state costs far less than in the
 * greedy search, and it crosses the plateaus where that one is stuck.
 */
final class WidthSearch implements Deferred.Search {
  private static final int NO_PLAN = -1;

  // What it notes for each state, side by side.
  private static final int OPEN_GOALS = 0;
  private static final int CLASS = 1;
  private static final int PLAN = 2;
  private static final int FIELDS = 3;

  /** The fluents that a relaxed plan makes true, and the state for which it was made. */
  private record Guide(int state, long[] fluents) {}

  private final Compiled compiled;
  private final Task task;
  private final Meter meter;
  private final SearchTree tree;
  private final Expander expander;
  private final RelaxedPlan relaxed;
  private final Features features;
  private final Novelty novelty;
  private final int[] goal;
  private final Heap open = new Heap();
  private final IntList notes = new IntList();
  private final List<Guide> guides = new ArrayList<>();
  private final long[] state;
  private final long[] ancestor;

  // The features of the current state and of its successor, and an empty set of them.
  private final long[] own;
  private final long[] next;
  private final long[] none;

  /** The fluents of the current state's guide that the way to that state has made true. */
  private final long[] done;

  private int current;
  private int goalState = -1;

  WidthSearch(Compiled compiled, Meter meter) {
    this.compiled = compiled;
    this.task = compiled.task();
    this.meter = meter;
    tree = new SearchTree(compiled, meter);
    expander = new Expander(compiled, false, meter, this::visit);
    expander.skipKnown(successor -> tree.find(successor) >= 0);
    relaxed = new RelaxedPlan(task, compiled.traits(), meter);
    features = new Features(task, compiled.traits(), meter);
    novelty = new Novelty(features.count(), Exploration.memoryShare() / 4, meter);
    goal = task.goal();
    state = Bits.ofSize(task.fluents());
    ancestor = state.clone();
    own = Bits.ofSize(features.count());
    next = own.clone();
    none = own.clone();
    done = state.clone();
    note(openGoals(task.initial()), -1, NO_PLAN);
    open.add(0, 0);
  }

  @Override
  public boolean advance(long work, Findings findings) {
    int known = tree.size();
    for (long end = meter.work() + work; goalState < 0 && !open.isEmpty() && meter.work() < end; ) {
      meter.spend(32);
      current = open.pop();
      tree.read(current, state);
      if (noted(current, PLAN) != NO_PLAN || makeGuide()) {
        collectDone();
        features.read(state, own);
        expander.expand(state);
      }
    }
    findings.countStates(tree.size() - known);
    if (goalState >= 0) {
      findings.offer(new Replay(compiled, meter).compress(tree.pathTo(goalState)));
    }
    long bytes = tree.bytes() + open.bytes() + novelty.bytes() + 6L * notes.size();
    bytes += (long) guides.size() * Long.BYTES * state.length;
    return goalState < 0 && !open.isEmpty() && bytes < Exploration.memoryShare();
  }

  /** Returns false if the current state is a dead end. */
  private boolean makeGuide() {
    if (relaxed.evaluate(state) == RelaxedPlan.DEAD_END) {
      return false;
    }
    long[] fluents = Bits.ofSize(task.fluents());
    for (int i = 0; i < relaxed.operators().size(); i++) {
      want(relaxed.purposes().get(i), fluents);
      for (int literal : task.operators()[relaxed.operators().get(i)].effects()) {
        want(literal, fluents);
      }
    }
    notes.set(FIELDS * current + PLAN, guides.size());
    guides.add(new Guide(current, fluents));
    return true;
  }

  private void want(int literal, long[] fluents) {
    if ((literal & 1) == 0 && !Circuit.isTrue(literal, state)) {
      Bits.set(fluents, literal >> 1);
    }
  }

  private void collectDone() {
    Guide guide = guides.get(noted(current, PLAN));
    Arrays.fill(done, 0);
    for (int number = current; number != guide.state(); number = tree.parent(number)) {
      meter.spend(8L + done.length);
      tree.read(number, ancestor);
      for (int word = 0; word < done.length; word++) {
        done[word] |= ancestor[word] & guide.fluents()[word];
      }
    }
  }

  private boolean visit(int[] step, int size, long[] successor) {
    int number = tree.add(successor, current, step, size);
    if (FIELDS * number < notes.size()) {
      return true;
    }
    int left = openGoals(successor);
    boolean gains = left < noted(current, OPEN_GOALS);
    int kind = novelty.classOf(left, gains ? 0 : progress(successor));
    note(left, kind, gains ? NO_PLAN : noted(current, PLAN));
    if (left == 0) {
      goalState = number;
      return false;
    }
    features.read(successor, next);
    long width = novelty.record(kind, next, kind == noted(current, CLASS) ? own : none);
    open.add(width << 56 | (long) left << 32 | number, number);
    return true;
  }

  private int progress(long[] successor) {
    long[] wanted = guides.get(noted(current, PLAN)).fluents();
    int count = 0;
    for (int word = 0; word < done.length; word++) {
      count += Long.bitCount(done[word] | (successor[word] & wanted[word]));
    }
    return count;
  }

  private int openGoals(long[] reached) {
    meter.spend(24L + goal.length + 2L * reached.length);
    int count = 0;
    for (int part : goal) {
      count += task.circuit().holds(part, reached) ? 0 : 1;
    }
    return count;
  }

  private void note(int openGoals, int kind, int plan) {
    notes.add(openGoals, kind);
    notes.add(plan);
  }

  private int noted(int number, int field) {
    return notes.get(FIELDS * number + field);
  }
}
