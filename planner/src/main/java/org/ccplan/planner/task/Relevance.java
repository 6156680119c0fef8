package org.ccplan.planner.task;

import java.util.BitSet;
import org.ccplan.planner.base.Groups;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;

/**
 * Finds the operators that no plan needs. A literal is wanted if something may fail without it. An
 * operator that achieves no wanted literal can leave any plan: every condition that remains is
 * monotone in the wanted literals, and those are true wherever they were.
 */
final class Relevance {
  private final Task task;
  private final BitSet wanted = new BitSet();
  private final IntList open = new IntList();
  private final IntList leaves = new IntList();

  private Relevance(Task task) {
    this.task = task;
  }

  static BitSet needless(Task task, Reachability reachable, Meter meter) {
    return new Relevance(task).find(reachable, meter);
  }

  private BitSet find(Reachability reachable, Meter meter) {
    wantWhatEveryPlanReads(meter);
    Groups achievers = achievers(reachable, meter);
    BitSet needless = new BitSet();
    needless.set(0, task.operators().length);
    while (!open.isEmpty()) {
      int literal = open.pop();
      for (int i = achievers.start(literal); i < achievers.end(literal); i++) {
        meter.spend(8);
        if (needless.get(achievers.at(i))) {
          needless.clear(achievers.at(i));
          Operator operator = task.operators()[achievers.at(i)];
          wantAll(operator.precondition());
          for (Effect effect : operator.conditional()) {
            wantBothWays(effect.condition());
          }
        }
      }
    }
    return needless;
  }

  private void wantWhatEveryPlanReads(Meter meter) {
    wantAll(task.goal());
    for (int[] clause : task.constraints()) {
      meter.spend(clause.length);
      wantAll(clause);
    }
    for (Exclusion exclusion : task.exclusions()) {
      want(exclusion.condition() ^ 1);
    }
    for (Effect event : task.events()) {
      wantBothWays(event.condition());
    }
    for (int literal = 2; literal < task.literals(); literal++) {
      if (task.isDerived(literal)) {
        wantBothWays(literal);
        wantBothWays(task.causes()[literal]);
      }
    }
  }

  private Groups achievers(Reachability reachable, Meter meter) {
    IntList pairs = new IntList();
    for (int index = 0; index < task.operators().length; index++) {
      meter.spend(8);
      if (reachable.canTake(index)) {
        Operator operator = task.operators()[index];
        addAchiever(index, operator.effects(), pairs);
        for (Effect effect : operator.conditional()) {
          addAchiever(index, effect.literals(), pairs);
        }
      }
    }
    return Groups.of(task.literals(), pairs);
  }

  private void addAchiever(int operator, int[] literals, IntList pairs) {
    for (int literal : literals) {
      if (task.achieves(task.operators()[operator], literal)) {
        pairs.add(literal, operator);
      }
    }
  }

  private void wantAll(int[] formulas) {
    for (int formula : formulas) {
      want(formula);
    }
  }

  private void wantBothWays(int formula) {
    want(formula);
    want(formula ^ 1);
  }

  private void want(int formula) {
    task.circuit().leaves(formula, leaves);
    while (!leaves.isEmpty()) {
      int literal = leaves.pop();
      if (!wanted.get(literal)) {
        wanted.set(literal);
        open.add(literal);
      }
    }
  }
}
