package org.ccplan.ccp.sat;

import java.util.Arrays;

/**
 * A sum of weighted literals that must reach a bound, in normal form: the literals are unassigned
 * and of different variables, and the weights are positive and descend.
 */
public record Inequality(int[] literals, long[] weights, long bound) {
  /** Normalises terms with weights of either sign under the assignment of the root level. */
  static Inequality of(int[] literals, long[] weights, long bound, byte[] values) {
    long[] byVariable = new long[literals.length];
    for (int i = 0; i < literals.length; i++) {
      byVariable[i] = (long) (literals[i] >> 1) << Integer.SIZE | i;
    }
    Arrays.sort(byVariable);
    int[] merged = new int[literals.length];
    long[] sums = new long[literals.length];
    int size = 0;
    long rest = bound;
    int next = 0;
    while (next < literals.length) {
      int positive = literals[(int) byVariable[next]] & ~1;
      long ifTrue = 0;
      long ifFalse = 0;
      for (; next < literals.length && byVariable[next] >> Integer.SIZE == positive >> 1; next++) {
        int term = (int) byVariable[next];
        if (literals[term] == positive) {
          ifTrue = Math.addExact(ifTrue, weights[term]);
        } else {
          ifFalse = Math.addExact(ifFalse, weights[term]);
        }
      }
      if (values[positive] != 0 || ifTrue == ifFalse) {
        rest = Math.subtractExact(rest, values[positive] > 0 ? ifTrue : ifFalse);
      } else {
        rest = Math.subtractExact(rest, Math.min(ifTrue, ifFalse));
        merged[size] = ifTrue > ifFalse ? positive : positive ^ 1;
        sums[size++] = Math.absExact(Math.subtractExact(ifTrue, ifFalse));
      }
    }
    return byWeight(merged, Arrays.copyOf(sums, size), rest);
  }

  private static Inequality byWeight(int[] literals, long[] weights, long bound) {
    int size = weights.length;
    long[] ascending = weights.clone();
    Arrays.sort(ascending);
    // Equal weights get equal ranks from the search, so the order of the variables breaks ties.
    long[] keys = new long[size];
    for (int i = 0; i < size; i++) {
      keys[i] = (long) (size - Arrays.binarySearch(ascending, weights[i])) << Integer.SIZE | i;
    }
    Arrays.sort(keys);
    Inequality sorted = new Inequality(new int[size], new long[size], bound);
    for (int i = 0; i < size; i++) {
      sorted.literals[i] = literals[(int) keys[i]];
      sorted.weights[i] = weights[(int) keys[i]];
    }
    return sorted;
  }

  int size() {
    return literals.length;
  }

  long total() {
    long total = 0;
    for (long weight : weights) {
      total = Math.addExact(total, weight);
    }
    return total;
  }

  /** The inequality that holds exactly when this one does not. */
  Inequality negated() {
    int[] complements = new int[size()];
    for (int i = 0; i < complements.length; i++) {
      complements[i] = literals[i] ^ 1;
    }
    return new Inequality(complements, weights, Math.subtractExact(total(), bound) + 1);
  }

  /** Cuts the weights down to the bound, which must be positive. */
  Inequality saturated() {
    long[] cut = new long[size()];
    for (int i = 0; i < cut.length; i++) {
      cut[i] = Math.min(weights[i], bound);
    }
    return new Inequality(literals, cut, bound);
  }
}
