package org.ccplan.ccp.parse;

import org.ccplan.ccp.text.Diagnostics;
import org.ccplan.ccp.text.Location;

/** Abandons a statement. The reader reports it and goes on with the next one. */
public final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Location location;
  private final String problem;

  public SyntaxError(Location location, String problem) {
    super(problem, null, false, false);
    this.location = location;
    this.problem = problem;
  }

  /** Records this error. */
  public void report(Diagnostics diagnostics) {
    diagnostics.error(location, problem);
  }
}
