package org.ccplan.ccp.input;

/**
 * How large a program and its grounding may be.
 *
 * @param sourceBytes the size of one source
 * @param nesting how deeply terms may nest, as written and as derived
 * @param groundSize the number of ground atoms, terms and rule literals together; it also bounds
 *     the length of one range and the number of rules that pools expand to
 */
public record Limits(long sourceBytes, int nesting, long groundSize) {
  /** The highest nesting limit. Above the default, allow a thread 2 KB of stack for each level. */
  public static final int MAX_NESTING = 10_000;

  /** Checks that every limit is positive and that the nesting is at most {@link #MAX_NESTING}. */
  public Limits {
    if (sourceBytes < 1 || nesting < 1 || groundSize < 1 || nesting > MAX_NESTING) {
      throw new IllegalArgumentException(
          "limits must be positive, and the nesting at most " + MAX_NESTING);
    }
  }

  /**
   * Returns limits that fit the heap: 1/64 of it for a source, and 64 bytes a ground item, but no
   * more than 50 million items, so that a runaway program ends soon on any machine.
   */
  public static Limits defaults() {
    long share = Math.min(Runtime.getRuntime().maxMemory() / 64, 500_000_000L);
    return new Limits(share, 250, Math.min(share, 50_000_000L));
  }

  /** Returns these limits with another size of a source. */
  public Limits withSourceBytes(long bytes) {
    return new Limits(bytes, nesting, groundSize);
  }

  /** Returns these limits with another depth of terms. */
  public Limits withNesting(int depth) {
    return new Limits(sourceBytes, depth, groundSize);
  }

  /** Returns these limits with another ground size. */
  public Limits withGroundSize(long size) {
    return new Limits(sourceBytes, nesting, size);
  }
}
