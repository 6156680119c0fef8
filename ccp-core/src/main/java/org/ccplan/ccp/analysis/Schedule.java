package org.ccplan.ccp.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.ccp.rewrite.NormalProgram;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Statement.Rule;
import org.ccplan.ccp.text.Budget;

/** Puts rules in the order of grounding: each after all rules for what it reads, cycles aside. */
public final class Schedule {
  /**
   * Rules that are ground together.
   *
   * @param completed the predicates that no later rule derives
   */
  public record Component(List<Rule> rules, List<Signature> completed) {}

  private final Components graph;
  private final Map<Signature, Integer> nodes = new LinkedHashMap<>();

  private Schedule(Budget budget) {
    graph = new Components(budget);
  }

  /** Returns the components in order, the constraints last. */
  public static List<Component> of(List<Rule> rules, Budget budget) {
    Schedule schedule = new Schedule(budget);
    int[] ruleNodes = new int[rules.size()];
    for (int i = 0; i < ruleNodes.length; i++) {
      budget.tick();
      ruleNodes[i] = schedule.add(rules.get(i));
    }
    int[] numbers = schedule.graph.number();
    List<Component> components = new ArrayList<>();
    for (int i = 0; i <= numbers.length; i++) {
      components.add(new Component(new ArrayList<>(), new ArrayList<>()));
    }
    for (int i = 0; i < ruleNodes.length; i++) {
      int number = ruleNodes[i] < 0 ? numbers.length : numbers[ruleNodes[i]];
      components.get(number).rules().add(rules.get(i));
    }
    for (Map.Entry<Signature, Integer> node : schedule.nodes.entrySet()) {
      components.get(numbers[node.getValue()]).completed().add(node.getKey());
    }
    return components;
  }

  /** A rule with one head shares the node of its predicate; a constraint needs none. */
  private int add(Rule rule) {
    List<Atom> heads = rule.head().atoms();
    if (heads.isEmpty()) {
      NormalProgram.reads(rule).forEach(this::node);
      return -1;
    }
    int node = heads.size() == 1 ? node(heads.get(0)) : graph.addNode();
    for (Atom head : heads) {
      graph.addDependency(node(head), node);
    }
    for (Atom atom : NormalProgram.reads(rule)) {
      graph.addDependency(node, node(atom));
    }
    return node;
  }

  private int node(Atom atom) {
    Integer node = nodes.get(atom.signature());
    if (node == null) {
      node = graph.addNode();
      nodes.put(atom.signature(), node);
    }
    return node;
  }
}
