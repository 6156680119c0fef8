package org.ccplan.ccp.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.ccp.rewrite.NormalProgram;
import org.ccplan.ccp.rewrite.Normalizer;
import org.ccplan.ccp.rewrite.Pools;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Guard;
import org.ccplan.ccp.syntax.Head;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Literal.Basic;
import org.ccplan.ccp.syntax.Literal.Conditional;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Statement.Rule;
import org.ccplan.ccp.text.Budget;

/**
 * The strict omega-stratification of a program as written. A choice depends negatively on itself,
 * and the literal before a colon on its conditions. Predicates below omega are domain predicates.
 */
public final class Strata {
  public static final int OMEGA = Integer.MAX_VALUE;

  private record Arc(int from, int to, boolean negative) {}

  private final Components graph;
  private final Map<Signature, Integer> nodes = new LinkedHashMap<>();
  private final List<Arc> arcs = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();
  private final Map<Signature, Integer> levels = new LinkedHashMap<>();

  private Strata(Budget budget) {
    graph = new Components(budget);
  }

  public static Strata of(List<Statement> statements, Budget budget) {
    Strata strata = new Strata(budget);
    for (Statement statement : statements) {
      Rule written = Normalizer.asRule(statement);
      for (Rule rule : written == null ? List.<Rule>of() : Pools.expand(written, budget)) {
        budget.tick();
        strata.add(rule);
      }
    }
    strata.assign();
    return strata;
  }

  /** Returns the stratum of a predicate. */
  public int of(Signature predicate) {
    return levels.getOrDefault(predicate, 0);
  }

  /** Returns the stratum of each predicate, in the order of first occurrence. */
  public Map<Signature, Integer> levels() {
    return Collections.unmodifiableMap(levels);
  }

  List<Rule> rules() {
    return rules;
  }

  private void add(Rule rule) {
    rules.add(rule);
    List<Atom> heads = new ArrayList<>(rule.head().atoms());
    heads.removeIf(head -> NormalProgram.isInternal(head.name()));
    boolean chooses =
        !(rule.head() instanceof Atom)
            && !(rule.head() instanceof Head.Disjunction head && head.elements().size() == 1);
    for (Atom head : heads) {
      arcs(chooses ? List.of(head) : List.of(), head, true);
    }
    for (Conditional element : rule.head().conditionals()) {
      conditions(heads, element);
    }
    for (Literal literal : rule.body()) {
      add(heads, literal);
    }
  }

  private void add(List<Atom> heads, Literal literal) {
    if (literal instanceof Basic basic) {
      arcs(heads, basic, false);
    } else if (literal instanceof Conditional conditional) {
      arcs(heads, conditional.literal(), false);
      conditions(heads, conditional);
    } else if (literal instanceof Literal.Cardinality count) {
      for (Conditional element : count.elements()) {
        arcs(heads, element.literal(), !isLowerBound(count.sign(), count.guards()));
        conditions(heads, element);
      }
    } else if (literal instanceof Literal.Aggregate aggregate) {
      boolean monotone =
          isLowerBound(aggregate.sign(), aggregate.guards())
              && aggregate.operation() != Literal.Operation.MIN
              && aggregate.operation() != Literal.Operation.SUM;
      for (Literal.Element element : aggregate.elements()) {
        element.condition().forEach(condition -> arcs(heads, condition, !monotone));
      }
    }
  }

  private static boolean isLowerBound(Sign sign, List<Guard> guards) {
    return sign == Sign.POSITIVE
        && guards.stream()
            .allMatch(
                g -> g.relation() == Relation.GREATER || g.relation() == Relation.GREATER_EQUAL);
  }

  private void conditions(List<Atom> heads, Conditional element) {
    List<Atom> dependents = new ArrayList<>(heads);
    if (element.literal() instanceof Literal.Atomic main
        && !NormalProgram.isInternal(main.atom().name())) {
      node(main.atom());
      dependents.add(main.atom());
    }
    element.condition().forEach(condition -> arcs(dependents, condition, true));
  }

  private void arcs(List<Atom> dependents, Basic literal, boolean negative) {
    if (literal instanceof Literal.Atomic atomic) {
      arcs(dependents, atomic.atom(), negative || atomic.sign() != Sign.POSITIVE);
    }
  }

  private void arcs(List<Atom> dependents, Atom prerequisite, boolean negative) {
    int to = node(prerequisite);
    for (Atom dependent : dependents) {
      arcs.add(new Arc(node(dependent), to, negative));
      graph.addDependency(node(dependent), to);
    }
  }

  private int node(Atom atom) {
    return nodes.computeIfAbsent(atom.signature(), signature -> graph.addNode());
  }

  private void assign() {
    int[] component = graph.number();
    int[] level = new int[component.length];
    arcs.sort(Comparator.comparingInt(arc -> component[arc.from()]));
    for (Arc arc : arcs) {
      int from = component[arc.from()];
      int to = component[arc.to()];
      if (from == to ? arc.negative() : level[to] == OMEGA) {
        level[from] = OMEGA;
      } else if (from != to) {
        level[from] = Math.max(level[from], level[to] + 1);
      }
    }
    nodes.forEach((signature, node) -> levels.put(signature, level[component[node]]));
  }
}
