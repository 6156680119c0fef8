package org.ccplan.planner.task;

import java.util.BitSet;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;

/** The literals and operators that relaxed reachability cannot rule out. */
public final class Reachability {
  private static final BitSet NONE = new BitSet();

  private final Task task;
  private final RelaxedGraph graph;
  private final BitSet seeds;
  private final int[] missing;

  private Reachability(Task task, RelaxedGraph graph, BitSet seeds, BitSet banned, Meter meter) {
    this.task = task;
    this.graph = graph;
    this.seeds = seeds;
    missing = graph.need().clone();
    for (int i = banned.nextSetBit(0); i >= 0; i = banned.nextSetBit(i + 1)) {
      missing[graph.operatorNode(i)] = Integer.MAX_VALUE;
    }
    IntList stack = new IntList();
    for (int literal = 0; literal < task.literals(); literal++) {
      if (Circuit.isTrue(literal, task.initial())
          || task.needsNoCause(literal)
          || seeds.get(literal)) {
        meter.spend(graph.reach(literal, missing, stack));
      }
    }
  }

  /** Starts from the initial state and from further literals that other states may have. */
  public static Reachability of(Task task, BitSet seeds, Meter meter) {
    RelaxedGraph graph = RelaxedGraph.of(task, new IntList(), meter);
    return new Reachability(task, graph, seeds, NONE, meter);
  }

  /** Returns what is reachable from one other state. */
  public Reachability startingAt(long[] state, Meter meter) {
    return new Reachability(task.with(state, task.subgoals()), graph, NONE, NONE, meter);
  }

  /** Returns what stays reachable if some operators are never taken. */
  Reachability without(BitSet operators, Meter meter) {
    return new Reachability(task, graph, seeds, operators, meter);
  }

  public boolean canTake(int operator) {
    return missing[graph.operatorNode(operator)] <= 0;
  }

  public boolean canHold(int formula) {
    if (!Circuit.isGate(formula)) {
      return missing[formula] <= 0;
    }
    Circuit circuit = task.circuit();
    int possible = 0;
    for (int i = 0; i < circuit.size(formula); i++) {
      possible += canHold(circuit.input(formula, i)) ? 1 : 0;
    }
    return possible >= circuit.need(formula);
  }
}
