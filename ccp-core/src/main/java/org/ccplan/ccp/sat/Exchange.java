package org.ccplan.ccp.sat;

import java.util.ArrayList;
import java.util.List;

/**
 * Passes good learnt clauses between solvers that run in parallel on the same constraints. It keeps
 * only the latest ones, so a solver that falls behind misses some.
 */
public final class Exchange {
  private static final int CAPACITY = 1 << 12;

  private final int[][] ring = new int[CAPACITY][];
  private final Port[] authors = new Port[CAPACITY];
  private long written;

  /** One solver's end of the exchange. */
  final class Port {
    private long read;

    void offer(int[] clause) {
      synchronized (Exchange.this) {
        int slot = (int) (written++ % CAPACITY);
        ring[slot] = clause;
        authors[slot] = this;
      }
    }

    /** The clauses of the others since the last call. */
    List<int[]> collect() {
      List<int[]> clauses = new ArrayList<>();
      synchronized (Exchange.this) {
        for (read = Math.max(read, written - CAPACITY); read < written; read++) {
          int slot = (int) (read % CAPACITY);
          if (authors[slot] != this) {
            clauses.add(ring[slot]);
          }
        }
      }
      return clauses;
    }
  }
}
