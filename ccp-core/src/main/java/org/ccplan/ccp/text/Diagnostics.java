package org.ccplan.ccp.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ccplan.ccp.input.Diagnostic;
import org.ccplan.ccp.input.ProgramException;

/** Collects the errors and warnings of one run, each once. */
public final class Diagnostics {
  private static final int MOST = 100;

  private final List<Diagnostic> errors = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();

  /** Records an error. The hundredth ends the run, since such a file is not a program at all. */
  public void error(Location location, String message) {
    if (isNew(location, message)) {
      errors.add(location.diagnostic(message));
    }
    if (errors.size() >= MOST) {
      errors.add(new Diagnostic(location.source().name(), "too many errors; mend these first"));
      throwIfErrors();
    }
  }

  public void warning(Location location, String message) {
    if (warnings.size() < MOST && isNew(location, message)) {
      warnings.add(location.diagnostic(message));
    }
  }

  public void warning(Diagnostic remark) {
    warnings.add(remark);
  }

  private boolean isNew(Location location, String message) {
    return seen.add(location.source().name() + ":" + location.offset() + ":" + message);
  }

  public boolean hasErrors() {
    return !errors.isEmpty();
  }

  /** Throws a {@link ProgramException} with all errors, if there are any. */
  public void throwIfErrors() {
    if (hasErrors()) {
      throw new ProgramException(errors);
    }
  }

  public List<Diagnostic> warnings() {
    return List.copyOf(warnings);
  }
}
