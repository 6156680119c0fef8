package org.ccplan.ccp.sat;

import java.util.Arrays;
import org.ccplan.ccp.sat.Settings.PhasePolicy;

/**
 * The values that decisions try. Saved phases let the search return to where it was after a
 * restart. Target phases pull it towards the longest assignment that had no conflict, and are
 * forgotten now and then so that it does not stay in one region.
 */
final class Phases {
  private static final byte POSITIVE = 1;
  private static final byte NEGATIVE = -1;
  private static final int RESET_INTERVAL = 1000;

  private final PhasePolicy policy;
  private final Trail trail;

  // By variable; 0 means none, which for the initial phase is negative.
  private byte[] initial = new byte[0];
  private byte[] saved = new byte[0];
  private byte[] target = new byte[0];
  private int targetSize;
  private int resets;
  private long nextReset = RESET_INTERVAL;

  Phases(PhasePolicy policy, Trail trail) {
    this.policy = policy;
    this.trail = trail;
  }

  void reserve(int capacity) {
    initial = Arrays.copyOf(initial, capacity);
    saved = Arrays.copyOf(saved, capacity);
    target = Arrays.copyOf(target, capacity);
  }

  void set(int literal) {
    initial[literal >> 1] = sign(literal);
    target[literal >> 1] = 0;
    save(literal);
  }

  void save(int literal) {
    saved[literal >> 1] = sign(literal);
  }

  private static byte sign(int literal) {
    return (literal & 1) == 0 ? POSITIVE : NEGATIVE;
  }

  int literal(int variable, boolean stable) {
    byte phase = policy == PhasePolicy.FIXED ? initial[variable] : saved[variable];
    if (stable && target[variable] != 0) {
      phase = target[variable];
    }
    return phase == POSITIVE ? 2 * variable : 2 * variable + 1;
  }

  /** Tells, in stable mode, that the trail had no conflict up to a position. */
  void reached(int size) {
    if (policy == PhasePolicy.TARGET && size > targetSize) {
      targetSize = size;
      for (int i = trail.rootSize(); i < size; i++) {
        target[trail.literals[i] >> 1] = sign(trail.literals[i]);
      }
    }
  }

  /** Lets a shorter assignment become the target, as the constraints have changed. */
  void lowerTarget() {
    targetSize = 0;
  }

  /** At growing intervals, goes on from the target or from the initial phases, in turn. */
  void resetIfDue(long conflicts) {
    if (policy != PhasePolicy.TARGET || conflicts < nextReset) {
      return;
    }
    nextReset = conflicts + (long) RESET_INTERVAL * (++resets + 1);
    boolean afresh = resets % 3 == 0;
    for (int variable = 0; variable < trail.variables; variable++) {
      if (afresh) {
        saved[variable] = initial[variable];
      } else if (target[variable] != 0) {
        saved[variable] = target[variable];
      }
      target[variable] = 0;
    }
    targetSize = 0;
  }
}
