package org.ccplan.lang;

import java.util.List;
import java.util.StringJoiner;

/** The input is wrong. It carries all the errors that were found, each with its place. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> diagnostics;

  /** Makes an exception whose message shows all of the errors. */
  public InputException(List<Diagnostic> diagnostics) {
    super(describe(diagnostics));
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Makes an exception for one error that has no line to show. */
  public InputException(Location location, String message, String remedy) {
    this(List.of(new Diagnostic(location, message, "", remedy)));
  }

  /** Returns the errors, file by file in the order of their places. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  private static String describe(List<Diagnostic> diagnostics) {
    StringJoiner text = new StringJoiner("\n");
    for (Diagnostic diagnostic : diagnostics) {
      text.add(diagnostic.toString());
    }
    return text.toString();
  }
}
