package org.ccplan.planner.cli;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The time limit of a run, which all its phases share. It is true once the time is up. */
final class Deadline implements BooleanSupplier {
  static final Option TIME_LIMIT =
      Option.value("--time-limit", "SECONDS", "Stop after this long, reading included.");

  private final long start = System.nanoTime();
  private final long nanos;

  /** Starts the clock. */
  Deadline(Arguments arguments) {
    Optional<Duration> limit = arguments.seconds(TIME_LIMIT);
    nanos = limit.isPresent() ? limit.get().toNanos() : Long.MAX_VALUE;
  }

  @Override
  public boolean getAsBoolean() {
    return System.nanoTime() - start >= nanos;
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /** Returns the time that is left, never zero, if there is a limit. */
  Optional<Duration> remaining() {
    return nanos == Long.MAX_VALUE
        ? Optional.empty()
        : Optional.of(Duration.ofNanos(Math.max(1, nanos - (System.nanoTime() - start))));
  }

  /** Does work that takes no time limit but heeds an interrupt. */
  <T> T enforce(Supplier<T> work) {
    Thread worker = Thread.currentThread();
    CompletableFuture<Void> alarm = new CompletableFuture<>();
    remaining()
        .ifPresent(left -> alarm.completeOnTimeout(null, left.toNanos(), TimeUnit.NANOSECONDS));
    CompletableFuture<Void> interruption = alarm.thenRun(worker::interrupt);
    try {
      return work.get();
    } finally {
      if (!alarm.cancel(false)) {
        interruption.join();
        Thread.interrupted();
      }
    }
  }

  /** Writes a duration as seconds with three decimals, whatever the locale. */
  static String seconds(Duration duration) {
    long millis = duration.toMillis();
    return millis / 1000 + "." + Long.toString(1000 + millis % 1000).substring(1);
  }
}
