package org.ccplan.planner.cli;

import org.ccplan.lang.LimitException;
import org.ccplan.lang.Problem;
import org.ccplan.planner.Planner;

/** Finds a plan, or proves that there is none. */
final class SolveCommand implements Command {
  private static final Option FORMAT =
      Format.option(Format.TEXT, Format.JSON, Format.YAML, Format.IPC);

  @Override
  public String name() {
    return "solve";
  }

  @Override
  public Usage usage() {
    return SearchOptions.addTo(
            ProblemInput.usage("Find a plan, or prove that there is none.", FORMAT))
        .withExamples(
            "solve domains/blocksworld.yaml",
            "solve domain.pddl problem.pddl --search fast --time-limit 10 --format ipc -o plan",
            "solve world.yaml --steps sequential --optimize cost --format json");
  }

  @Override
  public ExitCode run(Invocation invocation) {
    Format format = invocation.arguments().choice(FORMAT, Format.TEXT);
    Planner.Builder planner = SearchOptions.builder(invocation.arguments());
    try (Output output = invocation.output()) {
      try {
        Problem problem = new ProblemInput(invocation).problem();
        PlanPrinter printer = new PlanPrinter(format, problem, invocation, output);
        invocation.deadline().remaining().ifPresent(planner::timeLimit);
        return printer.finish(planner.listener(printer).build().solve(problem));
      } catch (LimitException | OutOfMemoryError e) {
        Failure failure = Failure.of(e);
        if (format == Format.JSON || format == Format.YAML) {
          new Verdict(failure.code(), failure.toJson(), "")
              .deliver(format, output, invocation.terminal());
        }
        return failure.report(invocation.terminal());
      }
    }
  }
}
