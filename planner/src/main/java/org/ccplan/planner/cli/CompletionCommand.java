package org.ccplan.planner.cli;

import picocli.AutoComplete;

/** Prints the script that completes commands, options and their values in a shell. */
final class CompletionCommand implements Command {
  @Override
  public String name() {
    return "completion";
  }

  @Override
  public Usage usage() {
    return Usage.of("Print a completion script for bash and zsh.")
        .withOptions(Output.FILE)
        .withExamples("completion -o ~/.local/share/bash-completion/completions/planner");
  }

  @Override
  public ExitCode run(Invocation invocation) {
    try (Output output = invocation.output()) {
      output.deliver(AutoComplete.bash("planner", Help.tree()));
    }
    return ExitCode.YES;
  }
}
