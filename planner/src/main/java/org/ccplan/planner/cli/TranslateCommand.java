package org.ccplan.planner.cli;

import org.ccplan.lang.Problem;
import org.ccplan.planner.Syntax;
import org.ccplan.planner.Translation;

/** Prints the program whose stable models are the plans of a horizon. */
final class TranslateCommand implements Command {
  private static final Option HORIZON =
      Option.value("--horizon", "N", "Translate for plans of at most N steps. Required.");
  private static final Option SYNTAX =
      Option.choice("--syntax", "Who is to read the program. Default: ccp.", Syntax.values());

  @Override
  public String name() {
    return "translate";
  }

  @Override
  public Usage usage() {
    return ProblemInput.usage(
            "Print the program whose stable models are the plans of a horizon.",
            HORIZON,
            SYNTAX,
            ProblemInput.STEPS)
        .withExamples("translate world.yaml --horizon 5 --syntax clingo | clingo");
  }

  @Override
  public ExitCode run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    int horizon =
        (int) Arguments.number(HORIZON.name(), arguments.text(HORIZON), 0, Integer.MAX_VALUE - 1);
    Syntax syntax = arguments.choice(SYNTAX, Syntax.CCP);
    try (Output output = invocation.output()) {
      ProblemInput input = new ProblemInput(invocation);
      Problem problem = input.problem();
      output.deliver(Translation.of(problem, input.steps(problem), horizon, syntax));
    }
    return ExitCode.YES;
  }
}
