package org.ccplan.planner.cli;

/** Shows the strata of a program, and the variables that they do not restrict. */
final class CcpCheckCommand implements Command {
  @Override
  public String name() {
    return "ccp check";
  }

  @Override
  public Usage usage() {
    return ProgramInput.usage(
            "Show a program's strata, and name each unsafe or unrestricted variable.")
        .withExamples("ccp check queens.lp");
  }

  @Override
  public ExitCode run(Invocation invocation) {
    try (Output output = invocation.output()) {
      output.deliver(new ProgramInput(invocation).program().check().text().stripTrailing() + "\n");
    }
    return ExitCode.YES;
  }
}
