package org.ccplan.planner.cli;

import org.ccplan.lang.Plan;
import org.ccplan.lang.Problem;
import org.ccplan.lang.Simulator;
import org.ccplan.lang.Validation;
import org.ccplan.lang.Validator;

/** Writes a plan as a web page. An invalid plan is shown up to its fault. */
final class ReportCommand implements Command {
  @Override
  public String name() {
    return "report";
  }

  @Override
  public Usage usage() {
    return ProblemInput.usage(
            "Show a plan as one HTML file: a timeline, and the fluents that each step changes.",
            ProblemInput.PLAN,
            ProblemInput.STEPS)
        .withExamples("report world.yaml --plan plan.txt -o report.html");
  }

  @Override
  public ExitCode run(Invocation invocation) {
    try (Output output = invocation.output()) {
      ProblemInput input = new ProblemInput(invocation);
      Problem problem = input.problem();
      Plan plan = input.plan(problem);
      Validator validator = Validator.of(problem, invocation.deadline());
      Validation validation = validator.validate(plan, input.steps(problem));
      String title =
          problem.name().isEmpty()
              ? String.join(", ", invocation.arguments().operands())
              : problem.name();
      ReportPage page =
          new ReportPage(
              plan,
              validation,
              validator.trace(plan, validation.states()),
              Simulator.of(problem, invocation.deadline()));
      output.deliver(page.render(title));
      if (validation instanceof Validation.Valid) {
        return ExitCode.YES;
      }
      invocation.terminal().note(Wording.verdict(plan, validation));
      return ExitCode.NO;
    }
  }
}
