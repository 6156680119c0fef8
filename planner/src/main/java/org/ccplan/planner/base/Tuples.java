package org.ccplan.planner.base;

import java.util.Arrays;

/** Numbers distinct tuples of ints 0, 1, 2 and so on, in the order of their arrival. */
public final class Tuples {
  private final IntList data = new IntList();
  private final IntList starts = new IntList();

  /** A slot holds a tuple's hash in its upper half and its number plus one in the lower. */
  private long[] slots = new long[16];

  public Tuples() {
    starts.add(0);
  }

  public int size() {
    return starts.size() - 1;
  }

  public int length(int tuple) {
    return starts.get(tuple + 1) - starts.get(tuple);
  }

  public int get(int tuple, int index) {
    return data.get(starts.get(tuple) + index);
  }

  /** Returns where a tuple starts in {@link #items}; the next one starts where it ends. */
  public int start(int tuple) {
    return starts.get(tuple);
  }

  /** Returns all tuples in a row. The array is valid until the next one is added. */
  public int[] items() {
    return data.items();
  }

  /** Returns the number of a tuple, or -1 if it has none. */
  public int find(int[] items, int from, int to) {
    return (int) slots[slot(hash(items, from, to), items, from, to)] - 1;
  }

  /** Returns the number of a tuple, which is {@link #size()} if it is new. */
  public int intern(int[] items, int from, int to) {
    int hash = hash(items, from, to);
    int slot = slot(hash, items, from, to);
    if (slots[slot] != 0) {
      return (int) slots[slot] - 1;
    }
    for (int i = from; i < to; i++) {
      data.add(items[i]);
    }
    starts.add(data.size());
    slots[slot] = (long) hash << 32 | size();
    if (size() * 2 > slots.length) {
      slots = HashSlots.doubled(slots);
    }
    return size() - 1;
  }

  public int intern(int... items) {
    return intern(items, 0, items.length);
  }

  private int slot(int hash, int[] items, int from, int to) {
    int mask = slots.length - 1;
    for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
      long entry = slots[slot];
      if (entry == 0 || ((int) (entry >> 32) == hash && equal((int) entry - 1, items, from, to))) {
        return slot;
      }
    }
  }

  private boolean equal(int tuple, int[] items, int from, int to) {
    return Arrays.equals(data.items(), starts.get(tuple), starts.get(tuple + 1), items, from, to);
  }

  private static int hash(int[] items, int from, int to) {
    long hash = 1;
    for (int i = from; i < to; i++) {
      hash = HashSlots.mix(hash, items[i]);
    }
    return (int) hash;
  }
}
