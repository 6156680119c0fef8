package org.ccplan.lang;

/** A limit ended the work without a verdict. The message says which one. */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The sort of limit. */
  public enum Kind {
    /** The stop condition held, or the thread was interrupted. */
    STOPPED,
    /** An input is larger than {@link ReadOptions} allows. */
    SIZE,
    /** A search used up its budget. */
    BUDGET
  }

  private final Kind kind;

  /** Makes an exception with a message for the user. */
  public LimitException(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  /** Returns the sort of limit that was reached. */
  public Kind kind() {
    return kind;
  }
}
