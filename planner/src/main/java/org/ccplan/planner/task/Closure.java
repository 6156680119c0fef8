package org.ccplan.planner.task;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;

/**
 * Solves S' = Cn(E ∪ K) for the fluents that static laws cause or that are free. It narrows a lower
 * and an upper bound of S' in turn, as for a well-founded model, and guesses only where they stop
 * short of each other.
 */
final class Closure implements Completion {
  private final Task task;
  private final RelaxedGraph laws;
  private final Meter meter;
  private final int[] openFluents;

  /** The other fluents, as far as static laws read them. */
  private final int[] inputFluents;

  /** The literals of open fluents that need no cause in this step. */
  private final IntList candidates = new IntList();

  /** Candidates that a guess has made false. */
  private final boolean[] rejected;

  private final int[] upper;
  private final List<int[]> lowerByDepth = new ArrayList<>();
  private final IntList guesses = new IntList();
  private final IntList stack = new IntList();

  Closure(Task task, Traits traits, Meter meter) {
    this.task = task;
    this.meter = meter;
    laws = traits.staticLaws();
    IntList open = new IntList();
    IntList inputs = new IntList();
    for (int fluent = 0; fluent < task.fluents(); fluent++) {
      if (task.isDerived(2 * fluent) || task.isDerived(2 * fluent + 1) || task.isFree(fluent)) {
        open.add(fluent);
      } else if (laws.outputs().size(2 * fluent) + laws.outputs().size(2 * fluent + 1) > 0) {
        inputs.add(fluent);
      }
    }
    openFluents = open.toArray();
    inputFluents = inputs.toArray();
    rejected = new boolean[task.literals()];
    upper = new int[laws.nodes()];
  }

  @Override
  public boolean complete(
      long[] state, LiteralSet effects, long[] next, long[] hint, Predicate<long[]> sink) {
    int[] lower = lowerBound(0, laws.need());
    for (int fluent : inputFluents) {
      reach(Circuit.literalIn(fluent, next), lower);
    }
    for (int literal = Circuit.TRUE; literal >= 0; literal = effects.after(literal)) {
      reach(literal, lower);
    }
    candidates.clear();
    for (int fluent : openFluents) {
      for (int literal = 2 * fluent; literal <= 2 * fluent + 1; literal++) {
        if (task.needsNoCause(literal)
            || (task.isInertial(literal) && Circuit.isTrue(literal, state))) {
          candidates.add(literal);
          rejected[literal] = false;
        }
      }
    }
    return search(next, hint, sink);
  }

  /** Guesses run on an explicit stack: there may be thousands of free fluents. */
  private boolean search(long[] next, long[] hint, Predicate<long[]> sink) {
    guesses.clear();
    int depth = 0;
    while (true) {
      int[] lower = lowerByDepth.get(depth);
      if (narrow(lower)) {
        int open = undecidedCandidate(lower);
        if (open >= 0) {
          guesses.add(open);
          decide(open, Circuit.isTrue(open, hint), lowerBound(++depth, lower));
          continue;
        }
        for (int fluent : openFluents) {
          Circuit.assign(lower[2 * fluent] <= 0 ? 2 * fluent : 2 * fluent + 1, next);
        }
        if (!sink.test(next)) {
          return false;
        }
      }
      // A guess whose second branch is under way is stored as its complement in bits.
      while (depth > 0 && guesses.get(depth - 1) < 0) {
        rejected[~guesses.pop()] = false;
        depth--;
      }
      if (depth == 0) {
        return true;
      }
      int guess = guesses.get(depth - 1);
      guesses.set(depth - 1, ~guess);
      decide(guess, !Circuit.isTrue(guess, hint), lowerBound(depth, lowerByDepth.get(depth - 1)));
    }
  }

  private void decide(int candidate, boolean holds, int[] lower) {
    rejected[candidate] = !holds;
    if (holds) {
      reach(candidate, lower);
    }
  }

  /** Grows the lower bound as far as it must. Returns false if no successor lies above it. */
  private boolean narrow(int[] lower) {
    boolean grown = true;
    while (grown) {
      System.arraycopy(lower, 0, upper, 0, upper.length);
      meter.spend(upper.length / 8 + 2L * candidates.size());
      for (int i = 0; i < candidates.size(); i++) {
        int literal = candidates.get(i);
        if (lower[literal ^ 1] > 0 && !rejected[literal]) {
          reach(literal, upper);
        }
      }
      grown = false;
      for (int i = 0; i < candidates.size(); i++) {
        int literal = candidates.get(i);
        if (rejected[literal] && lower[literal] <= 0) {
          return false;
        }
        if (upper[literal ^ 1] > 0 && lower[literal] > 0 && !rejected[literal]) {
          reach(literal, lower);
          grown = true;
        }
      }
    }
    for (int fluent : openFluents) {
      int literal = 2 * fluent;
      if ((lower[literal] <= 0 && lower[literal + 1] <= 0)
          || (upper[literal] > 0 && upper[literal + 1] > 0)) {
        return false;
      }
    }
    return true;
  }

  /** With none left the bounds have met, since the upper one adds only such candidates. */
  private int undecidedCandidate(int[] lower) {
    for (int i = 0; i < candidates.size(); i++) {
      int literal = candidates.get(i);
      if (lower[literal] > 0 && lower[literal ^ 1] > 0 && !rejected[literal]) {
        return literal;
      }
    }
    return -1;
  }

  private int[] lowerBound(int depth, int[] from) {
    if (depth == lowerByDepth.size()) {
      lowerByDepth.add(new int[from.length]);
    }
    int[] lower = lowerByDepth.get(depth);
    System.arraycopy(from, 0, lower, 0, from.length);
    return lower;
  }

  private void reach(int literal, int[] missing) {
    meter.spend(laws.reach(literal, missing, stack));
  }
}
