package org.ccplan.planner.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.task.Task;
import org.ccplan.planner.task.Trajectory;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a reachable step whose outcome static laws leave open. Successors that differ in a free
 * fluent do not count: that is what the user asked for.
 */
public final class Branching {
  /** A step with two outcomes, and the way to the state where it is taken. */
  public record Fork(Trajectory path, int[] step, long[] first, long[] second) {}

  private final SearchTree tree;
  private final BitSet freeFluents = new BitSet();

  /** The successors of the present step, by the values of their free fluents. */
  private final Map<BitSet, long[]> outcomes = new HashMap<>();

  private int @Nullable [] previousStep;
  private int current;
  private @Nullable Fork fork;

  private Branching(Compiled compiled, Meter meter) {
    Task task = compiled.task();
    tree = new SearchTree(compiled, meter);
    for (int fluent = 1; fluent < task.fluents(); fluent++) {
      freeFluents.set(fluent, task.isFree(fluent));
    }
  }

  /** Returns the first such step in a breadth-first search of limited work, or null. */
  public static @Nullable Fork find(Compiled compiled, long maxWork, Meter meter) {
    if (compiled.traits().isDefinite()) {
      return null;
    }
    long end = meter.work() + maxWork;
    Branching search = new Branching(compiled, meter);
    Expander expander = new Expander(compiled, meter, search::visit);
    long[] state = compiled.task().initial().clone();
    for (boolean more = true; more && search.current < search.tree.size(); search.current++) {
      search.tree.read(search.current, state);
      search.previousStep = null;
      more = expander.expand(state) && meter.work() < end;
    }
    return search.fork;
  }

  private boolean visit(int[] operators, int size, long[] successor) {
    int[] step = Arrays.copyOf(operators, size);
    if (!Arrays.equals(step, previousStep)) {
      previousStep = step;
      outcomes.clear();
    }
    BitSet choice = BitSet.valueOf(successor);
    choice.and(freeFluents);
    long[] other = outcomes.put(choice, successor.clone());
    if (other != null) {
      fork = new Fork(tree.pathTo(current), step, other, successor.clone());
      return false;
    }
    tree.add(successor, current, step, size);
    return true;
  }
}
