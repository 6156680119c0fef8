package org.ccplan.ccp.store;

import java.util.Arrays;
import org.ccplan.ccp.input.LimitReachedException;
import org.ccplan.ccp.text.Budget;

/** A set of rows of ints, all of one width, numbered in the order of their arrival. */
public final class Table {
  private static final int LARGEST = 1 << 30;

  private final int width;
  private final Budget budget;
  private int[] cells;
  private int size;
  // Open addressing. A slot is 0, or a row number plus one in the bits of the mask and hash bits
  // above them, so that most mismatches are seen without touching the row.
  private int[] slots = new int[4];

  public Table(int width, Budget budget) {
    this.width = width;
    this.budget = budget;
    cells = new int[width];
  }

  public int width() {
    return width;
  }

  public int size() {
    return size;
  }

  public int get(int row, int column) {
    return cells[row * width + column];
  }

  public int[] copyOf(int row) {
    return Arrays.copyOfRange(cells, row * width, (row + 1) * width);
  }

  /** Returns the rows end to end. The array stays right for the rows that exist now. */
  public int[] cells() {
    return cells;
  }

  /** Returns the number of the row that starts the array, or -1. */
  public int find(int[] row) {
    return (slots[probe(row, hash(row, 0, width))] & (slots.length - 1)) - 1;
  }

  /** Returns the number of the row, which is the former size if the row is new. */
  public int add(int[] row) {
    int hash = hash(row, 0, width);
    int at = probe(row, hash);
    int mask = slots.length - 1;
    if (slots[at] != 0) {
      return (slots[at] & mask) - 1;
    }
    long end = (size + 1L) * width;
    if (end > cells.length) {
      cells = Arrays.copyOf(cells, IntList.capacityFor(end));
    }
    for (int i = 0, base = size * width; i < width; i++) {
      cells[base + i] = row[i];
    }
    slots[at] = (hash & ~mask) | ++size;
    if (size > (mask >> 1) + (mask >> 3)) {
      rehash();
    }
    return size - 1;
  }

  private int probe(int[] row, int hash) {
    int mask = slots.length - 1;
    int at = hash & mask;
    for (int slot = slots[at]; slot != 0; slot = slots[at]) {
      if (((slot ^ hash) & ~mask) == 0 && matches(row, ((slot & mask) - 1) * width)) {
        break;
      }
      at = (at + 1) & mask;
    }
    return at;
  }

  private boolean matches(int[] row, int base) {
    for (int i = 0; i < width; i++) {
      if (cells[base + i] != row[i]) {
        return false;
      }
    }
    return true;
  }

  private void rehash() {
    if (slots.length == LARGEST) {
      throw new LimitReachedException(
          LimitReachedException.Kind.SIZE, "the grounding is too big to index");
    }
    int[] larger = new int[2 * slots.length];
    int mask = larger.length - 1;
    for (int row = 0; row < size; row++) {
      budget.tick();
      int hash = hash(cells, row * width, width);
      int at = hash & mask;
      while (larger[at] != 0) {
        at = (at + 1) & mask;
      }
      larger[at] = (hash & ~mask) | (row + 1);
    }
    slots = larger;
  }

  private static int hash(int[] values, int from, int length) {
    long hash = 0;
    for (int i = 0; i < length; i++) {
      hash = (hash + values[from + i]) * 0x9E3779B97F4A7C15L;
    }
    hash = (hash ^ (hash >>> 32)) * 0xD6E8FEB86659FD93L;
    return (int) (hash >>> 32);
  }
}
