package org.ccplan.planner.base;

import java.util.Arrays;

/**
 * Numbers bit sets of one width that differ in their key bits. It grows by pages, so growing never
 * copies them all.
 */
public final class StateTable {
  private static final int PAGE_BITS = 10;
  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

  private final int words;
  private final long[] key;
  private long[][] pages = new long[4][];
  private long[] slots = new long[64];
  private int size;

  public StateTable(long[] key) {
    this.key = key;
    words = key.length;
  }

  public int size() {
    return size;
  }

  public long bytes() {
    return 8L * size * words + 8L * slots.length;
  }

  /** Returns the number of a state, which is {@link #size()} if it is new. */
  public int intern(long[] state) {
    int hash = hash(state);
    int slot = slot(hash, state);
    if (slots[slot] != 0) {
      return (int) slots[slot] - 1;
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

  /** Returns the number of a state, or -1 if it has none. */
  public int find(long[] state) {
    return (int) slots[slot(hash(state), state)] - 1;
  }

  private int hash(long[] state) {
    long mixed = 1;
    for (int word = 0; word < words; word++) {
      mixed = HashSlots.mix(HashSlots.mix(mixed, state[word] & key[word]), 0);
    }
    return (int) mixed;
  }

  private int slot(int hash, long[] state) {
    int mask = slots.length - 1;
    for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
      long entry = slots[slot];
      if (entry == 0 || ((int) (entry >> 32) == hash && equal((int) entry - 1, state))) {
        return slot;
      }
    }
  }

  private boolean equal(int number, long[] state) {
    long[] page = pages[number >> PAGE_BITS];
    int start = (number & PAGE_MASK) * words;
    long different = 0;
    for (int word = 0; word < words; word++) {
      different |= (page[start + word] ^ state[word]) & key[word];
    }
    return different == 0;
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
