package org.ccplan.lang.text;

import org.ccplan.lang.LimitException;
import org.ccplan.lang.Location;
import org.ccplan.lang.ReadOptions;

/** Refuses input that is larger than the options allow, in the same words everywhere. */
public final class Limits {
  private Limits() {}

  /** Throws a {@link LimitException} if {@code size} is past the limit. */
  public static void check(
      ReadOptions options, ReadOptions.Limit limit, long size, Location place, String subject) {
    if (size > options.limit(limit)) {
      throw exceeded(options, limit, place, subject);
    }
  }

  /** Returns the refusal of a subject such as "this formula". */
  public static LimitException exceeded(
      ReadOptions options, ReadOptions.Limit limit, Location place, String subject) {
    String bound = limit.label() + " = " + options.limit(limit);
    return new LimitException(
        LimitException.Kind.SIZE,
        place + ": " + subject + " exceeds the limit " + bound + "; raise it if this is intended");
  }
}
