package org.ccplan.planner.search;

import java.util.Arrays;
import org.ccplan.planner.base.Groups;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.task.Circuit;
import org.ccplan.planner.task.RelaxedGraph;
import org.ccplan.planner.task.Task;
import org.ccplan.planner.task.Traits;

/**
 * Estimates the distance to the goal by a plan in which nothing is undone (Hoffmann and Nebel,
 * 2001), with each literal supported in the way of least additive cost.
 */
final class RelaxedPlan {
  static final int DEAD_END = Integer.MAX_VALUE;
  private static final int UNREACHED = 1 << 29;

  private final Meter meter;
  private final RelaxedGraph graph;
  private final Groups outputs;
  private final Groups inputs;
  private final int literals;
  private final int firstOperator;
  private final int firstEffect;
  private final int[] goalNodes;
  private final boolean[] isGoal;

  /** The literals that cost nothing in any state. */
  private final boolean[] given;

  /** For each node, the inputs that it waits for and its cost, side by side. */
  private final int[] cells;

  private final int[] freshCells;

  /** For a literal or a disjunction, the input that reached it. */
  private final int[] supporter;

  private final int[] markedIn;
  private final CostQueue open = new CostQueue();
  private final IntList stack = new IntList();
  private final IntList operators = new IntList();
  private final IntList purposes = new IntList();
  private int round;
  private int goalsLeft;
  private long work;

  RelaxedPlan(Task task, Traits traits, Meter meter) {
    this.meter = meter;
    literals = task.literals();
    given = new boolean[literals];
    IntList returns = new IntList();
    for (int literal = 0; literal < literals; literal++) {
      // A default value comes back only when the laws for the other value no longer apply.
      if (task.needsNoCause(literal)
          && task.isDerived(literal ^ 1)
          && !traits.isRecursive(literal >> 1)) {
        returns.add(task.causes()[literal ^ 1] ^ 1, literal);
      } else {
        given[literal] = task.needsNoCause(literal);
      }
    }
    graph = RelaxedGraph.of(task, returns, meter);
    outputs = graph.outputs();
    inputs = graph.inputs();
    firstOperator = graph.operatorNode(0);
    firstEffect = graph.operatorNode(task.operators().length);
    goalNodes = task.goal();
    isGoal = new boolean[firstOperator];
    for (int i = 0; i < goalNodes.length; i++) {
      goalNodes[i] = graph.node(goalNodes[i]);
      isGoal[goalNodes[i]] = true;
    }
    freshCells = new int[2 * graph.nodes()];
    for (int node = 0; node < graph.nodes(); node++) {
      freshCells[2 * node] = graph.need()[node];
      boolean isStep = node >= firstOperator && (node < firstEffect || operatorOf(node) < 0);
      freshCells[2 * node + 1] = node < literals ? UNREACHED : isStep ? 1 : 0;
    }
    cells = freshCells.clone();
    supporter = new int[firstOperator];
    markedIn = new int[graph.nodes()];
  }

  /** Returns the operator of an operator's node or an effect's, which is negative for an event. */
  private int operatorOf(int node) {
    return (node < firstEffect ? node : inputs.at(inputs.start(node))) - firstOperator;
  }

  /** Returns the operators of the last relaxed plan. */
  IntList operators() {
    return operators;
  }

  /** Returns, for each of those operators, the literal that it was chosen for. */
  IntList purposes() {
    return purposes;
  }

  int cost(int operator) {
    return cells[2 * (firstOperator + operator) + 1];
  }

  int evaluate(long[] state) {
    System.arraycopy(freshCells, 0, cells, 0, cells.length);
    work = cells.length / 8 + 2L * literals;
    open.clear();
    goalsLeft = goalNodes.length;
    for (int literal = 0; literal < literals; literal++) {
      if (given[literal] || Circuit.isTrue(literal, state)) {
        cells[2 * literal + 1] = 0;
        supporter[literal] = -1;
        stack.add(literal);
      }
    }
    while (!stack.isEmpty()) {
      settle(stack.pop(), 0);
    }
    for (int node = open.pop(); goalsLeft > 0 && node >= 0; node = open.pop()) {
      if (open.cost() == cells[2 * node + 1]) {
        work += 6;
        settle(node, open.cost());
      }
    }
    meter.spend(work);
    operators.clear();
    purposes.clear();
    return goalsLeft > 0 ? DEAD_END : extract();
  }

  private void settle(int node, int cost) {
    if (isGoal[node]) {
      goalsLeft--;
    }
    pass(node, cost);
  }

  private void pass(int node, int cost) {
    int[] cell = cells;
    int[] targets = outputs.values();
    int start = outputs.start(node);
    int end = outputs.end(node);
    work += end - start;
    for (int i = start; i < end; i++) {
      int target = targets[i];
      if (target < literals) {
        if (cost < cell[2 * target + 1]) {
          cell[2 * target + 1] = cost;
          supporter[target] = node;
          open.add(cost, target);
        }
      } else if (cell[2 * target] > 0) {
        int sum = Math.min(cell[2 * target + 1] + cost, UNREACHED - 1);
        cell[2 * target + 1] = sum;
        if (--cell[2 * target] == 0) {
          if (target >= firstOperator) {
            pass(target, sum);
          } else {
            supporter[target] = node;
            open.add(sum, target);
          }
        }
      }
    }
  }

  private int extract() {
    if (++round == Integer.MAX_VALUE) {
      Arrays.fill(markedIn, 0);
      round = 1;
    }
    int events = 0;
    for (int node : goalNodes) {
      mark(node);
    }
    while (!stack.isEmpty()) {
      int node = stack.pop();
      meter.spend(8);
      if (node >= firstOperator || graph.need()[node] > 1) {
        markReachedInputs(node);
      } else if (supporter[node] >= 0) {
        int support = supporter[node];
        if (support >= firstOperator && markedIn[support] != round) {
          int operator = operatorOf(support);
          if (operator < 0) {
            events++;
          } else if (markedIn[firstOperator + operator] != round) {
            mark(firstOperator + operator);
            operators.add(operator);
            purposes.add(node);
          }
        }
        mark(support);
      }
    }
    return operators.size() + events;
  }

  private void markReachedInputs(int node) {
    int missing = graph.need()[node];
    for (int i = inputs.start(node); i < inputs.end(node) && missing > 0; i++) {
      int input = inputs.at(i);
      if (input < literals ? cells[2 * input + 1] < UNREACHED : cells[2 * input] == 0) {
        mark(input);
        missing--;
      }
    }
  }

  private void mark(int node) {
    if (markedIn[node] != round) {
      markedIn[node] = round;
      stack.add(node);
    }
  }
}
