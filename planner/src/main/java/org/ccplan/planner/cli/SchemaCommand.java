package org.ccplan.planner.cli;

import org.ccplan.lang.Problem;

/** Prints the JSON Schema of the YAML format. */
final class SchemaCommand implements Command {
  @Override
  public String name() {
    return "schema";
  }

  @Override
  public Usage usage() {
    return Usage.of("Print the JSON Schema of the YAML format, for editors.")
        .withOptions(Output.FILE)
        .withExamples("schema -o ccplan.schema.json");
  }

  @Override
  public ExitCode run(Invocation invocation) {
    try (Output output = invocation.output()) {
      output.deliver(Problem.jsonSchema());
    }
    return ExitCode.YES;
  }
}
