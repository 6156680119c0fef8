package org.ccplan.planner.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.ccplan.planner.base.Deadline;
import org.ccplan.planner.base.Halt;
import org.ccplan.planner.base.Meter;
import org.jspecify.annotations.Nullable;

/**
 * Lets workers take turns on some threads until the search is over. The next slice goes to the one
 * that has had the least for its share. On one thread the turns, and so the result, never vary.
 */
final class Race {
  private static final class Entry {
    private final Worker worker;
    private double served;

    Entry(Worker worker) {
      this.worker = worker;
      this.served = (double) worker.delay();
    }
  }

  private final Findings findings;
  private final Deadline deadline;
  private final BooleanSupplier over;
  private final List<Entry> waiting = new ArrayList<>();
  private volatile @Nullable Throwable failure;

  Race(Findings findings, Deadline deadline, BooleanSupplier over) {
    this.findings = findings;
    this.deadline = deadline;
    this.over = over;
  }

  /** Returns a meter for one worker, which stops it as soon as the race is over. */
  Meter meter() {
    return new Meter(deadline.or(this::isOver));
  }

  synchronized void add(Worker worker) {
    waiting.add(new Entry(worker));
  }

  private boolean isOver() {
    return failure != null || over.getAsBoolean();
  }

  /** Runs until it is over or no worker is left. A deadline that passes first is thrown. */
  void run(int threads) {
    List<Thread> helpers = new ArrayList<>();
    for (int i = Math.min(threads, waitingCount()); i > 1; i--) {
      Thread helper = new Thread(this::work, "ccplan-search-" + i);
      helper.setDaemon(true);
      helpers.add(helper);
    }
    for (Thread helper : helpers) {
      helper.start();
    }
    work();
    boolean interrupted = false;
    for (int i = 0; i < helpers.size(); ) {
      try {
        helpers.get(i).join();
        i++;
      } catch (InterruptedException e) {
        interrupted = true;
        failure = new Halt(Halt.Cause.CANCELLED, "the search was interrupted");
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    } else if (failure instanceof Error error) {
      throw error;
    } else if (!over.getAsBoolean()) {
      deadline.poll();
    }
  }

  private synchronized int waitingCount() {
    return waiting.size();
  }

  private void work() {
    for (Entry entry = next(null); entry != null; ) {
      entry = next(slice(entry) ? entry : null);
    }
  }

  private boolean slice(Entry entry) {
    long before = entry.worker.work();
    try {
      boolean more = entry.worker.advance();
      long done = entry.worker.work() - before;
      entry.served += (double) (done + 1) / entry.worker.share();
      findings.countWork(done);
      return more;
    } catch (Halt halt) {
      if (halt.cause() == Halt.Cause.MEMORY || halt.cause() == Halt.Cause.SIZE) {
        findings.stopAt(halt);
      }
    } catch (OutOfMemoryError e) {
      findings.stopAt(Halt.outOfMemory());
    } catch (RuntimeException | Error e) {
      failure = e;
    }
    return false;
  }

  private synchronized @Nullable Entry next(@Nullable Entry paused) {
    if (paused != null) {
      waiting.add(paused);
    }
    if (waiting.isEmpty() || isOver() || deadline.getAsBoolean()) {
      return null;
    }
    int least = 0;
    for (int i = 1; i < waiting.size(); i++) {
      if (waiting.get(i).served < waiting.get(least).served) {
        least = i;
      }
    }
    return waiting.remove(least);
  }
}
