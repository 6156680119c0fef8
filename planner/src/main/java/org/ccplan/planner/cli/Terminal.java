package org.ccplan.planner.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** The three standard streams. All text is UTF-8, whatever the locale. */
final class Terminal {
  /** Which of the streams are terminals, and whether colour is welcome on those. */
  record Traits(boolean input, boolean output, boolean error, boolean colour) {}

  private static final String ERASE_LINE = "\r\033[K";

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final Traits traits;
  private boolean progressShown;
  private boolean inputTaken;

  Terminal(InputStream in, OutputStream out, OutputStream err, Traits traits) {
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    this.traits = traits;
  }

  /** Java cannot ask about one stream, so the launcher lists the descriptors that are terminals. */
  static Terminal ofProcess() {
    String terminals = System.getProperty("ccplan.terminals", "");
    boolean capable = !"dumb".equals(System.getenv("TERM"));
    String noColour = System.getenv("NO_COLOR");
    return new Terminal(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        new Traits(
            terminals.contains("0"),
            terminals.contains("1"),
            terminals.contains("2") && capable,
            capable && (noColour == null || noColour.isEmpty())));
  }

  Traits traits() {
    return traits;
  }

  /** Hands out standard input, which can be read only once. */
  InputStream input(Deadline deadline) {
    if (inputTaken) {
      throw new UsageException("'-' is given twice, but standard input can be read only once");
    }
    inputTaken = true;
    return new StoppableInput(in, deadline);
  }

  OutputStream output() {
    return out;
  }

  /** Writes a line to standard error. */
  synchronized void note(String text) {
    clearProgress();
    err.print(text + "\n");
  }

  void warning(String text) {
    note(paint(text, "33"));
  }

  void error(String text) {
    note(paint(text, "1;31"));
  }

  /** Shows a line that the next one replaces, on a terminal only. */
  synchronized void progress(String line) {
    if (traits.error()) {
      err.print(ERASE_LINE + line);
      progressShown = true;
    }
  }

  synchronized void clearProgress() {
    if (progressShown) {
      err.print(ERASE_LINE);
      progressShown = false;
    }
  }

  /** Colours the first line, which says what is wrong; the rest quotes the input. */
  private String paint(String text, String colour) {
    if (!traits.error() || !traits.colour()) {
      return text;
    }
    int end = text.indexOf('\n') < 0 ? text.length() : text.indexOf('\n');
    return "\033[" + colour + "m" + text.substring(0, end) + "\033[0m" + text.substring(end);
  }
}
