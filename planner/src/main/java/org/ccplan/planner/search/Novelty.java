package org.ccplan.planner.search;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.planner.base.Bits;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.base.Tuples;

/**
 * Tells how new a state is among those of its class: 1 if it is the first to have some feature, 2
 * if it is the first to have some pair of them, and else 3. Classes that come after the memory is
 * used up record no pairs.
 */
final class Novelty {
  private static final int STALE = 3;

  private final int features;
  private final int words;
  private final long maxBytes;
  private final Meter meter;
  private final Tuples classes = new Tuples();
  private final int[] key = new int[2];

  /** For each class a row of the features seen, then perhaps a row of partners for each feature. */
  private final List<long[]> tables = new ArrayList<>();

  private long bytes;

  Novelty(int features, long maxBytes, Meter meter) {
    this.features = features;
    this.maxBytes = maxBytes;
    this.meter = meter;
    words = Bits.ofSize(features).length;
  }

  long bytes() {
    return bytes;
  }

  /** Returns the number of the class with two measures of progress. */
  int classOf(int first, int second) {
    key[0] = first;
    key[1] = second;
    int number = classes.intern(key, 0, key.length);
    if (number == tables.size()) {
      long size = (features + 1L) * words;
      tables.add(new long[bytes + Long.BYTES * size <= maxBytes ? (int) size : words]);
      bytes += (long) Long.BYTES * tables.get(number).length;
      meter.spend(tables.get(number).length / 2);
    }
    return number;
  }

  /** Records a state, of which the features of {@code old} are recorded in this class already. */
  int record(int number, long[] state, long[] old) {
    long[] table = tables.get(number);
    boolean single = merge(state, table, 0);
    boolean pair = false;
    for (int word = 0; word < words && table.length > words; word++) {
      long fresh = state[word] & ~old[word];
      meter.spend((long) Long.bitCount(fresh) * (2 + words / 2));
      for (; fresh != 0; fresh &= fresh - 1) {
        int feature = (word << 6) + Long.numberOfTrailingZeros(fresh);
        pair |= merge(state, table, (feature + 1) * words);
      }
    }
    return single ? 1 : pair ? 2 : STALE;
  }

  private static boolean merge(long[] state, long[] table, int row) {
    long unseen = 0;
    for (int word = 0; word < state.length; word++) {
      unseen |= state[word] & ~table[row + word];
      table[row + word] |= state[word];
    }
    return unseen != 0;
  }
}
