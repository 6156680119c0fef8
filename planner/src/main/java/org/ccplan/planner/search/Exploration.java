package org.ccplan.planner.search;

import org.ccplan.lang.Steps;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * Visits the reachable states breadth first. If they run out, there is no plan. Where it lists the
 * very steps that were asked for, each layer refutes a horizon and the first goal state ends a
 * shortest plan; on few states with long plans that is far quicker than the solver.
 */
final class Exploration implements Worker {
  private static final long SLICE = 200_000;

  private final Compiled compiled;
  private final Findings findings;
  private final Meter meter;
  private final int[] goal;
  private final long[] state;
  private final boolean countsSteps;
  private final SearchTree tree;
  private @Nullable Expander expander;
  private int next;
  private int depth;
  private int layerEnd = 1;
  private int goalState = -1;

  Exploration(Compiled compiled, Query query, Findings findings, Meter meter) {
    this.compiled = compiled;
    this.findings = findings;
    this.meter = meter;
    Task task = compiled.task();
    goal = task.goal();
    state = task.initial().clone();
    tree = new SearchTree(state, meter);
    countsSteps =
        !query.isBySolver() && (compiled.isConcurrent() || compiled.steps() == Steps.SEQUENTIAL);
  }

  /** Returns the memory that one search through states may hold. */
  static long memoryShare() {
    return Math.min(Runtime.getRuntime().maxMemory() / 6, 2L << 30);
  }

  @Override
  public long work() {
    return meter.work();
  }

  @Override
  public long delay() {
    return SLICE;
  }

  @Override
  public double share() {
    return equals(findings.leader()) ? 6 : countsSteps ? 1.0 / 4 : 1.0 / 16;
  }

  @Override
  public boolean advance() {
    if (expander == null) {
      expander = new Expander(compiled, meter, this::visit);
    }
    int known = tree.size();
    boolean more = true;
    for (long end = meter.work() + SLICE; more && meter.work() < end; ) {
      more = expandNext(expander);
    }
    findings.countStates(tree.size() - known);
    if (goalState >= 0 && countsSteps) {
      findings.offer(new Replay(compiled, meter).clean(tree.pathTo(goalState)));
    }
    return more && tree.bytes() < memoryShare();
  }

  private boolean expandNext(Expander transitions) {
    if (next == tree.size()) {
      findings.prove(new Findings.Proof.Exhausted(tree.size()));
      return false;
    }
    if (next == layerEnd) {
      layerEnd = tree.size();
      depth++;
      if (countsSteps) {
        findings.refute(depth, this);
      }
    }
    tree.read(next, state);
    boolean complete = transitions.expand(state);
    next++;
    return complete;
  }

  private boolean visit(int[] step, int size, long[] successor) {
    int fresh = tree.size();
    if (tree.add(successor, next, step, size) == fresh
        && compiled.task().circuit().allHold(goal, successor)) {
      goalState = fresh;
    }
    return goalState < 0;
  }
}
