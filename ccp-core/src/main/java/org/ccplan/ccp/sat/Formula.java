package org.ccplan.ccp.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Takes constraints at the root level, simplifies them, and stores each in its cheapest form. */
final class Formula {
  /** Up to this size, binary clauses are faster than an at-most-one group. */
  private static final int LARGEST_PAIRWISE_GROUP = 3;

  private final Trail trail;
  private final Clauses clauses;
  private final Propagation propagation;
  private final Marks marks;
  private final IntList kept = new IntList();
  private final int[] pair = new int[2];

  /** The constraints have no model, whatever is assumed. */
  boolean refuted;

  /** The weight constraints that have no escape. */
  final List<Inequality> unconditional = new ArrayList<>();

  Formula(Trail trail, Clauses clauses, Propagation propagation, Marks marks) {
    this.trail = trail;
    this.clauses = clauses;
    this.propagation = propagation;
    this.marks = marks;
  }

  /** Propagates after a change, unless the change itself failed. */
  void settle(boolean consistent) {
    refuted = refuted || !consistent || !propagation.units();
  }

  /** Adds a clause of the problem if the glue is 0, else a learnt one. */
  void addClause(int[] literals, int size, int glue) {
    if (refuted || !simplify(literals, size)) {
      return;
    }
    if (kept.size > 1) {
      clauses.attach(kept.items, kept.size, glue);
    } else {
      settle(kept.size == 1 && trail.imply(kept.items[0], Solver.FALSE));
    }
  }

  /** Keeps each unassigned literal once. Returns false if the clause always holds. */
  private boolean simplify(int[] literals, int size) {
    byte[] signs = marks.of;
    kept.clear();
    boolean needed = true;
    for (int i = 0; i < size && needed; i++) {
      int literal = literals[i];
      byte value = trail.values[literal];
      byte sign = (byte) (1 + (literal & 1));
      if (value == 0 && signs[literal >> 1] == 0) {
        signs[literal >> 1] = sign;
        kept.add(literal);
      } else {
        needed = value < 0 || signs[literal >> 1] == sign;
      }
    }
    for (int i = 0; i < kept.size; i++) {
      signs[kept.items[i] >> 1] = 0;
    }
    return needed;
  }

  void addAtMostOne(int[] literals, int size) {
    if (refuted) {
      return;
    }
    int notFalse = 0;
    for (int i = 0; i < size; i++) {
      notFalse += trail.values[literals[i]] >= 0 ? 1 : 0;
    }
    if (simplify(literals, size) && kept.size == notFalse) {
      addGroup(kept.items, kept.size);
    } else {
      long[] weights = new long[size];
      Arrays.fill(weights, -1);
      addImplied(Solver.TRUE, Arrays.copyOf(literals, size), weights, -1);
    }
  }

  private void addGroup(int[] literals, int size) {
    if (size > LARGEST_PAIRWISE_GROUP) {
      propagation.atMostOne.add(literals, size);
      return;
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        pair[0] = literals[i] ^ 1;
        pair[1] = literals[j] ^ 1;
        clauses.attach(pair, 2, 0);
      }
    }
  }

  /** Adds that the sum reaches the bound if the condition is true. */
  void addImplied(int condition, int[] literals, long[] weights, long bound) {
    if (refuted || trail.values[condition] < 0) {
      return;
    }
    int[] given = literals.clone();
    for (int i = 0; i < given.length; i++) {
      if (given[i] >> 1 == condition >> 1) {
        given[i] = given[i] == condition ? Solver.TRUE : Solver.FALSE;
      }
    }
    Inequality inequality = Inequality.of(given, weights, bound, trail.values);
    if (inequality.bound() > 0) {
      store(trail.values[condition] > 0 ? Solver.FALSE : condition ^ 1, inequality.saturated());
    }
  }

  private void store(int escape, Inequality inequality) {
    int size = inequality.size();
    int[] literals = inequality.literals();
    long[] weights = inequality.weights();
    long slack = inequality.total() - inequality.bound();
    if (slack < 0) {
      addClause(new int[] {escape}, 1, 0);
    } else if (weights[size - 1] == inequality.bound()) {
      int[] clause = Arrays.copyOf(literals, size + 1);
      clause[size] = escape;
      addClause(clause, size + 1, 0);
    } else if (weights[size - 1] > slack) {
      for (int literal : literals) {
        addClause(new int[] {escape, literal}, 2, 0);
      }
    } else if (escape == Solver.FALSE
        && weights[0] <= slack
        && weights[size - 1] + weights[size - 2] > slack) {
      addGroup(inequality.negated().literals(), size);
    } else {
      if (escape == Solver.FALSE) {
        unconditional.add(inequality);
      }
      propagation.weights.add(escape, inequality);
      settle(true);
    }
  }
}
