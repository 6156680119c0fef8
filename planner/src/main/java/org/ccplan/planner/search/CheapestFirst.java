package org.ccplan.planner.search;

import java.util.Arrays;
import org.ccplan.planner.base.Heap;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.task.Trajectory;
import org.jspecify.annotations.Nullable;

/** Dijkstra's search through the states that are cheaper to reach than the best plan so far. */
final class CheapestFirst implements Worker {
  private static final long SLICE = 500_000;

  private final Compiled compiled;
  private final Query query;
  private final int[] weights;
  private final Findings findings;
  private final Meter meter;
  private final int[] goal;
  private final long[] state;
  private final SearchTree tree;
  private final Heap open = new Heap();
  private long[] distance = new long[64];
  private @Nullable Expander expander;
  private long bound;
  private int current;

  CheapestFirst(Compiled compiled, Query query, int[] weights, Findings findings, Meter meter) {
    this.compiled = compiled;
    this.query = query;
    this.weights = weights;
    this.findings = findings;
    this.meter = meter;
    goal = compiled.task().goal();
    state = compiled.task().initial().clone();
    tree = new SearchTree(compiled, meter);
    open.add(0, 0);
  }

  @Override
  public long work() {
    return meter.work();
  }

  @Override
  public boolean advance() {
    if (expander == null) {
      expander = new Expander(compiled, meter, this::visit);
    }
    bound = findings.weight();
    int known = tree.size();
    boolean more = true;
    for (long end = meter.work() + SLICE; more && meter.work() < end; ) {
      more = expandNext(expander);
    }
    findings.countStates(tree.size() - known);
    return more && tree.bytes() + open.bytes() + 8L * distance.length < Exploration.memoryShare();
  }

  private boolean expandNext(Expander transitions) {
    if (open.isEmpty() || open.leastKey() >= bound) {
      findings.proveBestWithin(Query.NO_HORIZON);
      return false;
    }
    long key = open.leastKey();
    current = open.pop();
    meter.spend(32);
    if (key > distance[current]) {
      return true;
    }
    tree.read(current, state);
    if (!compiled.task().circuit().allHold(goal, state)) {
      return transitions.expand(state);
    }
    Trajectory plan = new Replay(compiled, meter).clean(tree.pathTo(current));
    if (plan.length() <= query.maxHorizon()) {
      findings.offer(plan);
      findings.proveBestWithin(Query.NO_HORIZON);
    }
    return false;
  }

  private boolean visit(int[] step, int size, long[] successor) {
    long total = distance[current];
    for (int i = 0; i < size; i++) {
      total += weights[step[i]];
    }
    if (total >= bound) {
      return true;
    }
    int fresh = tree.size();
    int number = tree.add(successor, current, step, size);
    if (number == distance.length) {
      distance = Arrays.copyOf(distance, 2 * number);
    }
    if (number == fresh || total < distance[number]) {
      if (number != fresh) {
        tree.link(number, current, step, size);
      }
      distance[number] = total;
      open.add(total, number);
    }
    return true;
  }
}
