package org.ccplan.ccp.store;

import java.util.Arrays;
import org.ccplan.ccp.input.LimitReachedException;

/** A growing array of ints. */
public final class IntList {
  private static final int[] EMPTY = {};

  private int[] items = EMPTY;
  private int size;

  public int size() {
    return size;
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int value) {
    items[index] = value;
  }

  public void add(int value) {
    if (size == items.length) {
      items = Arrays.copyOf(items, capacityFor(size + 1L));
    }
    items[size++] = value;
  }

  /** Sorts the items and keeps one of each. */
  public void sortDistinct() {
    Arrays.sort(items, 0, size);
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (kept == 0 || items[i] != items[kept - 1]) {
        items[kept++] = items[i];
      }
    }
    size = kept;
  }

  public void clear() {
    size = 0;
  }

  /** Returns the backing array, which is valid up to the size and until the next addition. */
  public int[] array() {
    return items;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }

  /** Returns the length to which an array grows when it must hold this many ints. */
  static int capacityFor(long needed) {
    int largest = Integer.MAX_VALUE - 16;
    if (needed > largest) {
      throw new LimitReachedException(
          LimitReachedException.Kind.SIZE, "the grounding is too big to index");
    }
    return (int) Math.min(largest, needed + needed / 2 + 4);
  }
}
