package org.ccplan.planner.task;

import org.ccplan.planner.base.Groups;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;

/** For each literal, the effects that can make it true, at consecutive positions. */
public final class Achievers {
  /** The operator of an event. */
  public static final int NONE = -1;

  private final Groups operators;
  private final Groups conditions;

  public Achievers(Task task, Meter meter) {
    IntList byOperator = new IntList();
    IntList byCondition = new IntList();
    for (int index = 0; index < task.operators().length; index++) {
      Operator operator = task.operators()[index];
      meter.spend(16L + 16L * operator.conditional().length);
      for (int literal : operator.effects()) {
        if (task.achieves(operator, literal)) {
          byOperator.add(literal, index);
          byCondition.add(literal, Circuit.TRUE);
        }
      }
      add(index, operator.conditional(), byOperator, byCondition);
    }
    add(NONE, task.events(), byOperator, byCondition);
    operators = Groups.of(task.literals(), byOperator);
    conditions = Groups.of(task.literals(), byCondition);
  }

  private static void add(int operator, Effect[] effects, IntList byOperator, IntList byCondition) {
    for (Effect effect : effects) {
      for (int literal : effect.literals()) {
        byOperator.add(literal, operator);
        byCondition.add(literal, effect.condition());
      }
    }
  }

  public int start(int literal) {
    return operators.start(literal);
  }

  public int end(int literal) {
    return operators.end(literal);
  }

  public int operator(int position) {
    return operators.at(position);
  }

  public int condition(int position) {
    return conditions.at(position);
  }
}
