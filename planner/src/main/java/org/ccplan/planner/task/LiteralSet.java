package org.ccplan.planner.task;

import java.util.Arrays;
import org.ccplan.planner.base.Bits;

/** A set of literals as two masks over a state, so that sets combine a word at a time. */
public final class LiteralSet {
  /** For each word of a state, the mask of the positive literals and then that of the negative. */
  private final long[] masks;

  /** Makes a set that holds only {@link Circuit#TRUE}. */
  public LiteralSet(Task task) {
    masks = new long[2 * Bits.ofSize(task.fluents()).length];
    clear();
  }

  public void clear() {
    Arrays.fill(masks, 0);
    add(Circuit.TRUE);
  }

  public void add(int literal) {
    masks[maskOf(literal)] |= 1L << (literal >> 1);
  }

  public void addAll(int[] literals) {
    for (int literal : literals) {
      add(literal);
    }
  }

  /** Returns the literal that follows another in the set's own order, or -1. TRUE is the first. */
  public int after(int literal) {
    int at = maskOf(literal);
    long rest = masks[at] & (-2L << (literal >> 1));
    while (rest == 0) {
      if (++at == masks.length) {
        return -1;
      }
      rest = masks[at];
    }
    return (at >> 1 << 7) | Long.numberOfTrailingZeros(rest) << 1 | (at & 1);
  }

  private static int maskOf(int literal) {
    return (literal >> 7 << 1) | (literal & 1);
  }

  public void setTo(LiteralSet other) {
    Bits.copy(other.masks, masks);
  }

  public void setToUnion(LiteralSet first, LiteralSet second) {
    for (int i = 0; i < masks.length; i++) {
      masks[i] = first.masks[i] | second.masks[i];
    }
  }

  /** Tells whether the other set, which may be this one, has the complement of a literal here. */
  public boolean contradicts(LiteralSet other) {
    for (int i = 0; i < masks.length; i++) {
      if ((masks[i] & other.masks[i ^ 1]) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns a word of a state after these literals were made to hold in it. */
  long applyTo(int index, long word) {
    return (word | masks[2 * index]) & ~masks[2 * index + 1];
  }

  boolean holdsIn(long[] state) {
    for (int index = 0; index < state.length; index++) {
      if (applyTo(index, state[index]) != state[index]) {
        return false;
      }
    }
    return true;
  }
}
