package org.ccplan.planner.task;

import org.ccplan.planner.base.Groups;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;

/**
 * What can lead to what, if nothing is ever undone. The nodes are the literals, the gates, the
 * operators and the conditional effects, in this order. A node is reached once enough of its inputs
 * are.
 */
public final class RelaxedGraph {
  private final Task task;
  private final int firstOperator;
  private final int[] need;
  private final IntList edges = new IntList();
  private final Groups outputs;
  private final Meter meter;

  private RelaxedGraph(Task task, boolean withActions, IntList extraEdges, Meter meter) {
    this.task = task;
    this.meter = meter;
    firstOperator = task.literals() + task.circuit().signedGates();
    int nodes = firstOperator;
    if (withActions) {
      nodes += task.operators().length + task.events().length;
      for (Operator operator : task.operators()) {
        nodes += operator.conditional().length;
      }
    }
    need = new int[nodes];
    for (int literal = 0; literal < task.literals(); literal++) {
      need[literal] = 1;
      if (task.isDerived(literal)) {
        connect(task.causes()[literal], literal);
      }
    }
    for (int i = 0; i < extraEdges.size(); i += 2) {
      connect(extraEdges.get(i), extraEdges.get(i + 1));
    }
    if (withActions) {
      addActions();
      for (int goal : task.goal()) {
        include(goal);
      }
    }
    outputs = Groups.of(nodes, edges);
  }

  /** Returns the graph of the static laws alone. */
  public static RelaxedGraph ofStaticLaws(Task task, Meter meter) {
    return new RelaxedGraph(task, false, new IntList(), meter);
  }

  /** Returns the whole graph, with further pairs of a formula and a literal that it leads to. */
  public static RelaxedGraph of(Task task, IntList extraEdges, Meter meter) {
    return new RelaxedGraph(task, true, extraEdges, meter);
  }

  private void addActions() {
    int node = firstOperator;
    int effectNode = firstOperator + task.operators().length;
    for (Operator operator : task.operators()) {
      need[node] = Math.max(1, operator.precondition().length);
      if (operator.precondition().length == 0) {
        connect(Circuit.TRUE, node);
      }
      for (int formula : operator.precondition()) {
        connect(formula, node);
      }
      for (int literal : operator.effects()) {
        edges.add(node, literal);
      }
      for (Effect effect : operator.conditional()) {
        addEffect(node, effect, effectNode++);
      }
      node++;
    }
    for (Effect event : task.events()) {
      addEffect(Circuit.TRUE, event, effectNode++);
    }
  }

  private void addEffect(int trigger, Effect effect, int node) {
    need[node] = 2;
    edges.add(trigger, node);
    connect(effect.condition(), node);
    for (int literal : effect.literals()) {
      edges.add(node, literal);
    }
  }

  private void connect(int formula, int target) {
    meter.spend(4);
    include(formula);
    edges.add(node(formula), target);
  }

  private void include(int formula) {
    if (Circuit.isGate(formula) && need[node(formula)] == 0) {
      Circuit circuit = task.circuit();
      need[node(formula)] = circuit.need(formula);
      for (int i = 0; i < circuit.size(formula); i++) {
        connect(circuit.input(formula, i), node(formula));
      }
    }
  }

  public int nodes() {
    return need.length;
  }

  public int node(int formula) {
    return Circuit.isGate(formula) ? task.literals() + Circuit.index(formula) : formula;
  }

  public int operatorNode(int operator) {
    return firstOperator + operator;
  }

  /** Returns how many inputs each node waits for. The caller must not change it. */
  public int[] need() {
    return need;
  }

  public Groups outputs() {
    return outputs;
  }

  /** Computes the edges in the other direction. */
  public Groups inputs() {
    return Groups.reversed(need.length, edges);
  }

  /**
   * Reaches a node and all that follows from it.
   *
   * @param missing for each node, the inputs that it still waits for; zero or less once reached
   * @param stack scratch space, empty before and after
   * @return the work done
   */
  public int reach(int start, int[] missing, IntList stack) {
    if (missing[start] <= 0) {
      return 1;
    }
    int work = 1;
    missing[start] = 0;
    stack.add(start);
    while (!stack.isEmpty()) {
      int node = stack.pop();
      int end = outputs.end(node);
      work += 1 + outputs.size(node);
      for (int i = outputs.start(node); i < end; i++) {
        if (--missing[outputs.at(i)] == 0) {
          stack.add(outputs.at(i));
        }
      }
    }
    return work;
  }
}
