package org.ccplan.ccp.ground;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Gathers lines of output, and passes them on in large pieces. */
final class Lines {
  private static final int PIECE = 1 << 15;

  private final Appendable out;
  private final BooleanSupplier stop;
  private final StringBuilder text = new StringBuilder();
  private boolean atLineStart = true;

  Lines(Appendable out, BooleanSupplier stop) {
    this.out = out;
    this.stop = stop;
  }

  Lines text(String piece) {
    text.append(piece);
    atLineStart = false;
    return this;
  }

  /** Appends a number, after a space unless it starts the line. */
  Lines number(long number) {
    text.append(atLineStart ? "" : " ").append(number);
    atLineStart = false;
    return this;
  }

  void endLine() throws IOException {
    text.append('\n');
    atLineStart = true;
    if (text.length() >= PIECE) {
      flush();
      if (stop.getAsBoolean()) {
        throw new CancellationException("stopped while writing the ground program");
      }
    }
  }

  void flush() throws IOException {
    out.append(text);
    text.setLength(0);
  }
}
