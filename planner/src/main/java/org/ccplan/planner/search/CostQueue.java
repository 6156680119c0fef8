package org.ccplan.planner.search;

import java.util.Arrays;
import org.ccplan.planner.base.Heap;
import org.ccplan.planner.base.IntList;

/** A priority queue whose keys never fall below the last one taken, with buckets for small ones. */
final class CostQueue {
  private static final int BUCKETS = 1024;

  /** For each key, the place in {@link #entries} of the latest one plus one, or zero. */
  private final int[] heads = new int[BUCKETS];

  /** Pairs of an item and the link to the one before it in its bucket. */
  private final IntList entries = new IntList();

  private final Heap rest = new Heap();
  private int cost;
  private int highest;

  void clear() {
    Arrays.fill(heads, 0, highest + 1, 0);
    entries.clear();
    rest.clear();
    cost = 0;
    highest = 0;
  }

  void add(int key, int item) {
    if (key >= BUCKETS) {
      rest.add(key, item);
    } else {
      entries.add(item, heads[key]);
      heads[key] = entries.size() - 1;
      highest = Math.max(highest, key);
    }
  }

  /** Takes an item with the least key, or returns -1. */
  int pop() {
    for (; cost <= highest; cost++) {
      int head = heads[cost];
      if (head != 0) {
        heads[cost] = entries.get(head);
        return entries.get(head - 1);
      }
    }
    if (rest.isEmpty()) {
      return -1;
    }
    cost = (int) rest.leastKey();
    return rest.pop();
  }

  /** Returns the key of the item that was taken last. */
  int cost() {
    return cost;
  }
}
