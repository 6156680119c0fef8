package org.ccplan.ccp.sat;

/**
 * Immutable lists of ints, one for each key from 0, in two flat arrays. The list of a key is {@code
 * items[starts[key]]} up to {@code items[starts[key + 1] - 1]}.
 */
public record Adjacency(int[] starts, int[] items) {
  /** Groups the items of a list of pairs (key, item) by key, and keeps their order. */
  public static Adjacency of(int keys, IntList pairs) {
    int[] flat = pairs.items;
    int[] starts = new int[keys + 2];
    for (int i = 0; i < pairs.size; i += 2) {
      starts[flat[i] + 2]++;
    }
    for (int key = 2; key < starts.length; key++) {
      starts[key] += starts[key - 1];
    }
    int[] items = new int[pairs.size / 2];
    for (int i = 0; i < pairs.size; i += 2) {
      items[starts[flat[i] + 1]++] = flat[i + 1];
    }
    return new Adjacency(starts, items);
  }

  public int start(int key) {
    return starts[key];
  }

  public int end(int key) {
    return starts[key + 1];
  }

  public int item(int index) {
    return items[index];
  }
}
