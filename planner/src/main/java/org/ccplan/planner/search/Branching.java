package org.ccplan.planner.search;

import java.util.Arrays;
import org.ccplan.planner.base.Bits;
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

  private final Task task;
  private final SearchTree tree;
  private final long[] previous;
  private int @Nullable [] previousStep;
  private int current;
  private @Nullable Fork fork;

  private Branching(Task task, Meter meter) {
    this.task = task;
    tree = new SearchTree(task.initial(), meter);
    previous = task.initial().clone();
  }

  /** Returns the first such step in a breadth-first search of limited work, or null. */
  public static @Nullable Fork find(Compiled compiled, long maxWork, Meter meter) {
    if (!compiled.traits().needsClosure()) {
      return null;
    }
    long end = meter.work() + maxWork;
    Branching search = new Branching(compiled.task(), meter);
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
    if (Arrays.equals(step, previousStep) && agreeOnFreeFluents(successor)) {
      fork = new Fork(tree.pathTo(current), step, previous, successor.clone());
      return false;
    }
    previousStep = step;
    System.arraycopy(successor, 0, previous, 0, previous.length);
    tree.add(successor, current, step, size);
    return true;
  }

  private boolean agreeOnFreeFluents(long[] successor) {
    for (int fluent = 1; fluent < task.fluents(); fluent++) {
      if (task.isFree(fluent) && Bits.get(previous, fluent) != Bits.get(successor, fluent)) {
        return false;
      }
    }
    return true;
  }
}
