package org.ccplan.planner.cli;

import java.util.List;

/** The entry point of the {@code planner} command. */
public final class Main {
  /** How long a command may take to report after a signal. */
  private static final long GRACE_MILLIS = 5000;

  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    Runtime runtime = Runtime.getRuntime();
    Thread onSignal = new SignalHook(Thread.currentThread());
    // An error that escapes even the reporting of errors must not read as exit code 1, a verdict.
    ExitCode code = ExitCode.BUG;
    try {
      runtime.addShutdownHook(onSignal);
      code = new Dispatcher(Terminal.ofProcess()).run(List.of(args));
    } catch (OutOfMemoryError e) {
      code = ExitCode.LIMIT;
    } finally {
      try {
        runtime.removeShutdownHook(onSignal);
        runtime.exit(code.number());
      } catch (IllegalStateException signalled) {
        runtime.halt(code.number());
      }
    }
  }

  /** Turns Ctrl-C and SIGTERM into an interrupt, and keeps the JVM up while the command reports. */
  private static final class SignalHook extends Thread {
    private final Thread command;

    SignalHook(Thread command) {
      super("signal");
      this.command = command;
    }

    @Override
    public void run() {
      command.interrupt();
      try {
        command.join(GRACE_MILLIS);
      } catch (InterruptedException e) {
        interrupt();
      }
      Runtime.getRuntime().halt(ExitCode.LIMIT.number());
    }
  }
}
