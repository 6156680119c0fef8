package org.ccplan.planner.search;

import java.util.Arrays;
import java.util.function.Predicate;
import org.ccplan.planner.base.Bits;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.task.Achievers;
import org.ccplan.planner.task.Circuit;
import org.ccplan.planner.task.Operator;
import org.ccplan.planner.task.Task;
import org.ccplan.planner.task.Transitions;

/**
 * Carries out as much of a relaxed plan as really works, after Vidal (2004). Where the plan is
 * stuck, another action with the same purpose may stand in. One estimate then pays for many steps.
 */
final class Lookahead {
  private final Task task;
  private final Transitions transitions;
  private final Achievers achievers;
  private final SearchTree tree;
  private final Meter meter;
  private final long[] state;
  private final int[] goal;
  private final int[] step = new int[1];

  /** The rest of the plan, cheapest first, as positions in the relaxed plan. */
  private final IntList pending = new IntList();

  /** For each literal, how many of the actions that are possible now require it. */
  private final int[] required;

  private final IntList possible = new IntList();
  private final Predicate<long[]> follow = this::follow;
  private long[] order = new long[16];
  private int current;

  Lookahead(Task task, Transitions transitions, Achievers achievers, SearchTree tree, Meter meter) {
    this.task = task;
    this.transitions = transitions;
    this.achievers = achievers;
    this.tree = tree;
    this.meter = meter;
    state = Bits.ofSize(task.fluents());
    required = new int[task.literals()];
    goal = task.goal();
  }

  /** Adds the states along the way to the tree, and returns the last. */
  int run(int start, RelaxedPlan plan) {
    int size = plan.operators().size();
    order = order.length < size ? new long[2 * size] : order;
    for (int i = 0; i < size; i++) {
      order[i] = (long) plan.cost(plan.operators().get(i)) << 32 | i;
    }
    Arrays.sort(order, 0, size);
    pending.clear();
    for (int i = 0; i < size; i++) {
      pending.add((int) order[i]);
    }
    current = start;
    tree.read(current, state);
    while (!task.circuit().allHold(goal, state) && (takePlanned(plan) || takeStandIn(plan))) {
      tree.read(current, state);
    }
    return current;
  }

  /** Prefers an action that leaves the other possible ones possible. */
  private boolean takePlanned(RelaxedPlan plan) {
    meter.spend(8L * pending.size());
    possible.clear();
    for (int i = 0; i < pending.size(); i++) {
      if (transitions.isApplicable(plan.operators().get(pending.get(i)), state)) {
        possible.add(i);
        count(operatorAt(i, plan), 1);
      }
    }
    int chosen = possible.isEmpty() ? -1 : possible.get(0);
    for (int i = 0; i < possible.size(); i++) {
      if (isHarmless(operatorAt(possible.get(i), plan))) {
        chosen = possible.get(i);
        break;
      }
    }
    for (int i = 0; i < possible.size(); i++) {
      count(operatorAt(possible.get(i), plan), -1);
    }
    if (chosen >= 0) {
      take(chosen, plan.operators().get(pending.get(chosen)));
    }
    return chosen >= 0;
  }

  private Operator operatorAt(int position, RelaxedPlan plan) {
    return task.operators()[plan.operators().get(pending.get(position))];
  }

  private void count(Operator operator, int change) {
    for (int formula : operator.precondition()) {
      if (!Circuit.isGate(formula)) {
        required[formula] += change;
      }
    }
  }

  private boolean isHarmless(Operator operator) {
    for (int literal : operator.effects()) {
      if (required[literal ^ 1] > (operator.requires(literal ^ 1) ? 1 : 0)) {
        return false;
      }
    }
    return true;
  }

  private boolean takeStandIn(RelaxedPlan plan) {
    for (int i = 0; i < pending.size(); i++) {
      int purpose = plan.purposes().get(pending.get(i));
      if (Circuit.isTrue(purpose, state)) {
        continue;
      }
      meter.spend(4L * (achievers.end(purpose) - achievers.start(purpose)));
      for (int j = achievers.start(purpose); j < achievers.end(purpose); j++) {
        int operator = achievers.operator(j);
        if (operator != Achievers.NONE
            && transitions.isApplicable(operator, state)
            && task.circuit().holds(achievers.condition(j), state)) {
          take(i, operator);
          return true;
        }
      }
    }
    return false;
  }

  private void take(int position, int operator) {
    for (int i = position + 1; i < pending.size(); i++) {
      pending.set(i - 1, pending.get(i));
    }
    pending.pop();
    step[0] = operator;
    transitions.forEachSuccessor(state, step, 1, state, follow);
  }

  private boolean follow(long[] successor) {
    current = tree.add(successor, current, step, 1);
    return false;
  }
}
