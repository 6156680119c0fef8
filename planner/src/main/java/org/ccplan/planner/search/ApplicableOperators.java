package org.ccplan.planner.search;

import org.ccplan.planner.base.Bits;
import org.ccplan.planner.base.Groups;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.task.Circuit;
import org.ccplan.planner.task.Operator;
import org.ccplan.planner.task.Task;

/** Finds the operators that a state allows. Each is filed under its least used positive literal. */
final class ApplicableOperators {
  private final Task task;
  private final Groups filed;
  private final Meter meter;

  ApplicableOperators(Task task, Meter meter) {
    this.task = task;
    this.meter = meter;
    int[] uses = new int[task.literals()];
    for (Operator operator : task.operators()) {
      meter.spend(8);
      for (int formula : operator.precondition()) {
        if (!Circuit.isGate(formula)) {
          uses[formula]++;
        }
      }
    }
    uses[Circuit.TRUE] = Integer.MAX_VALUE;
    IntList pairs = new IntList();
    for (int index = 0; index < task.operators().length; index++) {
      int rarest = Circuit.TRUE;
      for (int formula : task.operators()[index].precondition()) {
        if (!Circuit.isGate(formula) && (formula & 1) == 0 && uses[formula] < uses[rarest]) {
          rarest = formula;
        }
      }
      pairs.add(rarest >> 1, index);
    }
    filed = Groups.of(task.fluents(), pairs);
  }

  void collect(long[] state, IntList operators) {
    operators.clear();
    for (int fluent = 0; fluent >= 0; fluent = Bits.next(state, fluent + 1)) {
      meter.spend(1L + 3L * filed.size(fluent));
      for (int i = filed.start(fluent); i < filed.end(fluent); i++) {
        if (task.circuit().allHold(task.operators()[filed.at(i)].precondition(), state)) {
          operators.add(filed.at(i));
        }
      }
    }
  }
}
