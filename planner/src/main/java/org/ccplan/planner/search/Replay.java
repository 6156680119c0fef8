package org.ccplan.planner.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ccplan.lang.Steps;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.task.Task;
import org.ccplan.planner.task.Trajectory;
import org.ccplan.planner.task.Transitions;
import org.jspecify.annotations.Nullable;

/** Runs plans on the ground task, to check the order of their steps and to remove what is idle. */
final class Replay {
  /** Where steps have several successors, this many paths are followed. */
  private static final int MAX_PATHS = 32;

  /** A larger {@code forall} step is tried with each action first and with each action last. */
  private static final int MAX_PERMUTED = 5;

  private static final int MAX_PACKED = 64;

  private record Path(@Nullable Path before, int[] step, long[] state, int length) {}

  private final Compiled compiled;
  private final Task task;
  private final Transitions transitions;
  private final int[] goal;
  private final IntList applicable = new IntList();

  Replay(Compiled compiled, Meter meter) {
    this.compiled = compiled;
    task = compiled.task();
    transitions = new Transitions(task, compiled.traits(), meter);
    goal = task.goal();
  }

  /**
   * Removes the actions and idle steps that the goal does not need. An action goes together with
   * the later ones that are then impossible, so a detour goes as a whole.
   */
  Trajectory clean(Trajectory plan) {
    Trajectory best = plan;
    for (boolean shrunk = true; shrunk; ) {
      shrunk = false;
      List<Path> prefixes = List.of(new Path(null, new int[0], best.states()[0], 0));
      for (int time = 0, position = 0; time < best.length(); ) {
        int[] step = best.steps()[time];
        Trajectory shorter = without(best, prefixes, time, position);
        if (shorter != null) {
          best = shorter;
          shrunk = true;
          position = 0;
        } else if (++position >= step.length) {
          prefixes = advance(prefixes, step, best.states()[++time], false);
          position = 0;
        }
      }
    }
    return best;
  }

  /** Tries the plan without one action of a step, or without that step if it is idle. */
  private @Nullable Trajectory without(Trajectory plan, List<Path> prefixes, int at, int position) {
    List<Path> paths = prefixes;
    for (int time = at; time < plan.length() && !paths.isEmpty(); time++) {
      int[] step = plan.steps()[time];
      if (time > at || step.length > 0) {
        int[] taken = time > at ? step : without(step, position);
        paths = advance(paths, taken, plan.states()[time + 1], true);
      }
      for (Path path : paths) {
        if (task.circuit().allHold(goal, path.state()) && isOrderly(path)) {
          return trajectory(path);
        }
      }
    }
    return null;
  }

  /** Cleans a plan of one action a step, and puts as many actions into a step as it can. */
  Trajectory compress(Trajectory plan) {
    return clean(pack(clean(plan)));
  }

  /** Joins neighbouring steps of one action each, where the joint step reaches the same state. */
  private Trajectory pack(Trajectory plan) {
    int largest = compiled.steps() == Steps.FORALL ? MAX_PERMUTED : MAX_PACKED;
    if (compiled.steps() == Steps.SEQUENTIAL) {
      return plan;
    }
    Path path = new Path(null, new int[0], plan.states()[0], 0);
    for (int time = 0; time < plan.length(); time++) {
      int[] step = plan.steps()[time];
      long[] target = plan.states()[time + 1];
      Path start = path.before();
      if (start != null && step.length == 1 && path.step().length < largest) {
        int[] joint = Arrays.copyOf(path.step(), path.step().length + 1);
        joint[joint.length - 1] = step[0];
        if (reaches(advance(List.of(start), joint, target, false), target)
            && isOrderly(start.state(), joint, target)) {
          path = start;
          step = joint;
        }
      }
      path = new Path(path, step, target, path.length() + 1);
    }
    return trajectory(path);
  }

  private static int[] without(int[] step, int position) {
    int[] rest = Arrays.copyOf(step, step.length - 1);
    System.arraycopy(step, position + 1, rest, position, rest.length - position);
    return rest;
  }

  /** Takes a step on each path. Impossible actions are left out if lenient, and end it if not. */
  private List<Path> advance(List<Path> paths, int[] step, long[] hint, boolean lenient) {
    List<Path> next = new ArrayList<>(1);
    for (Path path : paths) {
      applicable.clear();
      for (int operator : step) {
        if (transitions.isApplicable(operator, path.state())) {
          applicable.add(operator);
        }
      }
      int[] taken = applicable.size() == step.length ? step : applicable.toArray();
      if (taken.length == 0 && lenient && compiled.traits().restsWhenIdle()) {
        next.add(new Path(path, taken, path.state(), path.length() + 1));
      } else if (next.size() < MAX_PATHS && (lenient || taken.length == step.length)) {
        transitions.forEachSuccessor(
            path.state(),
            taken,
            taken.length,
            hint,
            state -> {
              if (!reaches(next, state)) {
                next.add(new Path(path, taken, state.clone(), path.length() + 1));
              }
              return next.size() < MAX_PATHS;
            });
      }
    }
    return next;
  }

  private static boolean reaches(List<Path> paths, long[] state) {
    for (Path path : paths) {
      if (Arrays.equals(path.state(), state)) {
        return true;
      }
    }
    return false;
  }

  private static Trajectory trajectory(Path end) {
    int[][] steps = new int[end.length()][];
    long[][] states = new long[end.length() + 1][];
    for (Path path = end; path != null; path = path.before()) {
      states[path.length()] = path.state();
      if (path.length() > 0) {
        steps[path.length() - 1] = path.step();
      }
    }
    return new Trajectory(steps, states);
  }

  private boolean isOrderly(Path end) {
    if (compiled.traits().hasOnlyDirectEffects() && !compiled.traits().hasConditionalEffects()) {
      return true;
    }
    Path path = end;
    for (Path before = path.before(); before != null; before = path.before()) {
      if (!isOrderly(before.state(), path.step(), path.state())) {
        return false;
      }
      path = before;
    }
    return true;
  }

  /** Tells whether a step's actions, taken one at a time, reach its state as its kind demands. */
  boolean isOrderly(long[] from, int[] step, long[] to) {
    if (!compiled.needsOrder() || step.length < 2) {
      return true;
    }
    if (compiled.steps() == Steps.EXISTS) {
      return worksInOrder(from, step, to);
    }
    int[] order = step.clone();
    if (step.length <= MAX_PERMUTED) {
      return worksInEveryOrder(from, order, 0, to);
    }
    for (int turn = 0; turn < 2 * step.length; turn++) {
      for (int i = 0; i < step.length; i++) {
        order[i] = step[Math.floorMod(turn < step.length ? turn + i : turn - i, step.length)];
      }
      if (!worksInOrder(from, order, to)) {
        return false;
      }
    }
    return true;
  }

  private boolean worksInEveryOrder(long[] from, int[] order, int settled, long[] to) {
    if (settled == order.length) {
      return worksInOrder(from, order, to);
    }
    for (int i = settled; i < order.length; i++) {
      int[] swapped = order.clone();
      swapped[settled] = order[i];
      swapped[i] = order[settled];
      if (!worksInEveryOrder(from, swapped, settled + 1, to)) {
        return false;
      }
    }
    return true;
  }

  private boolean worksInOrder(long[] from, int[] order, long[] to) {
    List<Path> paths = List.of(new Path(null, order, from, 0));
    for (int operator : order) {
      paths = advance(paths, new int[] {operator}, to, false);
    }
    return reaches(paths, to);
  }

  /** Returns two or more actions of a harmful step that are harmful by themselves. */
  int[] harmfulCore(long[] from, int[] step, long[] to) {
    int[] core = step;
    List<Path> start = List.of(new Path(null, step, from, 0));
    for (int position = core.length - 1; position >= 0 && core.length > 2; position--) {
      int[] fewer = without(core, position);
      List<Path> outcomes = advance(start, fewer, to, false);
      if (!outcomes.isEmpty() && !isOrderly(from, fewer, outcomes.get(0).state())) {
        core = fewer;
      }
    }
    return core;
  }
}
