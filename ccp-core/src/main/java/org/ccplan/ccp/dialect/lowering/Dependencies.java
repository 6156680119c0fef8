package org.ccplan.ccp.dialect.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.ccplan.ccp.analysis.Components;
import org.ccplan.ccp.text.Budget;
import org.jspecify.annotations.Nullable;

/** Who depends on whom, among predicates or templates. */
public final class Dependencies<T> {
  private static final int LONGEST_SHOWN = 20;

  private final Budget budget;
  private final Map<T, Set<T>> needs = new LinkedHashMap<>();
  private @Nullable Map<T, Integer> components;

  public Dependencies(Budget budget) {
    this.budget = budget;
  }

  public void add(T dependent, T needed) {
    budget.tick();
    needs.computeIfAbsent(dependent, key -> new LinkedHashSet<>()).add(needed);
    components = null;
  }

  /** Whether the two are the same, or each depends on the other. */
  public boolean onOneCycle(T first, T second) {
    if (components == null) {
      components = components();
    }
    Integer component = components.get(first);
    return first.equals(second) || (component != null && component.equals(components.get(second)));
  }

  /** Returns a shortest chain of dependencies with both its ends; empty if there is none. */
  public List<T> chain(T from, T to) {
    Map<T, T> reachedFrom = new HashMap<>(Map.of(from, from));
    Deque<T> queue = new ArrayDeque<>(List.of(from));
    while (!queue.isEmpty() && !reachedFrom.containsKey(to)) {
      T node = queue.remove();
      for (T needed : needs.getOrDefault(node, Set.of())) {
        budget.tick();
        if (reachedFrom.putIfAbsent(needed, node) == null) {
          queue.add(needed);
        }
      }
    }
    List<T> chain = new ArrayList<>();
    // The start was reached from itself, so removing each link ends the walk there.
    for (T node = to; reachedFrom.containsKey(node); node = reachedFrom.remove(node)) {
      chain.add(node);
    }
    Collections.reverse(chain);
    return chain;
  }

  /** Spells the shortest cycle through one dependency, as {@code a -> b -> a}. */
  public String cycle(T dependent, T needed, Function<T, String> name) {
    List<T> chain = chain(needed, dependent);
    StringJoiner text = new StringJoiner(" -> ").add(name.apply(dependent));
    for (int i = 0; i < chain.size(); i++) {
      if (i < LONGEST_SHOWN || i == chain.size() - 1) {
        text.add(name.apply(chain.get(i)));
      } else if (i == LONGEST_SHOWN) {
        text.add("...");
      }
    }
    return text.toString();
  }

  private Map<T, Integer> components() {
    Components graph = new Components(budget);
    Map<T, Integer> nodes = new HashMap<>();
    for (Map.Entry<T, Set<T>> entry : needs.entrySet()) {
      int node = nodes.computeIfAbsent(entry.getKey(), key -> graph.addNode());
      for (T needed : entry.getValue()) {
        budget.tick();
        graph.addDependency(node, nodes.computeIfAbsent(needed, key -> graph.addNode()));
      }
    }
    int[] numbers = graph.number();
    nodes.replaceAll((key, node) -> numbers[node]);
    return nodes;
  }
}
