package org.ccplan.ccp.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Reads the constraints that are mostly about some chosen variables as linear inequalities. */
final class LinearView {
  private final Parts parts;
  private final BitSet variables;
  private final List<Inequality> rows = new ArrayList<>();
  private int room;

  LinearView(Parts parts, BitSet variables, int maxTerms) {
    this.parts = parts;
    this.variables = variables;
    room = maxTerms;
  }

  /** Must be called at the root level. The strongest kinds of constraint come first. */
  List<Inequality> rows() {
    for (Inequality sum : parts.formula.unconditional) {
      if (isRelevant(sum.literals(), 0, sum.size())) {
        add(sum.literals(), sum.weights(), sum.bound());
      }
    }
    IntList groups = parts.propagation.atMostOne.groups;
    for (int group = 0; group < groups.size; group += 1 + groups.items[group]) {
      addUniform(groups.items, group + 1, groups.items[group], -1);
    }
    Arena arena = parts.arena;
    for (int clause = Arena.FIRST; clause < arena.end; clause = arena.next(clause)) {
      if (!arena.has(clause, Arena.LEARNT | Arena.GARBAGE)) {
        addUniform(arena.memory, clause + Arena.HEADER, arena.size(clause), 1);
      }
    }
    for (int v = variables.nextSetBit(0); v >= 0; v = variables.nextSetBit(v + 1)) {
      addBinaryClauses(2 * v);
      addBinaryClauses(2 * v + 1);
    }
    return rows;
  }

  private void addBinaryClauses(int literal) {
    int[] pool = parts.watches.pool;
    int block = parts.watches.blocks[literal];
    int end = block + pool[block + Watches.CAPACITY];
    for (int i = end - pool[block + Watches.IMPLICATIONS]; i < end; i++) {
      if (pool[i] > literal) {
        addUniform(new int[] {literal, pool[i]}, 0, 2, 1);
      }
    }
  }

  /** A sign of 1 says that at least one literal is true, and -1 that at most one is. */
  private void addUniform(int[] literals, int first, int size, int sign) {
    if (isRelevant(literals, first, size)) {
      long[] weights = new long[size];
      Arrays.fill(weights, sign);
      add(Arrays.copyOfRange(literals, first, first + size), weights, sign);
    }
  }

  private boolean isRelevant(int[] literals, int first, int size) {
    int majority = 0;
    for (int i = first; i < first + size && size <= room; i++) {
      if (parts.trail.values[literals[i]] == 0) {
        majority += variables.get(literals[i] >> 1) ? 1 : -1;
      }
    }
    return majority > 0;
  }

  private void add(int[] literals, long[] weights, long bound) {
    Inequality row = Inequality.of(literals, weights, bound, parts.trail.values);
    if (row.bound() > 0 && row.size() > 0) {
      rows.add(row.saturated());
      room -= row.size();
    }
  }
}
