package org.ccplan.planner.base;

/** Bit sets as bare arrays, for loops that copy, hash and combine them a word at a time. */
public final class Bits {
  private Bits() {}

  public static long[] ofSize(int bits) {
    return new long[(bits + 63) >> 6];
  }

  public static boolean get(long[] bits, int index) {
    return (bits[index >> 6] >>> index & 1) != 0;
  }

  public static void set(long[] bits, int index) {
    bits[index >> 6] |= 1L << index;
  }

  public static void clear(long[] bits, int index) {
    bits[index >> 6] &= ~(1L << index);
  }

  /** Returns the first set bit at or after an index, or -1. */
  public static int next(long[] bits, int from) {
    int word = from >> 6;
    if (word >= bits.length) {
      return -1;
    }
    long rest = bits[word] & (-1L << from);
    while (rest == 0) {
      if (++word == bits.length) {
        return -1;
      }
      rest = bits[word];
    }
    return (word << 6) + Long.numberOfTrailingZeros(rest);
  }

  public static void copy(long[] from, long[] to) {
    System.arraycopy(from, 0, to, 0, from.length);
  }
}
