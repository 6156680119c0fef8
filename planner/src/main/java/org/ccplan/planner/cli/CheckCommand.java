package org.ccplan.planner.cli;

import java.util.List;
import org.ccplan.lang.Diagnostic;
import org.ccplan.lang.Problem;
import org.ccplan.planner.Warnings;

/** Reports the errors of a description, and what is probably a mistake. */
final class CheckCommand implements Command {
  private static final Option STRICT =
      Option.flag("--strict", "Treat warnings as errors: exit code 2.");

  @Override
  public String name() {
    return "check";
  }

  @Override
  public Usage usage() {
    return ProblemInput.usage("Report the errors and the likely mistakes in a description.", STRICT)
        .withExamples("check world.yaml", "check domain.pddl problem.pddl --strict");
  }

  @Override
  public ExitCode run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    try (Output output = invocation.output()) {
      Problem problem = new ProblemInput(invocation).read(arguments.operands());
      List<Diagnostic> warnings =
          invocation
              .deadline()
              .enforce(() -> Warnings.of(problem, ProblemInput.groundSize(arguments)));
      ProblemInput.warn(warnings, invocation);
      output.deliver("No errors, " + Wording.count(warnings.size(), "warning") + ".\n");
      return warnings.isEmpty() || !arguments.has(STRICT) ? ExitCode.YES : ExitCode.BAD_INPUT;
    }
  }
}
