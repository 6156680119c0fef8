package org.ccplan.ccp.input;

/** A limit of time or size, or an interrupt, ended the work. This is never a verdict. */
public final class LimitReachedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Which limit was reached. */
  public enum Kind {
    /** The time limit passed, or the thread was interrupted. */
    TIME,
    /** The input or its grounding is larger than the {@link Limits} or the heap allow. */
    SIZE
  }

  private final Kind kind;

  /** Reports a limit; the message names it and, where there is one, the place that reached it. */
  public LimitReachedException(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  /** Returns which limit was reached. */
  public Kind kind() {
    return kind;
  }
}
