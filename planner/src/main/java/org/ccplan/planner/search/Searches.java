package org.ccplan.planner.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ccplan.ccp.sat.Outcome;
import org.ccplan.ccp.sat.Settings;
import org.ccplan.planner.base.Deadline;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.encode.Unrolling;
import org.ccplan.planner.task.Task;
import org.ccplan.planner.task.Trajectory;

/**
 * Answers a query by choosing workers and letting them race. Each method throws a halt when the
 * deadline passes; the findings keep what was proved until then.
 */
public final class Searches {
  /** When every horizon of a query is refuted, this much more goes into a proof for all. */
  private static final long PARTING_WORK = 2_000_000;

  /** With no limit from the user, this much goes into plans longer than the first horizon. */
  private static final long OVERALL_OPTIMUM_WORK = 1_000_000_000;

  /** Writing the step formula is worth this many passes over the task. */
  private static final long FORMULA_DELAY = 200;

  /** The greedy search settles most tasks within this much work, so the width search waits. */
  private static final long WIDTH_DELAY = 20_000_000;

  private static final double WIDTH_SHARE = 0.5;

  private final Compiled compiled;
  private final Query query;
  private final Findings findings;
  private final Deadline deadline;

  public Searches(Compiled compiled, Query query, Findings findings, Deadline deadline) {
    this.compiled = compiled;
    this.query = query;
    this.findings = findings;
    this.deadline = deadline;
  }

  /** Searches for a plan, the shortest unless the strategy is a fast one. */
  public void findPlan() {
    Task task = compiled.task();
    if (task.circuit().allHold(task.goal(), task.initial())) {
      findings.offer(new Trajectory(new int[0][], new long[][] {task.initial()}));
      return;
    }
    findings.refute(0, this);
    Race race =
        new Race(
            findings, deadline, () -> findings.isSettled() || findings.work() > query.maxWork());
    Exploration exploration = new Exploration(compiled, query, findings, race.meter());
    if (query.wantsShortest()) {
      enterForShortest(race, exploration);
    } else {
      enterForAny(race);
    }
    if (query.strategy() != Query.Strategy.FAST || compiled.isConcurrent()) {
      // The exploration soon ends or leads, so it shares a thread rather than having its own.
      race.add(exploration);
    }
    race.run(query.threads());
    if (compiled.servesAnyStart()) {
      exploration.remember(deadline);
    }
    if (findings.plan() == null && findings.proof() == null && findings.isSettled()) {
      tryProofForAllHorizons();
    }
  }

  private void enterForShortest(Race race, Exploration exploration) {
    if (query.strategy() == Query.Strategy.LINEAR_BY_STATES && exploration.countsSteps()) {
      return;
    }
    for (int member = 0; member < query.threads(); member++) {
      race.add(new HorizonSearch(compiled, query, findings, oracle(race), member));
    }
  }

  private void enterForAny(Race race) {
    if (query.strategy() == Query.Strategy.FAST_BY_WIDTH) {
      enterWidthSearch(race, 0);
      return;
    }
    long delay = 0;
    if (query.strategy() == Query.Strategy.FAST) {
      delay = FORMULA_DELAY * compiled.task().size();
      Meter meter = race.meter();
      race.add(new Deferred(() -> new GreedySearch(compiled, meter), findings, meter, 0, 1));
      enterWidthSearch(race, WIDTH_DELAY + delay);
    }
    for (int member = 0; member < query.fastSolvers(); member++) {
      race.add(new HorizonPortfolio(query, findings, oracle(race), member, delay));
    }
  }

  private void enterWidthSearch(Race race, long delay) {
    Meter meter = race.meter();
    race.add(
        new Deferred(() -> new WidthSearch(compiled, meter), findings, meter, delay, WIDTH_SHARE));
  }

  private void tryProofForAllHorizons() {
    long end = findings.work() + PARTING_WORK;
    Race race = new Race(findings, deadline, () -> findings.work() > end);
    race.add(new Exploration(compiled, query, findings, race.meter()));
    race.run(1);
  }

  private Oracle oracle(Race race) {
    return new Oracle(compiled, findings, race.meter());
  }

  /**
   * Improves on the plan that was found. The best within the user's horizon, or else within that
   * plan's length, is always sought; longer plans get the time limit, or else a fixed amount of
   * work.
   */
  public void optimize(Trajectory first, int[] weights) {
    findings.startOptimizing();
    boolean bounded = query.maxHorizon() != Query.NO_HORIZON;
    int required = bounded ? query.maxHorizon() : Math.max(first.length(), query.minHorizon());
    long end = deadline.isTimed() ? Long.MAX_VALUE : findings.work() + OVERALL_OPTIMUM_WORK;
    Race race =
        new Race(
            findings,
            deadline,
            () ->
                findings.isSettled()
                    || (findings.bestWithin() >= required && findings.work() > end));
    int start = Math.max(first.length(), query.minHorizon());
    race.add(new CostDescent(compiled, query, weights, start, findings, oracle(race)));
    race.add(new CheapestFirst(compiled, query, weights, findings, race.meter()));
    race.run(query.threads());
  }

  /**
   * Finds more plans, shorter ones first, that contain no earlier plan and weigh no more than the
   * first. With no horizon from the user it looks as far as twice the first plan's length plus ten.
   */
  public void enumerate(Trajectory first, int count, Consumer<Trajectory> receiver) {
    List<Trajectory> plans = new ArrayList<>(List.of(first));
    Oracle oracle = new Oracle(compiled, findings, new Meter(deadline));
    boolean bounded = query.maxHorizon() != Query.NO_HORIZON;
    int last = bounded ? query.maxHorizon() : 2 * first.length() + 10;
    int start = query.wantsShortest() ? findings.refuted() + 1 : first.length();
    for (int horizon = start; horizon <= last && plans.size() < count; horizon++) {
      Settings settings = query.wantsShortest() ? Settings.DEFAULT : Settings.GUIDED;
      Unrolling unrolling = oracle.unroll(settings.withSeed(query.seed()), !query.wantsShortest());
      oracle.extend(unrolling, horizon, Oracle.memoryShare(1));
      int[] weights = query.weights();
      if (weights != null) {
        unrolling.limitWeight(weights, query.weight(first));
      }
      Outcome outcome = Outcome.UNDECIDED;
      for (int banned = 0; outcome != Outcome.UNSATISFIABLE && plans.size() < count; ) {
        for (; banned < plans.size(); banned++) {
          unrolling.banExtensions(plans.get(banned));
        }
        outcome = oracle.ask(unrolling, horizon, 10_000, receiver.andThen(plans::add));
        findings.countWork(0);
      }
    }
  }
}
