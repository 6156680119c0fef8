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
  private static final double FLATTENING = 0.85;

  /** It is favoured if it can take the lead with so many times the work that the others did. */
  private static final long PATIENCE = 3;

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

  /** The work at the start of this layer, that of the last, and its ratio to the one before. */
  private long layerStart;

  private double layerWork = 1;
  private double growth = 1;

  Exploration(Compiled compiled, Query query, Findings findings, Meter meter) {
    this.compiled = compiled;
    this.findings = findings;
    this.meter = meter;
    Task task = compiled.task();
    goal = task.goal();
    state = task.initial().clone();
    tree = new SearchTree(compiled, meter);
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
    if (!countsSteps) {
      return 1.0 / 16;
    }
    if (equals(findings.leader())) {
      return 8;
    }
    return workToLead() < (double) (PATIENCE * (findings.work() - work())) ? 3 : 1.0 / 8;
  }

  /** Estimates the work of passing the others. Layers grow ever more slowly as states run out. */
  private double workToLead() {
    double total = 0;
    double layer = layerWork;
    double factor = Math.max(1, growth);
    for (int ahead = findings.refuted() + 1 - depth; ahead > 0; ahead--) {
      factor = Math.pow(factor, FLATTENING);
      layer *= factor;
      total += layer;
    }
    return total;
  }

  @Override
  public boolean advance() {
    if (expander == null) {
      expander = new Expander(compiled, meter, this::visit);
      expander.skipStatesOf(tree);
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
      growth = (double) (work() - layerStart) / layerWork;
      layerWork = (double) Math.max(1, work() - layerStart);
      layerStart = work();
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
