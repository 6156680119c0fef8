package org.ccplan.planner.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.ccplan.ccp.GroundFormat;
import org.ccplan.ccp.Program;

/** Writes the ground instance of a program. */
final class CcpGroundCommand implements Command {
  private static final Option FORMAT =
      Option.choice(
          "--format", "How to write the ground program. Default: text.", GroundFormat.values());

  @Override
  public String name() {
    return "ccp ground";
  }

  @Override
  public Usage usage() {
    return ProgramInput.usage("Write the ground program, for people or for another solver.", FORMAT)
        .withExamples("ccp ground queens.lp -c n=8 --format aspif | clasp");
  }

  @Override
  public ExitCode run(Invocation invocation) {
    GroundFormat format = invocation.arguments().choice(FORMAT, GroundFormat.TEXT);
    try (Output output = invocation.output()) {
      ProgramInput input = new ProgramInput(invocation);
      Program program = input.program();
      input.engine().build().ground(program, format, output.writer());
      output.commit();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return ExitCode.YES;
  }
}
