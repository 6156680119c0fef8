package org.ccplan.planner.cli;

import org.ccplan.lang.Linearization;
import org.ccplan.lang.Plan;
import org.ccplan.lang.PlanFormat;
import org.ccplan.lang.Problem;
import org.ccplan.lang.Simulator;

/** Orders the actions within each step of a parallel plan. */
final class LinearizeCommand implements Command {
  private static final Option KEEP_STEPS =
      Option.flag("--keep-steps", "Keep each step on one line, with its actions in order.");
  private static final Option FORMAT =
      Format.option(Format.TEXT, Format.JSON, Format.YAML, Format.IPC);

  @Override
  public String name() {
    return "linearize";
  }

  @Override
  public Usage usage() {
    return ProblemInput.usage(
            "Turn a parallel plan into one with one action a step, or name the step that has no order.",
            ProblemInput.PLAN,
            KEEP_STEPS,
            FORMAT)
        .withExamples("linearize world.yaml --plan plan.txt");
  }

  @Override
  public ExitCode run(Invocation invocation) {
    Format format = invocation.arguments().choice(FORMAT, Format.TEXT);
    try (Output output = invocation.output()) {
      ProblemInput input = new ProblemInput(invocation);
      Problem problem = input.problem();
      Linearization result =
          Simulator.of(problem, invocation.deadline()).linearize(input.plan(problem));
      if (result instanceof Linearization.Ordered ordered) {
        Plan plan = invocation.arguments().has(KEEP_STEPS) ? ordered.plan() : ordered.sequential();
        output.deliver(plan.write(PlanFormat.valueOf(format.name()), problem));
        return ExitCode.YES;
      }
      Linearization.Unordered unordered = (Linearization.Unordered) result;
      Json json =
          new Json()
              .put("status", "unordered")
              .putAll(Wording.faultJson(unordered.step(), unordered.fault()));
      String text =
          "No order for step " + unordered.step() + ": " + Wording.fault(unordered.fault());
      new Verdict(ExitCode.NO, json, text).deliver(format, output, invocation.terminal());
      return ExitCode.NO;
    }
  }
}
