package org.ccplan.planner.task;

import java.util.BitSet;
import org.ccplan.planner.base.Bits;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.jspecify.annotations.Nullable;

/** The pairs of literals that no reachable state holds together. */
public final class Invariants {
  /** The table is quadratic: this many literals take 72 MB. */
  private static final int MAX_LITERALS = 24_000;

  private static final Invariants NONE = new Invariants(new long[0][], new BitSet());

  /** Row p has q if the two may hold together, and p itself if p may hold at all. */
  private final long[][] together;

  private final BitSet impossibleOperators;

  Invariants(long[][] together, BitSet impossibleOperators) {
    this.together = together;
    this.impossibleOperators = impossibleOperators;
  }

  public static Invariants none() {
    return NONE;
  }

  /**
   * Computes the invariants of a task, or none if that takes more than the given work or memory.
   *
   * @param concurrent whether a step can do what no sequence of single actions does
   * @param earlier invariants of the same task from other initial states, which stay covered
   */
  public static Invariants of(
      Task task,
      Traits traits,
      boolean concurrent,
      @Nullable Invariants earlier,
      long maxWork,
      Meter meter) {
    long bytes = (long) task.literals() * task.literals() / 8;
    if (task.literals() > MAX_LITERALS || bytes > Runtime.getRuntime().maxMemory() / 8) {
      return NONE;
    }
    long[][] known = earlier == null ? NONE.together : earlier.together;
    Invariants found = new PairReachability(task, traits, concurrent, meter).run(known, maxWork);
    return found == null ? NONE : found;
  }

  public boolean canHoldTogether(int first, int second) {
    return together.length == 0 || Bits.get(together[first], second);
  }

  public boolean canTake(int operator) {
    return !impossibleOperators.get(operator);
  }

  /** Tells whether a state keeps them all, and so do all states that follow from it. */
  public boolean allow(long[] state) {
    long[] literals = Bits.ofSize(together.length);
    for (int fluent = 0; fluent < together.length / 2; fluent++) {
      Bits.set(literals, Circuit.literalIn(fluent, state));
    }
    for (int p = Bits.next(literals, 0); p >= 0; p = Bits.next(literals, p + 1)) {
      for (int word = 0; word < literals.length; word++) {
        if ((literals[word] & ~together[p][word]) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Returns the pairs that exclude each other; a literal that never holds is paired with itself.
   */
  public IntList exclusivePairs(Meter meter) {
    IntList pairs = new IntList();
    long[] apart = Bits.ofSize(together.length);
    for (int p = 2; p < together.length; p++) {
      meter.spend(apart.length);
      if (!canHoldTogether(p, p)) {
        pairs.add(p, p);
        continue;
      }
      for (int word = 0; word < apart.length; word++) {
        apart[word] = ~together[p][word];
      }
      int q = Bits.next(apart, (p | 1) + 1);
      for (; q >= 0 && q < together.length; q = Bits.next(apart, q + 1)) {
        if (canHoldTogether(q, q)) {
          pairs.add(p, q);
        }
      }
    }
    return pairs;
  }
}
