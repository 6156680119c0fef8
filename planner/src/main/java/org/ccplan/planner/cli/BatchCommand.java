package org.ccplan.planner.cli;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.ccplan.lang.Problem;
import org.ccplan.planner.Planner;

/** Solves many problems in one JVM, with one line of JSON for each. */
final class BatchCommand implements Command {
  private static final Option RESULTS =
      Option.value(
              "--output",
              "FILE",
              "Append to this file, and skip the problems that it has results for.")
          .withShortName("-o");
  private static final Option TIME_LIMIT =
      Option.value(
          Deadline.TIME_LIMIT.name(), "SECONDS", "The time for each problem, reading included.");

  @Override
  public String name() {
    return "batch";
  }

  @Override
  public Usage usage() {
    Usage usage =
        Usage.of("Solve many problems in one JVM, with one line of JSON for each.")
            .withOperands(
                "PROBLEM",
                "A YAML file, a PDDL problem with its domain beside it, a folder of those, or - for a list on standard input.")
            .withOptions(
                BatchProblems.LIST, BatchProblems.DOMAIN, BatchProblems.SHARD, RESULTS, TIME_LIMIT)
            .withOptions(Options.QUIET, ProblemInput.LIMIT, Options.ENCODING, Options.NO_INCLUDE);
    return SearchOptions.addTo(usage)
        .withExamples(
            "batch tasks/ --search fast --time-limit 10 -o results.jsonl",
            "batch --list problems.txt --shard 2/8 -o shard2.jsonl");
  }

  @Override
  public ExitCode run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    List<List<String>> problems = BatchProblems.select(invocation);
    Planner.Builder planner = SearchOptions.builder(arguments);
    if (!arguments.has(RESULTS) || arguments.text(RESULTS).equals(Arguments.STANDARD_STREAM)) {
      Output output = Output.standard(invocation.terminal());
      return solveAll(problems, planner, invocation, line -> output.deliver(line + "\n"));
    }
    String name = arguments.text(RESULTS);
    try (Journal journal = new Journal(Output.checked(name, arguments.operands()))) {
      journal.resume(name);
      List<List<String>> open = problems.stream().filter(files -> !journal.has(files)).toList();
      if (open.size() < problems.size() && !arguments.has(Options.QUIET)) {
        invocation
            .terminal()
            .note(name + " has " + (problems.size() - open.size()) + " of the results already");
      }
      return solveAll(open, planner, invocation, journal::append);
    }
  }

  private static ExitCode solveAll(
      List<List<String>> problems,
      Planner.Builder planner,
      Invocation batch,
      Consumer<Json> lines) {
    boolean quiet = batch.arguments().has(Options.QUIET);
    ExitCode code = ExitCode.YES;
    Map<String, Integer> tally = new TreeMap<>();
    for (int done = 0; done < problems.size(); done++) {
      List<String> files = problems.get(done);
      if (!quiet) {
        batch.terminal().progress("problem " + (done + 1) + " of " + problems.size());
      }
      Invocation one =
          new Invocation(batch.arguments(), batch.terminal(), new Deadline(batch.arguments()));
      ProblemInput input = new ProblemInput(one);
      Json result;
      try {
        Problem problem = input.read(files);
        one.deadline().remaining().ifPresent(planner::timeLimit);
        result = new Results(batch.arguments()).toJson(planner.build().solve(problem));
      } catch (RuntimeException | VirtualMachineError | AssertionError e) {
        Failure failure = Failure.of(e);
        result = failure.toJson();
        code = failure.code() == ExitCode.BUG ? failure.report(batch.terminal()) : code;
      }
      // A problem that was cut short did not get its time, so the next run takes it again.
      if (Thread.currentThread().isInterrupted()) {
        batch
            .terminal()
            .note(
                "interrupted, with " + Wording.count(problems.size() - done, "problem") + " to go");
        return ExitCode.LIMIT;
      }
      lines.accept(Journal.key(files).putAll(result).put("seconds", one.deadline().elapsed()));
      tally.merge(result.get("status").toString(), 1, Integer::sum);
    }
    if (!quiet) {
      StringBuilder summary = new StringBuilder(Wording.count(problems.size(), "problem"));
      tally.forEach((status, number) -> summary.append("; " + status + ": " + number));
      batch.terminal().note(summary.toString());
    }
    return code;
  }
}
