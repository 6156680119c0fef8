package org.ccplan.planner.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.ccplan.lang.LimitException;

/** A stream whose reader need not wait for a silent pipe beyond the time limit or an interrupt. */
final class StoppableInput extends InputStream {
  private final InputStream source;
  private final Deadline deadline;

  StoppableInput(InputStream source, Deadline deadline) {
    this.source = source;
    this.deadline = deadline;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (source.available() > 0) {
      return source.read(bytes, offset, length);
    }
    // Nothing wakes a blocked read, so it is left to a thread that can be abandoned.
    FutureTask<Integer> read = new FutureTask<>(() -> source.read(bytes, offset, length));
    Thread reader = new Thread(read, "standard-input");
    reader.setDaemon(true);
    reader.start();
    try {
      return deadline.remaining().isPresent()
          ? read.get(deadline.remaining().get().toNanos(), TimeUnit.NANOSECONDS)
          : read.get();
    } catch (ExecutionException e) {
      throw new IOException(e.getCause());
    } catch (TimeoutException e) {
      throw stopped();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw stopped();
    }
  }

  private static LimitException stopped() {
    return new LimitException(
        LimitException.Kind.STOPPED, "stopped while waiting for standard input");
  }
}
