package org.ccplan.planner.base;

import java.util.Arrays;

/** A growing list of ints. */
public final class IntList {
  private static final int[] EMPTY = {};

  private int[] items = EMPTY;
  private int size;

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, Math.max(8, size + (size >> 1)));
    }
    items[size++] = item;
  }

  public void add(int first, int second) {
    add(first);
    add(second);
  }

  public void addAll(int[] more) {
    for (int item : more) {
      add(item);
    }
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

  public void truncate(int length) {
    size = length;
  }

  /** Sorts the items from an index on, and drops their repeats. */
  public void sortDistinct(int from) {
    Arrays.sort(items, from, size);
    int kept = from;
    for (int i = from; i < size; i++) {
      if (kept == from || items[kept - 1] != items[i]) {
        items[kept++] = items[i];
      }
    }
    size = kept;
  }

  /** Tells whether a sorted list has an item. */
  public boolean containsSorted(int item) {
    return Arrays.binarySearch(items, 0, size, item) >= 0;
  }

  /** Returns the backing array, which is valid until the next addition. */
  public int[] items() {
    return items;
  }

  public int[] toArray() {
    return size == 0 ? EMPTY : Arrays.copyOf(items, size);
  }
}
