package org.ccplan.ccp.sat;

import java.util.Arrays;

/**
 * Weight constraints, propagated by their slack: the weight that may still become false. A literal
 * that weighs more than the slack must be true.
 *
 * <p>All constraints share flat arrays of terms. Each keeps its false terms in the order of the
 * trail, so a reason is a prefix of that stack and is only built when analysis asks for it.
 */
final class Weights implements Propagator {
  private static final int FIRST = 0;
  private static final int END = 1;

  /** One past the top of the constraint's stack in {@link #fallen}. */
  private static final int TOP = 2;

  /** The terms before this one are assigned. */
  private static final int CURSOR = 3;

  private static final int FIELDS = 4;

  private final Trail trail;
  private final Watches watches;

  private int[] constraints = new int[0];
  private long[] slacks = new long[0];
  private int constraintCount;

  private int[] literals = new int[0];
  private long[] weights = new long[0];
  private int[] owners = new int[0];
  private int[] fallen = new int[0];

  /** For a forced term: the top of the stack then, and the weight that its reason can spare. */
  private int[] forcedAt = new int[0];

  private long[] spare = new long[0];
  private int termCount;

  /** Pairs of a false term and the cursor of its constraint before, in the order of the trail. */
  private final IntList undo = new IntList();

  Weights(Trail trail, Watches watches) {
    this.trail = trail;
    this.watches = watches;
  }

  /**
   * Adds, at the root level, that an escape literal is true or a satisfiable inequality holds. The
   * escape is {@link Solver#FALSE}, or unassigned and of another variable than the terms.
   */
  int add(int escape, Inequality inequality) {
    int constraint = constraintCount++;
    reserve(inequality.size() + 1);
    int first = termCount;
    long total = inequality.total();
    slacks[constraint] = total - inequality.bound();
    if (escape != Solver.FALSE) {
      // It outweighs all other terms, so it satisfies the constraint however far that is tightened.
      addTerm(constraint, escape, total, Solver.FALSE);
      slacks[constraint] = Math.addExact(slacks[constraint], total);
    }
    for (int i = 0; i < inequality.size(); i++) {
      addTerm(constraint, inequality.literals()[i], inequality.weights()[i], escape);
    }
    int at = FIELDS * constraint;
    constraints[at + FIRST] = first;
    constraints[at + END] = termCount;
    constraints[at + TOP] = first;
    constraints[at + CURSOR] = first;
    force(constraint);
    return constraint;
  }

  /** Raises a constraint's bound at the root level. Returns false if it cannot hold any more. */
  boolean tighten(int constraint, long amount) {
    slacks[constraint] -= amount;
    return force(constraint);
  }

  @Override
  public boolean falsified(int term) {
    int constraint = owners[term];
    int at = FIELDS * constraint;
    undo.add(term);
    undo.add(constraints[at + CURSOR]);
    fallen[constraints[at + TOP]++] = term;
    slacks[constraint] -= weights[term];
    return force(constraint);
  }

  private boolean force(int constraint) {
    int at = FIELDS * constraint;
    long slack = slacks[constraint];
    int top = constraints[at + TOP];
    if (slack < 0) {
      collect(constraints[at + FIRST], top, -slack - 1, trail.startConflict());
      return false;
    }
    int end = constraints[at + END];
    int term = constraints[at + CURSOR];
    for (; term < end && weights[term] > slack; term++) {
      if (trail.values[literals[term]] == 0) {
        forcedAt[term] = top;
        spare[term] = weights[term] - slack - 1;
        trail.assign(literals[term], Reason.lazy(Reason.WEIGHTS, term));
      }
    }
    constraints[at + CURSOR] = term;
    return true;
  }

  @Override
  public void explain(int term, IntList reason) {
    collect(constraints[FIELDS * owners[term] + FIRST], forcedAt[term], spare[term], reason);
  }

  /** Appends the literals of a stack, less the latest ones that fit in the spare weight. */
  private void collect(int bottom, int top, long spareWeight, IntList reason) {
    long left = spareWeight;
    for (int i = top - 1; i >= bottom; i--) {
      int term = fallen[i];
      if (weights[term] <= left) {
        left -= weights[term];
      } else {
        reason.add(literals[term]);
      }
    }
  }

  @Override
  public void backtracked() {
    int[] entries = undo.items;
    int size = undo.size;
    while (size > 0 && trail.values[literals[entries[size - 2]]] == 0) {
      size -= 2;
      int term = entries[size];
      int constraint = owners[term];
      slacks[constraint] += weights[term];
      constraints[FIELDS * constraint + TOP]--;
      constraints[FIELDS * constraint + CURSOR] = entries[size + 1];
    }
    undo.size = size;
  }

  long bytes() {
    return 32L * literals.length + 24L * slacks.length;
  }

  private void addTerm(int constraint, int literal, long weight, int blocker) {
    literals[termCount] = literal;
    weights[termCount] = weight;
    owners[termCount] = constraint;
    watches.addListener(literal, blocker, Reason.WEIGHTS, termCount++);
  }

  private void reserve(int terms) {
    if (constraintCount > slacks.length) {
      slacks = Arrays.copyOf(slacks, 2 * constraintCount);
      constraints = Arrays.copyOf(constraints, FIELDS * slacks.length);
    }
    if (termCount + terms > literals.length) {
      int capacity = IntList.capacityFor((long) termCount + terms);
      literals = Arrays.copyOf(literals, capacity);
      weights = Arrays.copyOf(weights, capacity);
      owners = Arrays.copyOf(owners, capacity);
      fallen = Arrays.copyOf(fallen, capacity);
      forcedAt = Arrays.copyOf(forcedAt, capacity);
      spare = Arrays.copyOf(spare, capacity);
    }
  }
}
