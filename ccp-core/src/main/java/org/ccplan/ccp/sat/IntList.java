package org.ccplan.ccp.sat;

import java.util.Arrays;

/** A growing list of ints. */
public final class IntList {
  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

  int[] items = new int[16];
  int size;

  /** A length for an array that must hold the given number of items and may grow further. */
  static int capacityFor(long needed) {
    if (needed > LARGEST_ARRAY) {
      throw new OutOfMemoryError("the formula is too big to index");
    }
    return (int) Math.min(LARGEST_ARRAY, needed + needed / 2);
  }

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, capacityFor(size));
    }
    items[size++] = item;
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int item) {
    items[index] = item;
  }

  public int pop() {
    return items[--size];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public void truncate(int newSize) {
    size = newSize;
  }

  /** The backing array, which is valid up to {@link #size} and until the next addition. */
  public int[] items() {
    return items;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
