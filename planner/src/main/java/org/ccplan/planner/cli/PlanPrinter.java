package org.ccplan.planner.cli;

import java.util.List;
import org.ccplan.lang.Plan;
import org.ccplan.lang.PlanFormat;
import org.ccplan.lang.Problem;
import org.ccplan.lang.Steps;
import org.ccplan.planner.Listener;
import org.ccplan.planner.Progress;
import org.ccplan.planner.Result;

/** Shows a solve: its progress, its plans as they come, and its result. */
final class PlanPrinter implements Listener {
  private static final long PROGRESS_NANOS = 100_000_000;

  private final Format format;
  private final Problem problem;
  private final Invocation invocation;
  private final Arguments arguments;
  private final Output output;
  private final Results results;
  private final boolean showsProgress;
  private long lastProgress = System.nanoTime() - PROGRESS_NANOS;
  private int printed;

  PlanPrinter(Format format, Problem problem, Invocation invocation, Output output) {
    this.format = format;
    this.problem = problem;
    this.invocation = invocation;
    this.arguments = invocation.arguments();
    this.output = output;
    this.results = new Results(arguments);
    this.showsProgress = invocation.terminal().traits().error() && !arguments.has(Options.QUIET);
  }

  @Override
  public void progressed(Progress progress) {
    if (!showsProgress || System.nanoTime() - lastProgress < PROGRESS_NANOS) {
      return;
    }
    lastProgress = System.nanoTime();
    String refuted =
        progress.noPlanWithin().isPresent()
            ? ", no plan within " + progress.noPlanWithin().getAsInt()
            : "";
    long tenths = invocation.deadline().elapsed().toMillis() / 100;
    invocation
        .terminal()
        .progress(
            "horizon "
                + progress.horizon()
                + ", "
                + tenths / 10
                + "."
                + tenths % 10
                + " s, "
                + Wording.count(progress.conflicts(), "conflict")
                + refuted);
  }

  @Override
  public void found(Result.Solved solved) {
    if (arguments.has(SearchOptions.PLANS) && arguments.integer(SearchOptions.PLANS, 1) > 1) {
      if (isLines()) {
        print(solved);
        output.flush();
      }
    } else if (arguments.has(SearchOptions.OPTIMIZE)) {
      note("Found: " + Wording.size(solved.plan(), solved.cost()));
    }
  }

  ExitCode finish(Result result) {
    ExitCode code = ExitCode.YES;
    if (!(result instanceof Result.Solved solved)) {
      Verdict verdict = results.verdict(result);
      verdict.deliver(format, output, invocation.terminal());
      code = verdict.code();
    } else if (isLines()) {
      List<Result.Solved> plans = solved.plans();
      plans.subList(printed, plans.size()).forEach(this::print);
      output.commit();
      note(
          (plans.size() > 1 ? "First of " + plans.size() + " plans: " : "Plan: ")
              + results.summary(solved));
    } else {
      Json json = results.toJson(solved);
      output.deliver(format == Format.JSON ? json + "\n" : json.toYaml());
    }
    if (isLines() && arguments.has(Options.STATS)) {
      invocation.terminal().note(Results.statistics(result).toYaml().stripTrailing());
    }
    return code;
  }

  private boolean isLines() {
    return format == Format.TEXT || format == Format.IPC;
  }

  private void print(Result.Solved solved) {
    printed++;
    if (arguments.has(SearchOptions.PLANS)) {
      output.line((format == Format.IPC ? "; plan " : "# plan ") + printed);
    }
    Plan plan = solved.plan();
    PlanFormat notation = PlanFormat.valueOf(format.name());
    // Ctrl-C may have ended the search, and must not end the check of whether steps need marks.
    boolean interrupted = Thread.interrupted();
    try {
      output.print(worksOneAtATime(solved) ? plan.write(notation) : plan.write(notation, problem));
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Where this is known, the plan need not be validated again as a mere list of actions. */
  private boolean worksOneAtATime(Result.Solved solved) {
    return format == Format.IPC
        && arguments.choice(ProblemInput.STEPS, problem.defaultSteps()) != Steps.PARALLEL
        && !solved.plan().steps().contains(List.of());
  }

  private void note(String text) {
    if (!arguments.has(Options.QUIET)) {
      invocation.terminal().note(text);
    }
  }
}
