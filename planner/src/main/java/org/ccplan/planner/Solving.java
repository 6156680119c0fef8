package org.ccplan.planner;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** A solve that runs in the background, on a daemon thread. */
public final class Solving {
  private final AtomicBoolean cancelled = new AtomicBoolean();
  private final CompletableFuture<Result> result;

  Solving(Function<BooleanSupplier, Result> solve) {
    result =
        CompletableFuture.supplyAsync(
            () -> solve.apply(cancelled::get),
            work -> {
              Thread thread = new Thread(work, "ccplan-solve");
              thread.setDaemon(true);
              thread.start();
            });
  }

  /** Asks it to stop. It then ends with the best plan so far, or with {@link Limit#CANCELLED}. */
  public void cancel() {
    cancelled.set(true);
  }

  /** Tells whether {@link #await} would return at once. */
  public boolean isDone() {
    return result.isDone();
  }

  /**
   * Waits for the result, and throws what {@link Planner#solve} would.
   *
   * @throws InterruptedException if the waiting thread is interrupted; the solve goes on
   */
  public Result await() throws InterruptedException {
    try {
      return result.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw new IllegalStateException("the solve failed", e);
    }
  }

  /** Returns the result as a future. Cancelling the future does not stop the solve. */
  public CompletableFuture<Result> toFuture() {
    return result.copy();
  }
}
