package org.ccplan.ccp;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.ccplan.ccp.input.LimitReachedException;
import org.jspecify.annotations.Nullable;

/** The stop signal of a time limit or an interrupt of the thread that started the work. */
final class Deadline implements BooleanSupplier {
  private static final Duration FOREVER = Duration.ofDays(36_500);

  private final Thread caller = Thread.currentThread();
  private final long start = System.nanoTime();
  private final long nanos;

  Deadline(@Nullable Duration limit) {
    nanos = (limit == null || limit.compareTo(FOREVER) > 0 ? FOREVER : limit).toNanos();
  }

  static Duration checked(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("a time limit cannot be negative: " + limit);
    }
    return limit;
  }

  @Override
  public boolean getAsBoolean() {
    return caller.isInterrupted() || System.nanoTime() - start >= nanos;
  }

  LimitReachedException reached() {
    return new LimitReachedException(
        LimitReachedException.Kind.TIME,
        caller.isInterrupted() ? "interrupted" : "time limit reached");
  }

  /** Runs work whose need of heap and stack depends on the input. */
  static <T> T guarded(Supplier<T> work) {
    try {
      return work.get();
    } catch (OutOfMemoryError | StackOverflowError error) {
      throw exhausted(error);
    }
  }

  /** Says that the heap or the stack was too small, which is a limit and no fault of the input. */
  static LimitReachedException exhausted(VirtualMachineError error) {
    return new LimitReachedException(
        LimitReachedException.Kind.SIZE,
        error instanceof StackOverflowError
            ? "the terms nest too deeply for this thread's stack; give Java a larger one (-Xss)"
            : "out of memory; give Java a larger heap (-Xmx)");
  }
}
