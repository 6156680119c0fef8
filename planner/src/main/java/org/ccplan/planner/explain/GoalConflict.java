package org.ccplan.planner.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ccplan.lang.Steps;
import org.ccplan.planner.base.Deadline;
import org.ccplan.planner.base.Halt;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.instantiate.Subgoal;
import org.ccplan.planner.search.Compiled;
import org.ccplan.planner.search.Findings;
import org.ccplan.planner.search.Observer;
import org.ccplan.planner.search.Query;
import org.ccplan.planner.search.Searches;
import org.ccplan.planner.task.Pruning;
import org.ccplan.planner.task.Reachability;
import org.ccplan.planner.task.Task;

/**
 * Shrinks a set of goals that has no plan. It drops goals, many at a time while that works, as long
 * as the rest is proved to have none; a goal stays if the rest has a plan.
 */
public final class GoalConflict {
  /** Any explanation may take this much work, a fraction of a second. */
  private static final long BASE_WORK = 200_000_000;

  private final Task task;
  private final Steps steps;
  private final int horizon;
  private final Deadline deadline;
  private List<Subgoal> goals;
  private long workLeft;
  private boolean minimal = true;

  /**
   * Shrinks the goals, for a little more work than their refutation took.
   *
   * @param task the task before pruning
   * @param horizon the horizon within which they have no plan, or {@link Query#NO_HORIZON}
   */
  public GoalConflict(
      Task task, List<Subgoal> goals, Steps steps, int horizon, long work, Deadline deadline) {
    this.task = task;
    this.goals = goals;
    this.steps = steps;
    this.horizon = horizon;
    this.deadline = deadline;
    workLeft = BASE_WORK + work;
    try {
      shrink();
    } catch (Halt | OutOfMemoryError e) {
      minimal = false;
    }
  }

  public List<Subgoal> goals() {
    return goals;
  }

  /** Tells whether each goal was shown to be needed for the conflict. */
  public boolean isMinimal() {
    return minimal;
  }

  private void shrink() {
    int needed = 0;
    int chunk = Math.max(1, goals.size() / 2);
    while (needed < goals.size() && workLeft > 0) {
      chunk = Math.min(chunk, goals.size() - needed);
      List<Subgoal> rest = new ArrayList<>(goals);
      rest.subList(needed, needed + chunk).clear();
      Findings findings = search(rest);
      if (findings.plan() == null && findings.isSettled()) {
        goals = rest;
      } else if (chunk > 1) {
        chunk /= 2;
      } else {
        minimal &= findings.plan() != null;
        needed++;
        chunk = Math.max(1, (goals.size() - needed) / 4);
      }
    }
    minimal &= needed == goals.size();
  }

  private Findings search(List<Subgoal> subset) {
    Meter meter = new Meter(deadline);
    Task part = task.with(task.initial(), Subgoal.formulas(subset));
    Reachability reachable = Reachability.of(part, new BitSet(), meter);
    Compiled compiled =
        Compiled.of(Pruning.forGoal(part, reachable, meter).task(), steps, false, meter);
    boolean bounded = horizon != Query.NO_HORIZON;
    Query.Strategy strategy = bounded ? Query.Strategy.LINEAR : Query.Strategy.FAST;
    Query query = new Query(strategy, bounded ? horizon : 0, horizon, 1, null, 1, 0, workLeft / 2);
    Findings findings = new Findings(query, new Observer() {});
    new Searches(compiled, query, findings, deadline).findPlan();
    workLeft -= meter.work() + findings.work();
    return findings;
  }
}
