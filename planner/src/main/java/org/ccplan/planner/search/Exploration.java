package org.ccplan.planner.search;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.lang.Steps;
import org.ccplan.planner.base.Deadline;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * Visits the reachable states in layers, by the least length of a plan through them. That is
 * breadth first unless earlier searches have left {@link GoalDistances}. If the states run out,
 * there is no plan. Where it lists the very steps that were asked for, each layer refutes a horizon
 * and the first goal state ends a shortest plan; on few states with long plans that is far quicker
 * than the solver.
 */
final class Exploration implements Worker {
  private static final long SLICE = 200_000;

  /** It is favoured if it can take the lead with so many times the work that the others did. */
  private static final long PATIENCE = 3;

  private final Compiled compiled;
  private final Findings findings;
  private final Meter meter;
  private final int[] goal;
  private final long[] state;
  private final SearchTree tree;
  private final GoalDistances distances;
  private final Pace pace = new Pace();

  /** For each state, the length of the shortest known way to it. */
  private final IntList depths = new IntList();

  /** By plan length, the states that wait for their visit, each with its depth at that time. */
  private final List<IntList> layers = new ArrayList<>();

  private @Nullable Expander expander;
  private boolean countsSteps;
  private int layer;
  private int current;
  private int goalState = -1;

  Exploration(Compiled compiled, Query query, Findings findings, Meter meter) {
    this.compiled = compiled;
    this.findings = findings;
    this.meter = meter;
    Task task = compiled.task();
    goal = task.goal();
    state = task.initial().clone();
    tree = new SearchTree(compiled, meter);
    distances = compiled.distances();
    countsSteps =
        !query.isBySolver() && (compiled.canListSets() || compiled.steps() == Steps.SEQUENTIAL);
    depths.add(0);
    enqueue(0, state);
  }

  /** Returns the memory that one search through states may hold. */
  static long memoryShare() {
    return Math.min(Runtime.getRuntime().maxMemory() / 6, 2L << 30);
  }

  /** Tells whether it lists the very steps that were asked for. */
  boolean countsSteps() {
    return countsSteps;
  }

  @Override
  public long work() {
    return meter.work();
  }

  @Override
  public long delay() {
    return distances.isEmpty() ? SLICE : 0;
  }

  @Override
  public double share() {
    if (!countsSteps) {
      return 1.0 / 16;
    }
    if (equals(findings.leader())) {
      return 4;
    }
    double toLead = pace.workFor(findings.refuted() + 2 - layer);
    return toLead < (double) (PATIENCE * (findings.work() - work())) ? 3 : 1.0 / 12;
  }

  @Override
  public boolean advance() {
    if (expander == null) {
      expander = newExpander();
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
    if (!more && isStuck()) {
      // Single actions reach the same states, so they can still show that there is no plan.
      countsSteps = false;
      expander = newExpander();
      tree.read(current, state);
      more = expander.expand(state);
    }
    return more && tree.bytes() + 12L * depths.size() < memoryShare();
  }

  private Expander newExpander() {
    boolean sets = compiled.isConcurrent() || (countsSteps && compiled.canListSets());
    Expander made = new Expander(compiled, sets, meter, this::visit);
    made.skipKnown(this::isNoShortcut);
    return made;
  }

  /** Tells, after the search has broken off, whether that was for too many ordered steps. */
  private boolean isStuck() {
    return countsSteps && compiled.needsOrder() && goalState < 0 && findings.proof() == null;
  }

  /** Leaves to later searches what the refuted horizons say about the states that it has met. */
  void remember(Deadline deadline) {
    Meter own = new Meter(deadline);
    for (int number = 0; countsSteps && number < depths.size(); number++) {
      int bound = findings.refuted() + 1 - depths.get(number);
      if (bound > 1) {
        own.spend(16);
        tree.read(number, state);
        distances.raise(state, bound);
      }
    }
  }

  private boolean expandNext(Expander transitions) {
    while (layers.get(layer).isEmpty()) {
      if (layer + 1 == layers.size()) {
        findings.prove(new Findings.Proof.Exhausted(tree.size()));
        return false;
      }
      layers.set(layer++, new IntList());
      pace.endLayer(work());
      if (countsSteps) {
        findings.refute(layer - 1, this);
      }
    }
    int depth = layers.get(layer).pop();
    current = layers.get(layer).pop();
    if (depth > depths.get(current)) {
      return true;
    }
    tree.read(current, state);
    return transitions.expand(state);
  }

  private boolean isNoShortcut(long[] successor) {
    int number = tree.find(successor);
    return number >= 0 && depths.get(number) <= depths.get(current) + 1;
  }

  private boolean visit(int[] step, int size, long[] successor) {
    int depth = depths.get(current) + 1;
    int number = tree.add(successor, current, step, size);
    if (number == depths.size()) {
      depths.add(depth);
      if (compiled.task().circuit().allHold(goal, successor)) {
        goalState = number;
        return false;
      }
      enqueue(number, successor);
    } else if (depth < depths.get(number)) {
      depths.set(number, depth);
      tree.link(number, current, step, size);
      enqueue(number, successor);
    }
    return true;
  }

  private void enqueue(int number, long[] reached) {
    int length = Math.max(layer, depths.get(number) + distances.of(reached));
    while (layers.size() <= length) {
      layers.add(new IntList());
    }
    layers.get(length).add(number, depths.get(number));
  }
}
