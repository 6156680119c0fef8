package org.ccplan.ccp.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.ccp.sat.IntList;
import org.ccplan.ccp.sat.Outcome;
import org.ccplan.ccp.sat.Solver;
import org.jspecify.annotations.Nullable;

/**
 * Raises the lower bound of a cost by unsatisfiable cores (the OLL algorithm). It assumes that the
 * heavy terms are false. One term of a core must be true, so their common weight becomes constant,
 * and a new term pays it again if two are true, then one if three are, and so on.
 */
final class Cores {
  private static final int LARGEST_MINIMISED = 64;
  private static final int MINIMISING_CONFLICTS = 30;

  private final Scope scope;
  private final Cost rest;

  /** The terms from this weight on are assumed to be false. */
  private long stratum = Long.MAX_VALUE;

  /** New terms wait until the old ones give no more cores, which keeps the cores small. */
  private final List<Term> waiting = new ArrayList<>();

  private final Map<Integer, Counter> countersByLiteral = new HashMap<>();

  private record Term(Counter counter, long weight) {}

  /** Says that at least so many of some literals are true. */
  private final class Counter {
    private final int[] inputs;
    private final int threshold;
    private int literal = -1;
    private @Nullable Counter next;

    Counter(int[] inputs, int threshold) {
      this.inputs = inputs;
      this.threshold = threshold;
    }

    Counter next() {
      if (next == null) {
        next = new Counter(inputs, threshold + 1);
      }
      return next;
    }

    int literal() {
      if (literal < 0) {
        literal = scope.solvers.newLiteral();
        long[] ones = new long[inputs.length];
        Arrays.fill(ones, 1);
        scope.solvers.addAtLeast(literal, inputs, ones, threshold);
        countersByLiteral.put(literal, this);
      }
      return literal;
    }
  }

  Cores(Cost cost, Scope scope) {
    this.scope = scope;
    rest = cost.copy();
    lowerStratum();
  }

  /** No model costs less. */
  long least() {
    return rest.constant();
  }

  Underestimate estimate() {
    addWaitingTerms();
    return new Underestimate(rest.copy(), 1);
  }

  /**
   * Searches once, in a scope that has a model. Returns true if the solvers hold a model; when no
   * term was left out, its cost is {@link #least}.
   */
  boolean step(long maxConflicts) {
    IntList heavy = new IntList();
    for (int literal : rest.literals()) {
      if (rest.weight(literal) >= stratum) {
        heavy.add(literal ^ 1);
      }
    }
    int[] assumed = heavy.toArray();
    Outcome outcome = scope.solveUnguarded(assumed, maxConflicts);
    if (outcome == Outcome.UNSATISFIABLE) {
      relax(minimise(failedAmong(assumed)));
    }
    return outcome == Outcome.SATISFIABLE;
  }

  /** Takes in more terms after a model. */
  void widen() {
    if (waiting.isEmpty()) {
      lowerStratum();
    }
    addWaitingTerms();
  }

  private void lowerStratum() {
    long heaviest = 1;
    for (long weight : rest.weights()) {
      heaviest = weight < stratum ? Math.max(heaviest, weight) : heaviest;
    }
    stratum = heaviest - heaviest / 2;
  }

  private void addWaitingTerms() {
    for (Term term : waiting) {
      rest.add(term.counter.literal(), term.weight);
    }
    waiting.clear();
  }

  /** The assumptions that are in the solvers' core, in their order. */
  private int[] failedAmong(int[] assumed) {
    int[] core = scope.solvers.core();
    Arrays.sort(core);
    IntList failed = new IntList();
    for (int literal : assumed) {
      if (Arrays.binarySearch(core, literal) >= 0) {
        failed.add(literal);
      }
    }
    return failed.toArray();
  }

  /** Drops the assumptions without which a short search still fails. */
  private int[] minimise(int[] found) {
    int[] core = found;
    for (int i = core.length - 1; i >= 0 && core.length <= LARGEST_MINIMISED; i--) {
      if (i < core.length && core.length > 1) {
        int[] others = Arrays.copyOf(core, core.length - 1);
        System.arraycopy(core, i + 1, others, i, others.length - i);
        if (scope.solveUnguarded(others, MINIMISING_CONFLICTS) == Outcome.UNSATISFIABLE) {
          core = failedAmong(others);
        }
      }
    }
    return core;
  }

  private void relax(int[] core) {
    if (core.length == 0) {
      throw new IllegalStateException("a scope with a model was refuted without assumptions");
    }
    int[] paid = new int[core.length];
    long weight = Long.MAX_VALUE;
    for (int i = 0; i < core.length; i++) {
      paid[i] = core[i] ^ 1;
      weight = Math.min(weight, rest.weight(paid[i]));
    }
    rest.add(Solver.TRUE, weight);
    for (int literal : paid) {
      rest.add(literal, -weight);
      Counter counter = countersByLiteral.get(literal);
      if (counter != null) {
        payBeyond(counter, weight);
      }
    }
    payBeyond(new Counter(paid, 1), weight);
  }

  private void payBeyond(Counter counter, long weight) {
    if (counter.threshold < counter.inputs.length) {
      waiting.add(new Term(counter.next(), weight));
    }
  }
}
