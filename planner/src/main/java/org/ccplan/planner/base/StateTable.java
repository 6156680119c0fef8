package org.ccplan.planner.base;

import java.util.Arrays;

/** Numbers distinct bit sets of one width. It grows by pages, so growing never copies them all. */
public final class StateTable {
  private static final int PAGE_BITS = 10;
  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

  private final int words;
  private long[][] pages = new long[4][];
  private long[] slots = new long[64];
  private int size;

  public StateTable(int words) {
    this.words = words;
  }

  public int size() {
    return size;
  }

  public long bytes() {
    return 8L * size * words + 8L * slots.length;
  }

  /** Returns the number of a state, which is {@link #size()} if it is new. */
  public int intern(long[] state) {
    long mixed = 1;
    for (long word : state) {
      mixed = HashSlots.mix(HashSlots.mix(mixed, word), 0);
    }
    int hash = (int) mixed;
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (long entry = slots[slot]; entry != 0; entry = slots[slot]) {
      if ((int) (entry >> 32) == hash && equal((int) entry - 1, state)) {
        return (int) entry - 1;
      }
      slot = (slot + 1) & mask;
    }
    append(state);
    slots[slot] = (long) hash << 32 | size;
    if (size * 2 > slots.length) {
      slots = HashSlots.doubled(slots);
    }
    return size - 1;
  }

  public void read(int number, long[] into) {
    System.arraycopy(pages[number >> PAGE_BITS], (number & PAGE_MASK) * words, into, 0, words);
  }

  private boolean equal(int number, long[] state) {
    int start = (number & PAGE_MASK) * words;
    return Arrays.equals(pages[number >> PAGE_BITS], start, start + words, state, 0, words);
  }

  private void append(long[] state) {
    int page = size >> PAGE_BITS;
    if (page == pages.length) {
      pages = Arrays.copyOf(pages, page * 2);
    }
    if ((size & PAGE_MASK) == 0) {
      pages[page] = new long[words << PAGE_BITS];
    }
    System.arraycopy(state, 0, pages[page], (size & PAGE_MASK) * words, words);
    size++;
  }
}
