package org.ccplan.planner;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.ccplan.lang.InputException;
import org.ccplan.lang.LimitException;
import org.ccplan.lang.Steps;
import org.ccplan.lang.model.Description;
import org.ccplan.planner.base.Deadline;
import org.ccplan.planner.base.Halt;
import org.ccplan.planner.encode.StepFormula;
import org.ccplan.planner.instantiate.Subgoal;
import org.ccplan.planner.search.Compiled;
import org.ccplan.planner.search.Findings;
import org.ccplan.planner.search.Observer;
import org.ccplan.planner.search.Query;
import org.ccplan.planner.search.Searches;
import org.ccplan.planner.task.Operator;
import org.ccplan.planner.task.Trajectory;
import org.jspecify.annotations.Nullable;

/**
 * One solve, from a description to its result: prepare the task, search, validate each plan as it
 * comes, and say what is known when the search ends or is ended.
 */
final class Run {
  private final Options options;
  private final Description description;
  private final Preparation preparation;
  private final Deadline deadline;

  /** The best plan, then the others that were asked for. */
  private final List<Audit.Checked> plans = new ArrayList<>();

  private Preparation.@Nullable Ready ready;
  private Findings findings;
  private long groundingNanos;
  private long validationNanos;

  Run(Options options, Description description, Preparation preparation, BooleanSupplier cancel) {
    this.options = options;
    this.description = description;
    this.preparation = preparation;
    deadline = Deadline.after(options.timeLimitNanos(), cancel);
    findings = new Findings(options.query(null), new Observer() {});
  }

  Result result() {
    if (!description.hasGoal()) {
      throw new InputException(
          description.origin(), "the problem has no goal", "Add one, such as 'goal: [on(a, b)]'.");
    }
    Halt halt;
    try {
      Result verdict = decide();
      if (verdict != null) {
        return verdict;
      }
      Halt limit = findings.limit();
      halt = limit == null ? Halt.outOfMemory() : limit;
    } catch (Halt e) {
      halt = e;
    } catch (LimitException e) {
      halt = asHalt(e);
    } catch (OutOfMemoryError e) {
      halt = Halt.outOfMemory();
    }
    if (!plans.isEmpty()) {
      return solved();
    }
    Limit limit = Limit.valueOf(halt.cause().name());
    return new Result.LimitReached(limit, halt.reason(), findings.refuted(), null, statistics());
  }

  private Halt asHalt(LimitException limit) {
    try {
      deadline.poll();
    } catch (Halt e) {
      return e;
    }
    boolean stopped = limit.kind() == LimitException.Kind.STOPPED;
    return new Halt(
        stopped ? Halt.Cause.CANCELLED : Halt.Cause.SIZE, String.valueOf(limit.getMessage()));
  }

  /** Returns null if every worker gave up before there was an answer. */
  private @Nullable Result decide() {
    deadline.poll();
    Steps steps = Options.meant(options.steps(), description);
    Preparation.Ready task =
        preparation.prepare(description, steps, options.maxGroundSize(), deadline);
    ready = task;
    groundingNanos = deadline.elapsedNanos();
    Refutation refutation = new Refutation(task, deadline);
    Subgoal unreachable = refutation.unreachableGoal();
    if (unreachable != null) {
      Explanation why = options.explain() ? refutation.explainUnreachable(unreachable) : null;
      String reason = "the goal " + unreachable.text() + " cannot be reached, whatever is done";
      return new Result.Unsolvable(reason, why, statistics());
    }
    search(task);
    Findings.Proof proof = findings.proof();
    if (!plans.isEmpty()) {
      return solved();
    } else if (!findings.isSettled()) {
      return null;
    }
    int horizon = proof == null ? options.maxHorizon() : Query.NO_HORIZON;
    Explanation why = options.explain() ? refutation.explainConflict(findings, horizon) : null;
    if (proof != null) {
      return new Result.Unsolvable(refutation.reason(proof), why, statistics());
    }
    String reason = "there is no plan within the horizon of " + horizon;
    return new Result.LimitReached(Limit.HORIZON, reason, horizon, why, statistics());
  }

  private void search(Preparation.Ready task) {
    Audit audit = new Audit(description, task, deadline);
    int[] weights = weights(task.compiled());
    Query query = options.query(weights);
    findings = new Findings(query, observer(audit));
    Searches searches = new Searches(task.compiled(), query, findings, deadline);
    try {
      searches.findPlan();
      Trajectory first = findings.plan();
      if (first != null && weights != null) {
        searches.optimize(first, weights);
      }
    } finally {
      if (options.plans() > 1 && !plans.isEmpty()) {
        options.listener().found(solved());
      }
    }
    Trajectory best = findings.plan();
    if (best != null && options.plans() > 1) {
      searches.enumerate(
          best,
          options.plans(),
          plan -> {
            plans.add(check(audit, plan));
            options.listener().found(solved(plans.get(plans.size() - 1), List.of()));
          });
    }
  }

  private int @Nullable [] weights(Compiled compiled) {
    if (options.objective() == null) {
      return null;
    }
    Operator[] operators = compiled.task().operators();
    int[] weights = new int[operators.length];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = options.objective() == Objective.COST ? operators[i].cost() : 1;
    }
    return weights;
  }

  private Observer observer(Audit audit) {
    return new Observer() {
      @Override
      public void improved(Trajectory plan, Findings known) {
        Audit.Checked checked = check(audit, plan);
        if (checked.plan().steps().size() > options.maxHorizon()) {
          throw new Halt(Halt.Cause.SIZE, "a step is too large to check in every order");
        }
        plans.clear();
        plans.add(checked);
        if (options.plans() == 1) {
          options.listener().found(solved());
        }
      }

      @Override
      public void progressed(Findings known) {
        int horizon = Math.max(known.horizon(), known.refuted() + 1);
        options
            .listener()
            .progressed(
                new Progress(horizon, deadline.elapsedNanos(), known.conflicts(), known.refuted()));
      }
    };
  }

  private Audit.Checked check(Audit audit, Trajectory plan) {
    long start = deadline.elapsedNanos();
    Audit.Checked checked = audit.check(plan);
    validationNanos += deadline.elapsedNanos() - start;
    return checked;
  }

  private Result.Solved solved() {
    List<Result.Solved> others = new ArrayList<>();
    for (Audit.Checked other : plans.subList(1, plans.size())) {
      others.add(solved(other, List.of()));
    }
    return solved(plans.get(0), others);
  }

  private Result.Solved solved(Audit.Checked checked, List<Result.Solved> others) {
    boolean shortest = checked.plan().steps().size() <= findings.refuted() + 1;
    return new Result.Solved(
        checked.plan(),
        checked.validation(),
        shortest,
        findings.bestWithin(),
        others,
        statistics());
  }

  private Statistics statistics() {
    Compiled compiled = ready == null ? null : ready.compiled();
    StepFormula formula = compiled == null ? null : compiled.formulaIfWritten();
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("fluents", compiled == null ? 0 : compiled.task().fluents() - 1L);
    counts.put("actions", compiled == null ? 0L : compiled.task().operators().length);
    counts.put("variablesPerStep", formula == null ? 0L : formula.blockSize());
    counts.put("sizePerStep", formula == null ? 0 : formula.size());
    counts.put("horizon", (long) findings.horizon());
    counts.put("conflicts", findings.conflicts());
    counts.put("decisions", findings.decisions());
    counts.put("states", findings.states());
    Map<String, Duration> times = new LinkedHashMap<>();
    times.put("grounding", Duration.ofNanos(groundingNanos));
    times.put("encoding", Duration.ofNanos(findings.encodingNanos()));
    times.put("validation", Duration.ofNanos(validationNanos));
    times.put("total", Duration.ofNanos(deadline.elapsedNanos()));
    return new Statistics(counts, times);
  }
}
