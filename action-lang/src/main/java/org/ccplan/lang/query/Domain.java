package org.ccplan.lang.query;

import java.util.Arrays;

/** The objects over which an argument or a variable ranges, encoded and sorted. */
public final class Domain {
  private final long[] values;

  Domain(long[] values) {
    this.values = values;
  }

  public int size() {
    return values.length;
  }

  public long get(int index) {
    return values[index];
  }

  public boolean contains(long value) {
    return Arrays.binarySearch(values, value) >= 0;
  }

  /** Returns the shared objects; where one domain lies in the other, that very domain. */
  Domain intersect(Domain other) {
    if (other.size() < size()) {
      return other.intersect(this);
    }
    long[] shared = new long[size()];
    int count = 0;
    for (long value : values) {
      if (other.contains(value)) {
        shared[count++] = value;
      }
    }
    return count == size() ? this : new Domain(Arrays.copyOf(shared, count));
  }
}
