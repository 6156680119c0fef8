package org.ccplan.planner.cli;

import java.util.List;
import org.ccplan.ccp.Program;
import org.ccplan.planner.HorizonLoop;

/** Runs a user's own encoding for growing horizons. */
final class CcpPlanCommand implements Command {
  private static final Option CONSTANT =
      Option.value("--horizon-constant", "NAME", "The constant that is the horizon. Default: n.");
  private static final Option MIN_HORIZON =
      Option.value("--min-horizon", "N", "Start at this horizon. Default: 0.");
  private static final Option MAX_HORIZON =
      Option.value("--max-horizon", "N", "Give up after this horizon.");
  private static final Option INCREMENT =
      Option.value("--increment", "K", "The distance between horizons. Default: 1.");
  private static final Option FORMAT = Format.option(Format.TEXT, Format.JSON);

  @Override
  public String name() {
    return "ccp plan";
  }

  @Override
  public Usage usage() {
    return ProgramInput.usage(
            "Solve a program for growing values of a constant, until one has a model.",
            CONSTANT,
            MIN_HORIZON,
            MAX_HORIZON,
            INCREMENT,
            FORMAT,
            Options.THREADS,
            Options.SEED)
        .withExamples("ccp plan hanoi.lp --horizon-constant steps --max-horizon 100");
  }

  @Override
  public ExitCode run(Invocation invocation) {
    boolean json = invocation.arguments().choice(FORMAT, Format.TEXT) == Format.JSON;
    try (Output output = invocation.output()) {
      HorizonLoop.Outcome outcome = solve(invocation);
      if (outcome instanceof HorizonLoop.Found found) {
        output.deliver(json ? toJson(found) + "\n" : toText(found));
        return found.complete() ? ExitCode.YES : ExitCode.LIMIT;
      }
      HorizonLoop.Stopped stopped = (HorizonLoop.Stopped) outcome;
      Failure failure = new Failure(ExitCode.LIMIT, List.of(Failure.withAdvice(stopped.reason())));
      if (json) {
        Json result = failure.toJson();
        stopped.noModelAt().ifPresent(horizon -> result.put("noModelAt", horizon));
        output.deliver(result + "\n");
      }
      return failure.report(invocation.terminal());
    }
  }

  private static HorizonLoop.Outcome solve(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    String constant = arguments.has(CONSTANT) ? arguments.text(CONSTANT) : "n";
    int first = arguments.has(MIN_HORIZON) ? arguments.integer(MIN_HORIZON, 0) : 0;
    HorizonLoop.Builder loop = HorizonLoop.over(constant).minHorizon(first);
    if (arguments.has(MAX_HORIZON)) {
      loop.maxHorizon(arguments.integer(MAX_HORIZON, first));
    }
    if (arguments.has(INCREMENT)) {
      loop.increment(arguments.integer(INCREMENT, 1));
    }
    ProgramInput input = new ProgramInput(invocation);
    Program program = input.program();
    try {
      return configure(loop.warnings(input::warn), invocation).solve(program);
    } catch (IllegalArgumentException e) {
      throw new UsageException(e.getMessage() + "; name the right one with " + CONSTANT.name(), e);
    }
  }

  /** Completes a loop with the options that all searches share. */
  static HorizonLoop configure(HorizonLoop.Builder loop, Invocation invocation) {
    Arguments arguments = invocation.arguments();
    if (arguments.has(Options.THREADS)) {
      loop.threads(Options.threads(arguments));
    }
    if (arguments.has(Options.SEED)) {
      loop.seed(arguments.number(Options.SEED, Long.MIN_VALUE));
    }
    if (!arguments.has(Options.QUIET)) {
      loop.refutations(horizon -> invocation.terminal().progress("no model at horizon " + horizon));
    }
    invocation.deadline().remaining().ifPresent(loop::timeLimit);
    return loop.build();
  }

  private static Json toJson(HorizonLoop.Found found) {
    List<Long> costs = found.model().costs();
    String status = costs.isEmpty() ? "satisfiable" : "optimum";
    Json json =
        new Json()
            .put("status", found.complete() ? status : "limit")
            .put("horizon", found.horizon())
            .put("model", found.model().atoms());
    return costs.isEmpty() ? json : json.put("costs", costs);
  }

  private static String toText(HorizonLoop.Found found) {
    List<Long> costs = found.model().costs();
    String text = "Horizon: " + found.horizon() + "\n" + found.model().text() + "\n";
    String proof = found.complete() ? "\n" : " (not proved optimal)\n";
    return costs.isEmpty() ? text : text + "Costs: " + Wording.list(costs, " ") + proof;
  }
}
