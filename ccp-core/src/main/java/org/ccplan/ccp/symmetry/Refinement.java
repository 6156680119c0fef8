package org.ccplan.ccp.symmetry;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.ccplan.ccp.ground.GroundProgram;

/**
 * Colour refinement, within a budget. An atom's next colour is a hash of the rules that it occurs
 * in, with their atoms' colours. No atom's number goes into it, so two colourings that a symmetry
 * maps to each other stay so.
 */
final class Refinement {
  private static final long HEAD = 1;
  private static final long MARK = 2;

  private final GroundProgram program;
  private final BooleanSupplier stop;
  private final long[] sums;
  private final long[] table;
  private long budget;

  /** The budget counts the visits of atoms and of their occurrences in rules. */
  Refinement(GroundProgram program, long budget, BooleanSupplier stop) {
    this.program = program;
    this.budget = budget;
    this.stop = stop;
    sums = new long[program.atomCount() + 1];
    table = new long[4 * Integer.highestOneBit(sums.length)];
  }

  static long mix(long hash, long item) {
    long mixed = (hash ^ (item * 0xBF58476D1CE4E5B9L)) * 0x9E3779B97F4A7C15L + 1;
    return mixed ^ (mixed >>> 29);
  }

  /** Pays for some passes over the program, and tells whether it could. */
  boolean spend(int passes) {
    budget -= passes * ((long) program.ruleEnd() + sums.length);
    if (stop.getAsBoolean()) {
      budget = -1;
    }
    return !isSpent();
  }

  boolean isSpent() {
    return budget < 0;
  }

  /** Returns the refined colouring in which one atom is told apart from those of its colour. */
  long[] single(long[] colours, int atom) {
    long[] marked = colours.clone();
    marked[atom] = mix(marked[atom], MARK);
    refine(marked);
    return marked;
  }

  /** Refines until no class splits any more, or the budget is spent. */
  void refine(long[] colours) {
    int classes = countClasses(colours);
    for (int before = 0; classes > before && classes < colours.length && spend(1); ) {
      for (int rule = 0; rule < program.ruleEnd(); rule = program.nextRule(rule)) {
        spread(rule, hash(rule, colours));
      }
      for (int atom = 1; atom < colours.length; atom++) {
        colours[atom] = mix(colours[atom], sums[atom]);
        sums[atom] = 0;
      }
      before = classes;
      classes = countClasses(colours);
    }
  }

  private long hash(int rule, long[] colours) {
    long hash = mix(program.bound(rule), program.isChoice(rule) ? 1 : 2);
    for (int i = 0; i < program.headSize(rule); i++) {
      hash += mix(colours[program.head(rule, i)], HEAD);
    }
    for (int i = 0; i < program.bodySize(rule); i++) {
      hash += mix(colours[Math.abs(program.body(rule, i))], role(rule, i));
    }
    return hash;
  }

  private void spread(int rule, long hash) {
    for (int i = 0; i < program.headSize(rule); i++) {
      sums[program.head(rule, i)] += mix(hash, HEAD);
    }
    for (int i = 0; i < program.bodySize(rule); i++) {
      sums[Math.abs(program.body(rule, i))] += mix(hash, role(rule, i));
    }
  }

  private long role(int rule, int index) {
    return 4 * program.weight(rule, index) + (program.body(rule, index) > 0 ? 2 : 3);
  }

  private int countClasses(long[] colours) {
    Arrays.fill(table, 0);
    int mask = table.length - 1;
    int classes = 0;
    for (long colour : colours) {
      long key = mix(colour, 0) | Long.MIN_VALUE;
      int slot = (int) key & mask;
      while (table[slot] != 0 && table[slot] != key) {
        slot = (slot + 1) & mask;
      }
      classes += table[slot] == 0 ? 1 : 0;
      table[slot] = key;
    }
    return classes;
  }
}
