package org.ccplan.planner.cli;

/** Writes a problem as one YAML file. */
final class ConvertCommand implements Command {
  @Override
  public String name() {
    return "convert";
  }

  @Override
  public Usage usage() {
    return ProblemInput.usage("Write a PDDL task, or several YAML files, as one YAML file.")
        .withExamples("convert domain.pddl problem.pddl -o task.yaml");
  }

  @Override
  public ExitCode run(Invocation invocation) {
    try (Output output = invocation.output()) {
      output.deliver(new ProblemInput(invocation).problem().toYaml());
    }
    return ExitCode.YES;
  }
}
