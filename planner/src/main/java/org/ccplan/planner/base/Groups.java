package org.ccplan.planner.base;

/** An immutable list of ints for each key, all in one array: a graph's edges, or an index. */
public final class Groups {
  private final int[] starts;
  private final int[] values;

  private Groups(int[] starts, int[] values) {
    this.starts = starts;
    this.values = values;
  }

  /** Groups (key, value) pairs by key. The values of one key keep their order. */
  public static Groups of(int keys, IntList pairs) {
    return group(keys, pairs, 0);
  }

  /** Groups (value, key) pairs by key. */
  public static Groups reversed(int keys, IntList pairs) {
    return group(keys, pairs, 1);
  }

  private static Groups group(int keys, IntList pairs, int keyColumn) {
    int[] starts = new int[keys + 2];
    int[] items = pairs.items();
    int size = pairs.size();
    for (int i = keyColumn; i < size; i += 2) {
      starts[items[i] + 2]++;
    }
    for (int key = 2; key < starts.length; key++) {
      starts[key] += starts[key - 1];
    }
    int[] values = new int[size / 2];
    for (int i = keyColumn; i < size; i += 2) {
      values[starts[items[i] + 1]++] = items[i ^ 1];
    }
    return new Groups(starts, values);
  }

  public int keys() {
    return starts.length - 2;
  }

  public int start(int key) {
    return starts[key];
  }

  public int end(int key) {
    return starts[key + 1];
  }

  public int size(int key) {
    return starts[key + 1] - starts[key];
  }

  public int at(int index) {
    return values[index];
  }

  /** Returns the array that {@link #at} reads, for hot loops. Nobody changes it. */
  public int[] values() {
    return values;
  }

  /** Returns the number of values of all keys together. */
  public int total() {
    return values.length;
  }
}
