package org.ccplan.planner.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ccplan.ccp.input.LimitReachedException;
import org.ccplan.ccp.input.ProgramException;
import org.ccplan.lang.InputException;
import org.ccplan.lang.LimitException;

/** Why a command ended early: the exit code for a throwable, and what to tell the user. */
record Failure(ExitCode code, List<String> messages) {
  static Failure of(Throwable thrown) {
    List<String> messages = new ArrayList<>();
    if (thrown instanceof InputException input) {
      input.diagnostics().forEach(error -> messages.add(error.toString()));
      return new Failure(ExitCode.BAD_INPUT, messages);
    } else if (thrown instanceof ProgramException program) {
      program.diagnostics().forEach(error -> messages.add(error.render()));
      return new Failure(ExitCode.BAD_INPUT, messages);
    } else if (thrown instanceof UsageException) {
      return of(ExitCode.BAD_INPUT, "planner: " + thrown.getMessage());
    } else if (thrown instanceof LimitException || thrown instanceof LimitReachedException) {
      return of(ExitCode.LIMIT, withAdvice(String.valueOf(thrown.getMessage())));
    } else if (thrown instanceof UncheckedIOException output) {
      String cause = String.valueOf(Objects.requireNonNull(output.getCause()).getMessage());
      return cause.contains("Broken pipe")
          ? new Failure(ExitCode.BROKEN_PIPE, messages)
          : of(ExitCode.BAD_INPUT, "planner: cannot write the result: " + cause);
    } else if (ranOutOfMemory(thrown)) {
      return of(ExitCode.LIMIT, withAdvice("out of memory"));
    }
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    return of(
        ExitCode.BUG,
        "planner: internal error. This is a bug in ccplan; please report it with the input.\n"
            + trace.toString().stripTrailing());
  }

  private static Failure of(ExitCode code, String message) {
    return new Failure(code, List.of(message));
  }

  /** Adds to a library's words for a limit how the command line raises it. */
  static String withAdvice(String reason) {
    if (reason.startsWith("out of memory") || reason.contains("Java heap")) {
      return reason + "\n  " + memoryAdvice();
    }
    boolean ofSize = reason.contains(" limit") && !reason.contains("time limit");
    return ofSize ? reason + "\n  " + SizeLimits.ADVICE : reason;
  }

  private static boolean ranOutOfMemory(Throwable thrown) {
    Throwable cause = thrown.getCause();
    return thrown instanceof OutOfMemoryError || (cause != null && ranOutOfMemory(cause));
  }

  private static String memoryAdvice() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "The heap is limited to "
        + megabytes
        + " MB. Give it more, as in CCPLAN_JAVA_OPTS=-Xmx"
        + (megabytes / 512 + 1)
        + "g, or make the problem smaller.";
  }

  /** Returns the failure as the object of a result. */
  Json toJson() {
    return new Json()
        .put("status", code == ExitCode.LIMIT ? "limit" : "error")
        .put("reason", String.join("\n", messages));
  }

  ExitCode report(Terminal terminal) {
    terminal.clearProgress();
    for (String message : messages) {
      terminal.error(message);
    }
    return code;
  }
}
