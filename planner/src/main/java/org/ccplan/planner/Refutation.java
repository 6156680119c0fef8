package org.ccplan.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.ccplan.planner.base.Deadline;
import org.ccplan.planner.base.Halt;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.explain.GoalConflict;
import org.ccplan.planner.explain.Link;
import org.ccplan.planner.explain.MissingConditions;
import org.ccplan.planner.instantiate.Subgoal;
import org.ccplan.planner.search.Findings;
import org.ccplan.planner.search.Query;
import org.ccplan.planner.task.Task;
import org.jspecify.annotations.Nullable;

/** Puts into words why there is no plan. */
record Refutation(Preparation.Ready ready, Deadline deadline) {
  /** Returns the first part of the goal that relaxed reachability rules out. */
  @Nullable Subgoal unreachableGoal() {
    for (Subgoal goal : ready.subgoals()) {
      if (!ready.reachable().canHold(goal.ground())) {
        return goal;
      }
    }
    return null;
  }

  Explanation explainUnreachable(Subgoal goal) {
    List<Explanation.Link> chain = new ArrayList<>();
    try {
      Meter meter = new Meter(deadline);
      for (Link link :
          new MissingConditions(ready.instantiation(), ready.reachable(), meter).behind(goal)) {
        chain.add(new Explanation.Link(link.condition(), link.reason(), link.location()));
      }
    } catch (Halt e) {
      // The verdict stands without the chain.
      chain.clear();
    }
    return new Explanation(named(List.of(goal)), true, chain, Query.NO_HORIZON);
  }

  String reason(Findings.Proof proof) {
    if (proof instanceof Findings.Proof.Exhausted exhausted) {
      return "the search ran out of states to visit, after "
          + exhausted.states()
          + ", and none satisfies the goal";
    }
    List<Subgoal> goals = suspects(proof);
    StringJoiner names = new StringJoiner(" and ");
    for (Subgoal goal : goals) {
      names.add(goal.text());
    }
    return "the goal breaks an invariant: no reachable state has " + names;
  }

  /** Returns the goals that a proof rests on. */
  private List<Subgoal> suspects(Findings.@Nullable Proof proof) {
    if (!(proof instanceof Findings.Proof.Invariant invariant)) {
      return ready.subgoals();
    }
    Subgoal first = owner(invariant.first());
    Subgoal second = owner(invariant.second());
    if (first == null || second == null) {
      return ready.subgoals();
    }
    return first.ground() == second.ground() ? List.of(first) : List.of(first, second);
  }

  private @Nullable Subgoal owner(int literal) {
    Task task = ready.compiled().task();
    IntList parts = new IntList();
    for (int index = 0; index < task.subgoals().length; index++) {
      parts.clear();
      task.circuit().conjuncts(task.subgoals()[index], parts);
      parts.sortDistinct(0);
      if (parts.containsSorted(literal)) {
        return ready.subgoals().get(index);
      }
    }
    return null;
  }

  Explanation explainConflict(Findings findings, int horizon) {
    GoalConflict conflict =
        new GoalConflict(
            ready.whole(),
            suspects(findings.proof()),
            ready.compiled().steps(),
            horizon,
            findings.work(),
            deadline);
    return new Explanation(named(conflict.goals()), conflict.isMinimal(), List.of(), horizon);
  }

  private static List<Explanation.Goal> named(List<Subgoal> goals) {
    List<Explanation.Goal> named = new ArrayList<>();
    for (Subgoal goal : goals) {
      named.add(new Explanation.Goal(goal.text(), goal.location()));
    }
    return named;
  }
}
