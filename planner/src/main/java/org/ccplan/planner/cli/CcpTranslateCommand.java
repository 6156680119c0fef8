package org.ccplan.planner.cli;

/** Prints a program as its dialect lowers it. */
final class CcpTranslateCommand implements Command {
  @Override
  public String name() {
    return "ccp translate";
  }

  @Override
  public Usage usage() {
    return ProgramInput.usage("Print a program of any dialect, lowered to the asp dialect.")
        .withExamples("ccp translate queens.npspec -c NB_QUEENS=8");
  }

  @Override
  public ExitCode run(Invocation invocation) {
    try (Output output = invocation.output()) {
      output.deliver(new ProgramInput(invocation).program().translate());
    }
    return ExitCode.YES;
  }
}
