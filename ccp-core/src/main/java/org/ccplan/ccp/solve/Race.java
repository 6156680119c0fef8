package org.ccplan.ccp.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.ccplan.ccp.sat.Outcome;
import org.ccplan.ccp.sat.Solver;
import org.jspecify.annotations.Nullable;

/**
 * One search by several solvers, a thread each. The first to end, for any reason, stops the rest.
 */
final class Race {
  private final int[] assumptions;
  private final long maxConflicts;
  private final BooleanSupplier stop;
  private volatile boolean over;
  private Outcome outcome = Outcome.UNDECIDED;
  private int winner;
  private @Nullable Throwable failure;

  Race(int[] assumptions, long maxConflicts, BooleanSupplier stop) {
    this.maxConflicts = maxConflicts;
    this.assumptions = assumptions;
    this.stop = stop;
  }

  /** Runs the first solver in the calling thread, and returns when all threads have ended. */
  Outcome run(Solver[] solvers) {
    List<Thread> threads = new ArrayList<>();
    try {
      for (int i = 1; i < solvers.length; i++) {
        int member = i;
        Thread thread = new Thread(() -> search(solvers[member], member), "ccp-solver-" + member);
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((failed, cause) -> fail(cause));
        thread.start();
        threads.add(thread);
      }
      search(solvers[0], 0);
    } finally {
      over = true;
      threads.forEach(Race::join);
    }
    return result();
  }

  synchronized int winner() {
    return winner;
  }

  private void search(Solver solver, int member) {
    try {
      finish(solver.solve(assumptions, maxConflicts, () -> over || stop.getAsBoolean()), member);
    } finally {
      over = true;
    }
  }

  private synchronized void finish(Outcome found, int member) {
    if (outcome == Outcome.UNDECIDED) {
      outcome = found;
      winner = member;
    }
  }

  private synchronized void fail(Throwable cause) {
    failure = cause;
  }

  private synchronized Outcome result() {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    return outcome;
  }

  /** The thread is about to end, so an interrupt is kept for the caller and the wait goes on. */
  private static void join(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException interruption) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
