package org.ccplan.planner.base;

/** Unwinds a phase that met a limit. It is never a verdict. */
public final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What ended the work. */
  public enum Cause {
    TIME,
    CANCELLED,
    SIZE,
    MEMORY
  }

  private final Cause cause;

  public Halt(Cause cause, String reason) {
    super(reason, null, false, false);
    this.cause = cause;
  }

  public static Halt outOfMemory() {
    return new Halt(Cause.MEMORY, "the search needs more memory than the Java heap has");
  }

  public Cause cause() {
    return cause;
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
