package org.ccplan.ccp.input;

import java.util.List;
import java.util.StringJoiner;

/** A program cannot be read or ground. It carries all the errors that were found. */
public final class ProgramException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> diagnostics;

  /** Reports the given errors. */
  public ProgramException(List<Diagnostic> diagnostics) {
    super(render(diagnostics));
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Reports one error. */
  public ProgramException(Diagnostic diagnostic) {
    this(List.of(diagnostic));
  }

  /** Returns the errors. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  private static String render(List<Diagnostic> diagnostics) {
    StringJoiner text = new StringJoiner("\n");
    for (Diagnostic diagnostic : diagnostics) {
      text.add(diagnostic.render());
    }
    return text.toString();
  }
}
