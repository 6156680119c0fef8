package org.ccplan.planner.cli;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.Answer;
import org.ccplan.ccp.Model;

/** Writes the models of a program as they come, and then its verdict. */
final class AnswerPrinter {
  /** Flushing every model of a long enumeration would cost more than finding it. */
  private static final int MODELS_FLUSHED_SINGLY = 1000;

  private static final long FLUSH_NANOS = 100_000_000;

  private final Format format;
  private final Terminal terminal;
  private final Output output;
  private final boolean quiet;
  private final boolean statistics;
  private final boolean allOptimal;
  private final List<Json.Written> kept = new ArrayList<>();
  private long count;
  private long flushed = System.nanoTime();

  AnswerPrinter(Format format, Invocation invocation, Output output) {
    this.format = format;
    this.terminal = invocation.terminal();
    this.output = output;
    this.quiet = invocation.arguments().has(Options.QUIET);
    this.allOptimal = invocation.arguments().has(CcpSolveCommand.ALL_OPTIMAL);
    this.statistics = invocation.arguments().has(Options.STATS);
  }

  boolean needsModels() {
    return !quiet || format == Format.COMPETITION;
  }

  void model(Model model) {
    count++;
    boolean improvement = !model.costs().isEmpty() && !allOptimal;
    if (format == Format.JSON) {
      if (improvement) {
        kept.clear();
      }
      kept.add(new Json.Written(Json.write(model.atoms())));
    } else if (format == Format.TEXT) {
      output.line("Answer: " + count);
      output.line(model.text());
      if (!model.costs().isEmpty()) {
        output.line("Costs: " + Wording.list(model.costs(), " "));
      }
      if (improvement
          || count <= MODELS_FLUSHED_SINGLY
          || System.nanoTime() - flushed > FLUSH_NANOS) {
        output.flush();
        flushed = System.nanoTime();
      }
    }
  }

  ExitCode finish(Answer answer) {
    // The models that an optimisation passed on its way are not its result.
    long models = answer.costs().isEmpty() || allOptimal ? answer.count() : 1;
    Json counters = new Json();
    answer.statistics().forEach(counters::put);
    if (format == Format.JSON) {
      Json json = head(Option.spell(answer.status()), models);
      if (!answer.costs().isEmpty()) {
        json.put("costs", answer.costs());
      }
      json.putIfPresent("reason", answer.reason());
      output.line((statistics ? json.put("statistics", counters) : json).toString());
    } else if (format == Format.COMPETITION) {
      output.line(answer.competition());
    } else {
      printSummary(answer, models);
    }
    output.commit();
    answer.reason().ifPresent(reason -> terminal.error(Failure.withAdvice(reason)));
    if (statistics && format != Format.JSON) {
      terminal.note(counters.toYaml().stripTrailing());
    }
    return switch (answer.status()) {
      case SATISFIABLE, OPTIMUM -> ExitCode.YES;
      case UNSATISFIABLE -> ExitCode.NO;
      case LIMIT -> ExitCode.LIMIT;
    };
  }

  private void printSummary(Answer answer, long models) {
    output.line(
        switch (answer.status()) {
          case SATISFIABLE -> "SATISFIABLE";
          case UNSATISFIABLE -> "UNSATISFIABLE";
          case OPTIMUM -> "OPTIMUM FOUND";
          case LIMIT -> "UNKNOWN";
        });
    output.line("Models: " + models);
    if (!answer.costs().isEmpty()) {
      output.line("Best costs: " + Wording.list(answer.costs(), " "));
    }
  }

  /** Ends the output after a limit that left no answer. */
  ExitCode abandon(Failure limit) {
    kept.clear();
    Json json = head("limit", 0).put("reason", String.join("\n", limit.messages()));
    output.deliver(format == Format.JSON ? json + "\n" : "UNKNOWN\n");
    return limit.report(terminal);
  }

  private Json head(String status, long models) {
    Json json = new Json().put("status", status).put("count", models);
    return quiet ? json : json.put("models", kept);
  }
}
