package org.ccplan.planner.cli;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.Answer;
import org.ccplan.ccp.Dialect;
import org.ccplan.ccp.Engine;
import org.ccplan.ccp.Program;
import org.ccplan.ccp.Reasoning;
import org.ccplan.ccp.input.LimitReachedException;
import org.ccplan.lang.LimitException;

/** Finds the stable models of a program. */
final class CcpSolveCommand implements Command {
  static final Option ALL_OPTIMAL =
      Option.flag("--all-optimal", "Print the optimal models, up to -n, and no others.");
  private static final Option MODELS =
      Option.value("--models", "N", "Find this many models; 0 means all. Default: 1.")
          .withShortName("-n");
  private static final Option BRAVE = Option.flag("--brave", "Print what holds in some model.");
  private static final Option CAUTIOUS =
      Option.flag("--cautious", "Print what holds in every model.");
  private static final Option FORMAT = Format.option(Format.TEXT, Format.JSON, Format.COMPETITION);

  @Override
  public String name() {
    return "ccp solve";
  }

  @Override
  public Usage usage() {
    return ProgramInput.usage(
            "Find the stable models of a program. With --quiet they are counted and not printed.",
            MODELS,
            BRAVE,
            CAUTIOUS,
            ALL_OPTIMAL,
            FORMAT,
            Options.THREADS,
            Options.SEED,
            Options.STATS)
        .withExamples(
            "ccp solve queens.lp -c n=8 -n 0 --quiet",
            "ccp solve colouring.dlv --format competition < graph.facts");
  }

  @Override
  public ExitCode run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    arguments.refuseTogether(BRAVE, CAUTIOUS);
    arguments.refuseTogether(BRAVE, ALL_OPTIMAL);
    arguments.refuseTogether(CAUTIOUS, ALL_OPTIMAL);
    Format format = arguments.choice(FORMAT, Format.TEXT);
    try (Output output = invocation.output()) {
      AnswerPrinter printer = new AnswerPrinter(format, invocation, output);
      try {
        ProgramInput input = new ProgramInput(invocation);
        Program program = input.read(files(invocation, format, input.dialect()));
        Engine engine = engine(input.engine(), arguments);
        Answer answer =
            printer.needsModels() ? engine.solve(program, printer::model) : engine.count(program);
        return printer.finish(answer);
      } catch (LimitReachedException | LimitException | OutOfMemoryError e) {
        return printer.abandon(Failure.of(e));
      }
    }
  }

  /** In the competition, the encoding is named and the instance comes on standard input. */
  private static List<String> files(Invocation invocation, Format format, Dialect dialect) {
    List<String> files = new ArrayList<>(invocation.arguments().operands());
    if (format == Format.COMPETITION
        && (dialect == Dialect.ASPCORE || dialect == Dialect.DLPT)
        && !files.contains(Arguments.STANDARD_STREAM)
        && !invocation.terminal().traits().input()) {
      files.add(Arguments.STANDARD_STREAM);
    }
    return files;
  }

  private static Engine engine(Engine.Builder engine, Arguments arguments) {
    if (arguments.has(ALL_OPTIMAL)) {
      engine.reasoning(Reasoning.OPTIMAL_MODELS).models(0);
    }
    if (arguments.has(MODELS)) {
      engine.models(arguments.number(MODELS, 0));
    }
    if (arguments.has(BRAVE) || arguments.has(CAUTIOUS)) {
      engine.reasoning(arguments.has(BRAVE) ? Reasoning.BRAVE : Reasoning.CAUTIOUS);
    }
    if (arguments.has(Options.THREADS)) {
      engine.threads(Options.threads(arguments));
    }
    if (arguments.has(Options.SEED)) {
      engine.seed(arguments.number(Options.SEED, Long.MIN_VALUE));
    }
    return engine.build();
  }
}
