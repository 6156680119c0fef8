package org.ccplan.planner.encode;

import java.util.Arrays;
import org.ccplan.ccp.sat.Loops;
import org.ccplan.planner.base.Components;
import org.ccplan.planner.base.Groups;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.base.Tuples;
import org.ccplan.planner.task.Circuit;
import org.ccplan.planner.task.Effect;
import org.ccplan.planner.task.Invariants;
import org.ccplan.planner.task.Operator;
import org.ccplan.planner.task.RelaxedGraph;
import org.ccplan.planner.task.Task;
import org.ccplan.planner.task.Traits;

/**
 * Writes S' = Cn(E ∪ K): what is caused holds, and what holds has a cause or needs none. That is
 * the completion of tl with one variable for a fluent and its negation; recursive static laws add
 * loops whose nodes are literals of either sign.
 */
final class Causes {
  private final Task task;
  private final Circuit circuit;
  private final Clauses clauses;
  private final Meter meter;

  /** Pairs of a literal and something other than a static law that lets it hold. */
  private final IntList supports = new IntList();

  private Causes(Task task, Clauses clauses, Meter meter) {
    this.task = task;
    this.circuit = task.circuit();
    this.clauses = clauses;
    this.meter = meter;
  }

  /**
   * Writes the clauses and returns the loops.
   *
   * @param goal the literal of the goal. After a goal state, fleeting literals need no cause. The
   *     state can then stay as it is, so later steps never constrain a plan that ended earlier.
   */
  static Loops write(
      Task task, Traits traits, Invariants invariants, int goal, Clauses clauses, Meter meter) {
    Causes causes = new Causes(task, clauses, meter);
    causes.writeEffects(invariants);
    for (int literal = 2; literal < task.literals(); literal++) {
      if (task.isInertial(literal)) {
        causes.supports.add(literal, Clauses.before(literal));
      } else if (traits.isFleeting(literal)) {
        causes.supports.add(literal, Clauses.before(goal));
      }
    }
    Groups supportsOf = Groups.of(task.literals(), causes.supports);
    causes.writeCompletion(supportsOf);
    return traits.needsClosure()
        ? causes.loops(traits.staticLaws(), supportsOf)
        : Loops.builder().build();
  }

  /** Operators with the same effect under the same condition share one trigger. */
  private void writeEffects(Invariants invariants) {
    Tuples kinds = new Tuples();
    IntList triggers = new IntList();
    for (int index = 0; index < task.operators().length; index++) {
      if (!invariants.canTake(index)) {
        continue;
      }
      Operator operator = task.operators()[index];
      for (int literal : operator.effects()) {
        clauses.implies(clauses.operator(index), literal);
        if (task.achieves(operator, literal)) {
          supports.add(literal, clauses.operator(index));
        }
      }
      for (Effect effect : operator.conditional()) {
        for (int literal : effect.literals()) {
          meter.spend(8);
          triggers.add(kinds.intern(literal, effect.condition()), clauses.operator(index));
        }
      }
    }
    Groups triggersOf = Groups.of(kinds.size(), triggers);
    for (int kind = 0; kind < kinds.size(); kind++) {
      triggers.clear();
      for (int i = triggersOf.start(kind); i < triggersOf.end(kind); i++) {
        triggers.add(triggersOf.at(i));
      }
      writeConditional(clauses.any(triggers), kinds.get(kind, 1), kinds.get(kind, 0));
    }
    for (Effect event : task.events()) {
      int due = Clauses.before(clauses.of(event.condition()));
      for (int literal : event.literals()) {
        clauses.implies(due, literal);
        supports.add(literal, due);
      }
    }
  }

  private void writeConditional(int trigger, int condition, int literal) {
    int held = Clauses.before(clauses.of(condition));
    boolean inertial = task.isInertial(literal);
    if (task.needsNoCause(literal) || (inertial && (condition | 1) == (literal | 1))) {
      // Either the literal needs no support here, or it needs one only where the condition held.
      clauses.add(trigger ^ 1, held ^ 1, literal);
      if (inertial && condition != literal) {
        supports.add(literal, trigger);
      }
    } else {
      int active = clauses.all(trigger, held);
      clauses.implies(active, literal);
      supports.add(literal, active);
    }
  }

  private void writeCompletion(Groups supportsOf) {
    IntList bodies = new IntList();
    for (int literal = 2; literal < task.literals(); literal++) {
      bodies.clear();
      circuit.disjuncts(task.causes()[literal], bodies);
      for (int i = 0; i < bodies.size(); i++) {
        bodies.set(i, clauses.of(bodies.get(i)));
        clauses.implies(bodies.get(i), literal);
      }
      if (!task.needsNoCause(literal)) {
        for (int i = supportsOf.start(literal); i < supportsOf.end(literal); i++) {
          bodies.add(supportsOf.at(i));
        }
        bodies.add(literal ^ 1);
        clauses.add(bodies.toArray());
      }
    }
  }

  private Loops loops(RelaxedGraph graph, Groups supportsOf) {
    IntList edges = new IntList();
    Groups outputs = graph.outputs();
    for (int node = 0; node < graph.nodes(); node++) {
      for (int i = outputs.start(node); i < outputs.end(node); i++) {
        if (node >= task.literals() || !task.needsNoCause(node)) {
          edges.add(node, outputs.at(i));
        }
      }
    }
    meter.spend(8L * edges.size());
    Recursion recursion =
        new Recursion(graph, new Components(Groups.of(graph.nodes(), edges)), supportsOf);
    for (int literal = 2; literal < task.literals(); literal++) {
      if (recursion.components.isCyclic(literal)) {
        recursion.node(literal);
      }
    }
    return recursion.finish();
  }

  /** The literals on a cycle, and the disjunctions inside their bodies, as nodes of loops. */
  private final class Recursion {
    private final RelaxedGraph graph;
    private final Components components;
    private final Groups supportsOf;
    private final Loops.Builder loops = Loops.builder();
    private final int[] numbers;
    private final IntList formulas = new IntList();

    Recursion(RelaxedGraph graph, Components components, Groups supportsOf) {
      this.graph = graph;
      this.components = components;
      this.supportsOf = supportsOf;
      numbers = new int[graph.nodes()];
      Arrays.fill(numbers, -1);
    }

    int node(int formula) {
      if (numbers[graph.node(formula)] < 0) {
        numbers[graph.node(formula)] = loops.addNode(clauses.of(formula));
        formulas.add(formula);
      }
      return numbers[graph.node(formula)];
    }

    Loops finish() {
      IntList bodies = new IntList();
      IntList outside = new IntList();
      for (int node = 0; node < formulas.size(); node++) {
        int formula = formulas.get(node);
        circuit.disjuncts(Circuit.isGate(formula) ? formula : task.causes()[formula], bodies);
        while (!bodies.isEmpty()) {
          addBody(node, bodies.pop(), components.of(graph.node(formula)));
        }
        if (!Circuit.isGate(formula)) {
          for (int i = supportsOf.start(formula); i < supportsOf.end(formula); i++) {
            outside.add(supportsOf.at(i));
          }
          if (!outside.isEmpty()) {
            loops.addSupport(node, clauses.anyHere(outside));
          }
          outside.clear();
        }
      }
      return loops.build();
    }

    private void addBody(int node, int body, int component) {
      IntList parts = new IntList();
      IntList needed = new IntList();
      circuit.conjuncts(body, parts);
      meter.spend(16L * parts.size());
      while (!parts.isEmpty()) {
        int part = parts.pop();
        if (components.of(graph.node(part)) == component) {
          needed.add(node(part));
        }
      }
      loops.addSupport(node, clauses.of(body), needed.toArray());
    }
  }
}
