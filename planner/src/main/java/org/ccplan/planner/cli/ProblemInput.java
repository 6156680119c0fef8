package org.ccplan.planner.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.ccplan.ccp.input.Limits;
import org.ccplan.lang.Diagnostic;
import org.ccplan.lang.Plan;
import org.ccplan.lang.Problem;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.Source;
import org.ccplan.lang.Steps;

/** Reads the problem and the plan that a command line names. */
final class ProblemInput {
  static final Option PLAN =
      Option.value(
          "--plan", "PLAN", "The plan, in any format that solve writes; - is standard input.");
  static final Option STEPS =
      Option.choice(
          "--steps",
          "What one step may hold. Default: the file's steps key, else parallel for YAML and"
              + " exists for PDDL.",
          Steps.values());
  static final Option LIMIT = SizeLimits.option(limitNames());

  private final Invocation invocation;
  private final ReadOptions options;

  ProblemInput(Invocation invocation) {
    this.invocation = invocation;
    this.options = options(invocation.arguments()).withStop(invocation.deadline());
  }

  /** Describes a command that reads a problem. */
  static Usage usage(String summary, Option... own) {
    return Usage.of(summary)
        .withOperands(
            "FILE",
            "YAML files, or a PDDL domain and problem in either order; - is standard input.")
        .withOptions(own)
        .withOptions(
            Output.FILE,
            Deadline.TIME_LIMIT,
            Options.QUIET,
            LIMIT,
            Options.ENCODING,
            Options.NO_INCLUDE);
  }

  private static List<String> limitNames() {
    List<String> names = new ArrayList<>();
    for (ReadOptions.Limit limit : ReadOptions.Limit.values()) {
      names.add(limit.label());
    }
    return names;
  }

  private static ReadOptions options(Arguments arguments) {
    ReadOptions options = ReadOptions.defaults().withIncludes(!arguments.has(Options.NO_INCLUDE));
    SizeLimits limits = new SizeLimits(arguments, LIMIT);
    for (ReadOptions.Limit limit : ReadOptions.Limit.values()) {
      OptionalLong value = limits.get(limit.label());
      if (value.isPresent()) {
        options = options.withLimit(limit, (int) Math.min(value.getAsLong(), Integer.MAX_VALUE));
      }
    }
    return arguments.has(Options.ENCODING)
        ? options.withEncoding(arguments.encoding(Options.ENCODING))
        : options;
  }

  /** Reads the operands, and shows the reader's warnings. */
  Problem problem() {
    Problem problem = read(invocation.arguments().operands());
    warn(problem.warnings(), invocation);
    return problem;
  }

  Problem read(List<String> files) {
    if (files.isEmpty()) {
      throw new UsageException("name a FILE: YAML files, or a PDDL domain and problem");
    }
    List<Source> sources = new ArrayList<>();
    for (String file : files) {
      sources.add(source(file));
    }
    return Problem.load(sources, options);
  }

  static long groundSize(Arguments arguments) {
    return new SizeLimits(arguments, LIMIT)
        .get(SizeLimits.GROUND_SIZE)
        .orElse(Limits.defaults().groundSize());
  }

  static void warn(List<Diagnostic> warnings, Invocation invocation) {
    if (invocation.arguments().has(Options.QUIET)) {
      return;
    }
    for (Diagnostic warning : warnings) {
      String message = "warning: " + warning.message();
      invocation
          .terminal()
          .warning(
              new Diagnostic(warning.location(), message, warning.sourceLine(), warning.remedy())
                  .toString());
    }
  }

  /** Returns the plans of the file that {@code --plan} names: one, or all of a {@code --plans}. */
  List<Plan> plans(Problem problem) {
    return Plan.readAll(source(invocation.arguments().text(PLAN)), problem, options);
  }

  /** Returns the first plan of the file. */
  Plan plan(Problem problem) {
    List<Plan> plans = plans(problem);
    if (plans.size() > 1) {
      invocation.terminal().warning("the file holds " + plans.size() + " plans; taking the first");
    }
    return plans.get(0);
  }

  Steps steps(Problem problem) {
    return invocation.arguments().choice(STEPS, problem.defaultSteps());
  }

  ReadOptions options() {
    return options;
  }

  Source source(String name) {
    return name.equals(Arguments.STANDARD_STREAM)
        ? Source.of("<stdin>", invocation.terminal().input(invocation.deadline()))
        : Source.of(Arguments.path(name));
  }
}
