package org.ccplan.lang.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A set of rows of encoded objects, with hash indexes that are made on demand. Once a table is
 * shared nobody changes its rows, and then any number of threads may read it.
 */
public final class Table {
  private static final long ALL_COLUMNS = -1;
  private static final Index[] NO_INDEXES = {};

  private final int arity;
  private long[] cells;
  private boolean[] removed;
  private int rows;
  private int size;
  private int contentHash;
  private volatile Index[] indexes = NO_INDEXES;

  public Table(int arity) {
    this.arity = arity;
    cells = new long[2 * arity];
    removed = new boolean[2];
  }

  /** Chains the rows that hash alike in some columns. Row numbers are stored plus one. */
  final class Index {
    private final long columns;
    private final int[] heads;
    private final int[] links;

    private Index(long columns) {
      this.columns = columns;
      heads = new int[removed.length * 2];
      links = new int[removed.length];
      for (int row = rows - 1; row >= 0; row--) {
        link(row);
      }
    }

    private Index(Index original) {
      columns = original.columns;
      heads = original.heads.clone();
      links = original.links.clone();
    }

    private void link(int row) {
      int bucket = hash(cells, row * arity, columns) & (heads.length - 1);
      links[row] = heads[bucket];
      heads[bucket] = row + 1;
    }

    /** Returns the first row that may match a key, or -1. */
    int first(long[] key, int offset) {
      return heads[hash(key, offset, columns) & (heads.length - 1)] - 1;
    }

    int next(int row) {
      return links[row] - 1;
    }
  }

  /** The last bit of a column mask stands for all further columns. */
  private static boolean covers(long columns, int column) {
    return (columns >>> Math.min(column, Long.SIZE - 1) & 1) != 0;
  }

  private int hash(long[] key, int offset, long columns) {
    long hash = 1;
    for (int column = 0; column < arity; column++) {
      if (covers(columns, column)) {
        hash = (hash ^ key[offset + column]) * 0x9E3779B97F4A7C15L;
        hash ^= hash >>> 29;
      }
    }
    return (int) ((hash * 0xBF58476D1CE4E5B9L) >>> 32);
  }

  Index index(long columns) {
    Index[] known = indexes;
    for (Index index : known) {
      if (index.columns == columns) {
        return index;
      }
    }
    // Readers that race here may lose each other's index, which is then made again.
    Index[] more = Arrays.copyOf(known, known.length + 1);
    more[known.length] = new Index(columns);
    indexes = more;
    return more[known.length];
  }

  boolean matches(int row, long[] key, int offset, long columns) {
    for (int column = 0; column < arity; column++) {
      if (covers(columns, column) && cells[row * arity + column] != key[offset + column]) {
        return false;
      }
    }
    return true;
  }

  boolean isLive(int row) {
    return !removed[row];
  }

  long cell(int row, int column) {
    return cells[row * arity + column];
  }

  private int find(long[] key, int offset) {
    if (rows == 0) {
      return -1;
    }
    Index index = index(ALL_COLUMNS);
    int row = index.first(key, offset);
    while (row >= 0 && !matches(row, key, offset, ALL_COLUMNS)) {
      row = index.next(row);
    }
    return row;
  }

  boolean contains(long[] key, int offset) {
    int row = find(key, offset);
    return row >= 0 && !removed[row];
  }

  public boolean contains(long[] row) {
    return contains(row, 0);
  }

  public int size() {
    return size;
  }

  /** Adds or removes a row, and tells whether that changed anything. */
  public boolean set(long[] key, boolean present) {
    return set(key, 0, present);
  }

  private boolean set(long[] key, int offset, boolean present) {
    int row = find(key, offset);
    if (present == (row >= 0 && !removed[row])) {
      return false;
    }
    if (row < 0) {
      append(key, offset);
    } else {
      removed[row] = !present;
    }
    int sign = present ? 1 : -1;
    size += sign;
    contentHash += sign * hash(key, offset, ALL_COLUMNS);
    return true;
  }

  private void append(long[] key, int offset) {
    if (rows == removed.length) {
      cells = Arrays.copyOf(cells, 2 * cells.length);
      removed = Arrays.copyOf(removed, 2 * rows);
      indexes = NO_INDEXES;
    }
    System.arraycopy(key, offset, cells, rows * arity, arity);
    for (Index index : indexes) {
      index.link(rows);
    }
    rows++;
  }

  /** Returns a copy that may be changed. */
  public Table copy() {
    Table copy = new Table(arity);
    if (rows > 2 * size + 8) {
      for (int row = 0; row < rows; row++) {
        copy.set(cells, row * arity, !removed[row]);
      }
      return copy;
    }
    copy.cells = cells.clone();
    copy.removed = removed.clone();
    copy.rows = rows;
    copy.size = size;
    copy.contentHash = contentHash;
    Index[] copies = indexes.clone();
    for (int i = 0; i < copies.length; i++) {
      copies[i] = copy.new Index(copies[i]);
    }
    copy.indexes = copies;
    return copy;
  }

  /** Returns the rows in an order that depends only on how the table was made. */
  public List<long[]> rows() {
    return rowsOutside(new Table(arity), size);
  }

  /** Returns the rows that another table lacks. */
  public List<long[]> rowsOutside(Table other) {
    return rowsOutside(other, size);
  }

  /** Returns at most so many of the rows that another table lacks. */
  public List<long[]> rowsOutside(Table other, int most) {
    List<long[]> found = new ArrayList<>();
    for (int row = 0; other != this && row < rows && found.size() < most; row++) {
      if (!removed[row] && !other.contains(cells, row * arity)) {
        found.add(Arrays.copyOfRange(cells, row * arity, (row + 1) * arity));
      }
    }
    return found;
  }

  public boolean isWithin(Table other) {
    return this == other || (size <= other.size && rowsOutside(other, 1).isEmpty());
  }

  public boolean hasSameRows(Table other) {
    return size == other.size && contentHash == other.contentHash && isWithin(other);
  }

  /** Returns a hash code that is equal for tables with the same rows. */
  public int contentHash() {
    return contentHash;
  }
}
