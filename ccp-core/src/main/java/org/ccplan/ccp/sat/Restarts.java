package org.ccplan.ccp.sat;

import org.ccplan.ccp.sat.Settings.RestartPolicy;

/**
 * When to restart. Focused mode does so as soon as the recent clauses have more glue than the long
 * average, which suits refutations. Stable mode waits by the Luby sequence, which suits finding
 * models.
 */
final class Restarts {
  private static final double FAST_WINDOW = 32;
  private static final double SLOW_WINDOW = 8192;
  private static final double MARGIN = 1.1;
  private static final int SHORTEST_RUN = 8;
  private static final int STABLE_UNIT = 512;
  private static final int LUBY_UNIT = 64;
  private static final int FIRST_MODE_LENGTH = 2000;

  private final RestartPolicy policy;
  private boolean stable;
  private long conflicts;
  private long sinceRestart;
  private double fastGlue;
  private double slowGlue;
  private long lubyIndex = 1;
  private long lubyValue = 1;
  private long modeLength = FIRST_MODE_LENGTH;
  private long modeEnd = FIRST_MODE_LENGTH;
  long count;

  Restarts(RestartPolicy policy) {
    this.policy = policy;
    stable = policy == RestartPolicy.STABLE;
  }

  boolean isStable() {
    return stable;
  }

  void learnt(int glue) {
    conflicts++;
    sinceRestart++;
    fastGlue += (glue - fastGlue) / Math.min(FAST_WINDOW, (double) conflicts);
    slowGlue += (glue - slowGlue) / Math.min(SLOW_WINDOW, (double) conflicts);
  }

  boolean isDue() {
    if (policy == RestartPolicy.LUBY) {
      return sinceRestart >= lubyValue * LUBY_UNIT;
    }
    if (modeIsOver()) {
      return true;
    }
    return stable
        ? sinceRestart >= lubyValue * STABLE_UNIT
        : sinceRestart >= SHORTEST_RUN && fastGlue > MARGIN * slowGlue;
  }

  void restarted() {
    count++;
    sinceRestart = 0;
    if (modeIsOver()) {
      if (stable) {
        modeLength *= 2;
      }
      stable = !stable;
      modeEnd = conflicts + modeLength;
      lubyIndex = 1;
      lubyValue = 1;
    } else if ((lubyIndex & -lubyIndex) == lubyValue) {
      lubyIndex++;
      lubyValue = 1;
    } else {
      lubyValue *= 2;
    }
  }

  private boolean modeIsOver() {
    return policy == RestartPolicy.ALTERNATING && conflicts >= modeEnd;
  }
}
