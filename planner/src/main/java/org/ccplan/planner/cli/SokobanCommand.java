package org.ccplan.planner.cli;

import java.util.List;
import java.util.OptionalInt;
import org.ccplan.ccp.Dialect;
import org.ccplan.ccp.Program;
import org.ccplan.lang.Problem;
import org.ccplan.planner.HorizonLoop;
import org.ccplan.planner.Planner;
import org.ccplan.planner.Result;
import org.ccplan.planner.sokoban.Level;
import org.ccplan.planner.sokoban.Lurd;
import org.ccplan.planner.sokoban.Move;
import org.ccplan.planner.sokoban.XsbFile;

/** Solves a Sokoban level in the fewest moves, with either encoding. */
final class SokobanCommand implements Command {
  private enum Encoding {
    YAML,
    CCP
  }

  private static final Option WITH =
      Option.choice(
          "--with", "The YAML domain or the tuned CCP encoding. Default: yaml.", Encoding.values());
  private static final Option LEVEL =
      Option.value("--level", "N", "Which level of the file. Default: 1.");
  private static final Option INSTANCE =
      Option.flag("--instance", "Write the level as that encoding's input, and do not solve it.");
  private static final Option MAX_HORIZON =
      Option.value("--max-horizon", "N", "Give up after this many moves.");
  private static final Option FORMAT = Format.option(Format.TEXT, Format.JSON);

  @Override
  public String name() {
    return "sokoban";
  }

  @Override
  public Usage usage() {
    return Usage.of("Solve a Sokoban level in the fewest straight pushes, and print it as LURD.")
        .withOperands("FILE", "Levels in .xsb form; - is standard input.")
        .withOptions(WITH, LEVEL, INSTANCE, MAX_HORIZON, FORMAT, Options.THREADS, Options.SEED)
        .withOptions(
            Output.FILE, Deadline.TIME_LIMIT, Options.QUIET, ProblemInput.LIMIT, Options.ENCODING)
        .withExamples("sokoban domains/sokoban/level-07.xsb --with ccp");
  }

  @Override
  public ExitCode run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    arguments.refuseTogether(INSTANCE, FORMAT);
    boolean tuned = arguments.choice(WITH, Encoding.YAML) == Encoding.CCP;
    try (Output output = invocation.output()) {
      Report report =
          new Report(invocation, arguments.choice(FORMAT, Format.TEXT), output, read(invocation));
      if (arguments.has(INSTANCE)) {
        output.deliver(tuned ? report.level().toFacts() : report.level().toYaml());
        return ExitCode.YES;
      }
      int most = arguments.has(MAX_HORIZON) ? arguments.integer(MAX_HORIZON, 0) : -1;
      return tuned ? solveTuned(report, most) : solveYaml(report, most);
    }
  }

  private static Level read(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    if (arguments.operands().size() != 1) {
      throw new UsageException("name one FILE of levels, or - for standard input");
    }
    ProblemInput input = new ProblemInput(invocation);
    XsbFile file = XsbFile.read(input.source(arguments.operands().get(0)), input.options());
    if (file.size() > 1 && !arguments.has(LEVEL) && !arguments.has(Options.QUIET)) {
      invocation.terminal().warning("taking the first of " + file.size() + " levels; see --level");
    }
    return file.level(arguments.has(LEVEL) ? arguments.integer(LEVEL, 1) : 1);
  }

  private static ExitCode solveTuned(Report report, int most) {
    HorizonLoop.Builder loop = HorizonLoop.over(Level.HORIZON);
    if (most >= 0) {
      loop.maxHorizon(most);
    }
    Program program = Program.parse(Dialect.CCP, report.level().program());
    HorizonLoop.Outcome outcome =
        CcpPlanCommand.configure(loop, report.invocation()).solve(program);
    if (outcome instanceof HorizonLoop.Found found) {
      return report.solved(Move.ofModel(found.model().atoms()));
    }
    HorizonLoop.Stopped stopped = (HorizonLoop.Stopped) outcome;
    return report.unsolved(ExitCode.LIMIT, stopped.reason(), stopped.noModelAt());
  }

  private static ExitCode solveYaml(Report report, int most) {
    Arguments arguments = report.invocation().arguments();
    Problem problem = report.level().problem();
    Planner.Builder planner = Planner.builder().explain(false);
    if (most >= 0) {
      planner.maxHorizon(most);
    }
    if (arguments.has(Options.THREADS)) {
      planner.threads(Options.threads(arguments));
    }
    if (arguments.has(Options.SEED)) {
      planner.seed(arguments.number(Options.SEED, Long.MIN_VALUE));
    }
    report.invocation().deadline().remaining().ifPresent(planner::timeLimit);
    Result result = planner.build().solve(problem);
    if (result instanceof Result.Solved solved) {
      return report.solved(Move.ofPlan(solved.plan()));
    } else if (result instanceof Result.LimitReached limit) {
      return report.unsolved(ExitCode.LIMIT, limit.reason(), limit.noPlanWithin());
    }
    return report.unsolved(ExitCode.NO, ((Result.Unsolvable) result).reason(), OptionalInt.empty());
  }

  /** Writes the result for a level. */
  private record Report(Invocation invocation, Format format, Output output, Level level) {
    ExitCode solved(List<Move> moves) {
      String lurd = Lurd.of(level, moves);
      long pushes = lurd.chars().filter(Character::isUpperCase).count();
      Json json = new Json().put("status", "solved").put("lurd", lurd);
      json.put("moves", moves.size()).put("pushes", pushes);
      output.deliver((format == Format.JSON ? json.toString() : lurd) + "\n");
      if (format == Format.TEXT && !invocation.arguments().has(Options.QUIET)) {
        invocation.terminal().note(Wording.count(moves.size(), "move") + ", the fewest possible");
      }
      return ExitCode.YES;
    }

    ExitCode unsolved(ExitCode code, String reason, OptionalInt noPlanWithin) {
      boolean proved = code == ExitCode.NO;
      if (format == Format.JSON) {
        Json json = new Json().put("status", proved ? "unsolvable" : "limit").put("reason", reason);
        noPlanWithin.ifPresent(horizon -> json.put("noPlanWithin", horizon));
        output.deliver(json + "\n");
      }
      invocation.terminal().error(proved ? "the level has no solution: " + reason : reason);
      return code;
    }
  }
}
