package org.ccplan.ccp.sat;

import java.util.Arrays;
import java.util.List;

/**
 * Binary clauses and at-most-one groups that hold between each block of variables and the block
 * before it. One immutable table serves all blocks and all solvers.
 *
 * <p>Its literals are local: 0 to {@code 2 * blockSize - 1} are those of the previous block, and
 * the next {@code 2 * blockSize} those of the current one. None of them is a constant.
 */
public final class Period {
  private static final int LITERAL_BITS = 30;

  private final int blockSize;

  /** By false local literal: literals that follow, and complements of indexes of groups. */
  private final Adjacency consequences;

  private final int[] groups;

  // A product and a shift divide any literal by the width of a block, far faster than a division.
  private final long reciprocal;
  private final int precision;

  /** Makes a table of the clauses {@code (pairs[0], pairs[1])}, {@code (pairs[2], pairs[3])}... */
  public Period(int blockSize, int[] pairs) {
    this(blockSize, pairs, List.of());
  }

  /** Makes a table of clauses and of groups; a group must not hold a literal twice. */
  public Period(int blockSize, int[] pairs, List<int[]> atMostOneGroups) {
    if (blockSize < 0 || pairs.length % 2 != 0) {
      throw new IllegalArgumentException("a negative block size or half a clause");
    }
    this.blockSize = blockSize;
    long width = 2L * Math.max(1, blockSize);
    precision = LITERAL_BITS + Long.SIZE - Long.numberOfLeadingZeros(width);
    reciprocal = (1L << precision) / width + 1;
    IntList entries = new IntList();
    for (int i = 0; i < pairs.length; i++) {
      entries.add(local(pairs[i]));
      entries.add(pairs[i ^ 1]);
    }
    IntList members = new IntList();
    for (int[] group : atMostOneGroups) {
      int index = members.size;
      members.add(group.length);
      int[] sorted = group.clone();
      Arrays.sort(sorted);
      for (int i = 0; i < sorted.length; i++) {
        if (i > 0 && sorted[i] == sorted[i - 1]) {
          throw new IllegalArgumentException("a group holds a literal twice: " + sorted[i]);
        }
        members.add(local(sorted[i]));
        entries.add(sorted[i] ^ 1);
        entries.add(~index);
      }
    }
    consequences = Adjacency.of(4 * blockSize, entries);
    groups = members.toArray();
  }

  public int blockSize() {
    return blockSize;
  }

  private int local(int literal) {
    if (literal < 0 || literal >= 4 * blockSize) {
      throw new IllegalArgumentException("no local literal " + literal + " in two blocks");
    }
    return literal;
  }

  /** Propagates a false literal of one of the given number of blocks; false means a conflict. */
  boolean propagate(Trail trail, int falsified, int blocks) {
    int width = 2 * blockSize;
    int block = (int) (((falsified - 2) * reciprocal) >>> precision);
    int shift = 2 + block * width;
    return (block == 0 || propagateWindow(trail, falsified, shift - width))
        && (block + 1 == blocks || propagateWindow(trail, falsified, shift));
  }

  /** Propagates within the two blocks whose first literal is the shift. */
  boolean propagateWindow(Trail trail, int falsified, int shift) {
    byte[] values = trail.values;
    int[] entries = consequences.items();
    int end = consequences.end(falsified - shift);
    for (int i = consequences.start(falsified - shift); i < end; i++) {
      int entry = entries[i];
      if (entry < 0) {
        if (!AtMostOne.exclude(trail, groups, ~entry, shift, falsified)) {
          return false;
        }
      } else if (values[entry + shift] <= 0 && !trail.imply(entry + shift, falsified)) {
        return false;
      }
    }
    return true;
  }
}
