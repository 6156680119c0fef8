package org.ccplan.ccp.dialect.aspcore;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccplan.ccp.dialect.lowering.Kinds;
import org.ccplan.ccp.dialect.lowering.Parts;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of values that each argument of each predicate can have. Most arguments have one kind,
 * and then ASP-Core's comparisons and aggregates mean what the engine's do, with no tests of kind.
 */
final class ArgumentKinds {
  private final Map<Signature, int[]> kinds = new HashMap<>();
  private final Budget budget;

  ArgumentKinds(List<Statement.Rule> rules, Budget budget) {
    this.budget = budget;
    Map<Signature, List<Integer>> readers = new HashMap<>();
    Deque<Integer> queue = new ArrayDeque<>();
    boolean[] queued = new boolean[rules.size()];
    for (int i = 0; i < rules.size(); i++) {
      budget.tick();
      if (rules.get(i).body().isEmpty()) {
        derive(rules.get(i));
        continue;
      }
      for (Literal literal : rules.get(i).body()) {
        for (Atom atom : Parts.atoms(literal)) {
          readers.computeIfAbsent(atom.signature(), key -> new ArrayList<>()).add(i);
        }
      }
      queue.add(i);
      queued[i] = true;
    }
    while (!queue.isEmpty()) {
      budget.tick();
      int next = queue.remove();
      queued[next] = false;
      for (Signature grown : derive(rules.get(next))) {
        for (int reader : readers.getOrDefault(grown, List.of())) {
          if (!queued[reader]) {
            queued[reader] = true;
            queue.add(reader);
          }
        }
      }
    }
  }

  /** Adds the kinds in a rule's head, and returns the predicates that gained one. */
  private List<Signature> derive(Statement.Rule rule) {
    Map<String, Integer> variables = ofVariables(rule.body(), Map.of());
    List<Signature> grown = new ArrayList<>();
    for (Atom atom : Parts.atoms(rule.head())) {
      int[] known = of(atom.signature());
      boolean grew = false;
      for (int i = 0; i < known.length; i++) {
        int wider = known[i] | Kinds.of(atom.arguments().get(i), variables);
        grew |= wider != known[i];
        known[i] = wider;
      }
      if (grew) {
        grown.add(atom.signature());
      }
    }
    return grown;
  }

  private int[] of(Signature signature) {
    return kinds.computeIfAbsent(signature, key -> new int[key.arity()]);
  }

  /** Returns the kinds that the variables of a conjunction have whenever it holds. */
  Map<String, Integer> ofVariables(List<? extends Literal> literals, Map<String, Integer> outer) {
    budget.tick();
    Map<String, Integer> variables = new HashMap<>();
    for (String name : outer.isEmpty() ? Set.<String>of() : Parts.variablesOfAll(literals)) {
      variables.put(name, outer.getOrDefault(name, Kinds.ANY));
    }
    for (Atom atom : Parts.positiveAtoms(literals)) {
      int[] known = of(atom.signature());
      for (int i = 0; i < known.length; i++) {
        if (atom.arguments().get(i) instanceof Term.Variable variable) {
          narrow(variables, variable.name(), known[i]);
        }
      }
    }
    for (Literal literal : literals) {
      narrow(variables, CoreSafety.computedBy(literal), Kinds.INTEGER);
      if (literal instanceof Literal.Aggregate aggregate) {
        narrow(variables, CoreSafety.assignedBy(aggregate), ofValue(aggregate, variables));
      }
    }
    return variables;
  }

  /** Returns the kinds that the value of an aggregate can have. */
  int ofValue(Literal.Aggregate aggregate, Map<String, Integer> variables) {
    return switch (aggregate.operation()) {
      case MIN, MAX -> ofElements(aggregate, variables) & ~Kinds.COMPOUND;
      case COUNT, SUM, SUM_PLUS -> Kinds.INTEGER;
    };
  }

  /** Returns the kinds of the values that an aggregate ranges over. */
  int ofElements(Literal.Aggregate aggregate, Map<String, Integer> variables) {
    int found = 0;
    for (Literal.Element element : aggregate.elements()) {
      Term first = element.tuple().get(0);
      found |=
          Kinds.of(first, variables) & Kinds.of(first, ofVariables(element.condition(), variables));
    }
    return found;
  }

  private static void narrow(Map<String, Integer> variables, @Nullable String name, int allowed) {
    if (name != null) {
      variables.put(name, variables.getOrDefault(name, Kinds.ANY) & allowed);
    }
  }
}
