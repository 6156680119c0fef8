package org.ccplan.ccp.sat;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * An incremental conflict-driven solver for one thread. Variables count from 0, and the literals of
 * variable v are {@code 2 * v} and its negation {@code 2 * v + 1}. Variable 0 is always true.
 *
 * <p>Constraints can be added at any time between searches; their arrays are copied. A model can be
 * read until the next change. At all other times between searches, the assignment holds only
 * consequences of the constraints.
 */
public final class Solver {
  public static final int TRUE = 0;
  public static final int FALSE = 1;

  /** A seed's first activities are too small to outweigh any bump. */
  private static final double JITTER = 1e-6;

  private final Parts parts;
  private final Trail trail;
  private final Formula formula;
  private final Decisions decisions;
  private final Search search;
  private final @Nullable SplittableRandom random;
  private @Nullable Period period;
  private int blocks;
  private boolean holdsModel;

  public Solver(Settings settings) {
    parts = new Parts(settings);
    trail = parts.trail;
    formula = parts.formula;
    decisions = parts.decisions;
    search = new Search(settings, parts);
    random = settings.seed() == 0 ? null : new SplittableRandom(settings.seed());
    addVariables(1);
    trail.assign(TRUE, Reason.UNIT);
    trail.propagated = 1;
  }

  /** Adds variables and returns the first. */
  public int addVariables(int count) {
    change();
    int first = trail.variables;
    parts.reserve((long) first + count);
    trail.variables += count;
    for (int variable = first; variable < trail.variables; variable++) {
      decisions.activities.add(variable, random == null ? 0 : JITTER * random.nextDouble());
    }
    return first;
  }

  /** The number of variables, with the constant one. */
  public int variables() {
    return trail.variables;
  }

  /** Makes room for what is yet to be added, which saves copying while a huge formula grows. */
  public void reserve(int variables, long clauseInts, long watchInts) {
    parts.reserve((long) trail.variables + variables);
    parts.arena.reserve(clauseInts);
    parts.watches.reservePool(watchInts);
  }

  /** Sets the table that links the blocks, before any variable is added. */
  public void setPeriod(Period table) {
    if (period != null || trail.variables > 1) {
      throw new IllegalStateException("the period is set once, before any variable is added");
    }
    period = table;
  }

  /** Adds the variables of the next block and returns the first, {@code 1 + block * blockSize}. */
  public int addBlock() {
    Period table = period;
    if (table == null || trail.variables != 1 + blocks * table.blockSize()) {
      throw new IllegalStateException("blocks need a period, and come before other variables");
    }
    int first = addVariables(table.blockSize());
    blocks++;
    formula.settle(parts.propagation.addBlock(table));
    return first;
  }

  public void addClause(int... literals) {
    addClause(literals, literals.length);
  }

  public void addClause(int[] literals, int size) {
    change(literals, size);
    formula.addClause(literals, size, 0);
  }

  /** Lets at most one of the literals be true; one that is listed twice counts twice. */
  public void addAtMostOne(int[] literals, int size) {
    change(literals, size);
    formula.addAtMostOne(literals, size);
  }

  /** Makes the head true exactly when the weights of the true literals reach the bound. */
  public void addAtLeast(int head, int[] literals, long[] weights, long bound) {
    change(literals, literals.length);
    formula.addImplied(head, literals, weights, bound);
    formula.addImplied(head ^ 1, literals, negated(weights), Math.subtractExact(1, bound));
  }

  /**
   * Keeps the weights of the true literals at or below a limit while the guard is true. The guard
   * must be a variable that only ceilings and assumptions use.
   */
  public Ceiling addCeiling(int guard, int[] literals, long[] weights, long limit) {
    change(literals, literals.length);
    Inequality inequality = Inequality.of(literals, negated(weights), -limit, trail.values);
    if (formula.refuted || isFalse(guard) || inequality.bound() > inequality.total()) {
      addClause(guard ^ 1);
      return new Ceiling(guard, -1, limit, 0);
    }
    int constraint = parts.propagation.weights.add(guard ^ 1, inequality);
    formula.settle(true);
    return new Ceiling(guard, constraint, limit, inequality.total() - inequality.bound());
  }

  /** A guarded limit on a sum that can be lowered without losing what was learnt. */
  public final class Ceiling {
    private final int guard;
    private final int constraint;
    private long limit;

    /** How far the limit is above the least value of the sum. */
    private long room;

    private Ceiling(int guard, int constraint, long limit, long room) {
      this.guard = guard;
      this.constraint = constraint;
      this.limit = limit;
      this.room = room;
    }

    /** Lowers the limit; a higher one changes nothing. */
    public void lower(long newLimit) {
      change();
      long amount = limit - newLimit;
      if (amount > room) {
        addClause(guard ^ 1);
      } else if (amount > 0 && !formula.refuted && !isFalse(guard)) {
        room -= amount;
        limit = newLimit;
        formula.settle(parts.propagation.weights.tighten(constraint, amount));
      }
    }
  }

  /** Adds a copy of the loops, with an even shift added to each literal that is not a constant. */
  public void addLoops(Loops loops, int shift) {
    change();
    if (!loops.isEmpty()) {
      parts.propagation.unfounded.add(loops, shift);
    }
  }

  /** Constraints that are mostly about the variables, with at most so many terms in all. */
  public List<Inequality> inequalities(BitSet variables, int maxTerms) {
    change();
    return new LinearView(parts, variables, maxTerms).rows();
  }

  /** Makes the literal the first value that is tried for its variable. */
  public void setPhase(int literal) {
    decisions.phases.set(literal);
  }

  /** Raises a variable's activity by a non-negative amount; a conflict raises it by 1. */
  public void bump(int variable, double amount) {
    decisions.activities.bump(variable, amount);
  }

  /** With false, the variable is only decided when no other is left. */
  public void setDecision(int variable, boolean decision) {
    decisions.activities.setDecision(variable, decision);
  }

  public void setBrancher(@Nullable Brancher brancher) {
    decisions.brancher = brancher;
  }

  public void setModelCheck(ModelCheck check) {
    search.check = check;
  }

  /** Shares learnt clauses with the other solvers of an exchange. */
  public void join(Exchange exchange) {
    search.port = exchange.new Port();
  }

  /**
   * Searches for a model in which the assumptions hold, until it has had about the given number of
   * conflicts or is told to stop. Another call goes on with all that was learnt.
   */
  public Outcome solve(int[] assumptions, long maxConflicts, BooleanSupplier stop) {
    change(assumptions, assumptions.length);
    return note(search.solve(assumptions, maxConflicts, stop));
  }

  /**
   * Goes on from a model to one that was not found since the last {@link #solve}. It adds no
   * constraint; {@link Outcome#UNSATISFIABLE} means that all were found.
   */
  public Outcome nextModel(BooleanSupplier stop) {
    if (!holdsModel) {
      throw new IllegalStateException("there is no model to go on from");
    }
    return note(search.nextModel(stop));
  }

  public boolean isTrue(int literal) {
    return trail.values[literal] > 0;
  }

  public boolean isFalse(int literal) {
    return trail.values[literal] < 0;
  }

  /** Tells whether the literal is known to be true in every model, whatever is assumed. */
  public boolean isFixed(int literal) {
    return trail.isFixed(literal);
  }

  /** The variable's activity, in units of what the next conflict adds. */
  public double activity(int variable) {
    return decisions.activities.score(variable);
  }

  /** After a refutation, assumptions that cannot hold together; none if none were needed. */
  public int[] core() {
    return search.core.toArray();
  }

  public long conflicts() {
    return search.conflicts;
  }

  public long decisions() {
    return decisions.count;
  }

  public long propagations() {
    return parts.propagation.count;
  }

  public long restarts() {
    return search.restarts.count;
  }

  /** An estimate of the memory that the solver holds, without the tables that it shares. */
  public long bytes() {
    return parts.bytes();
  }

  private Outcome note(Outcome outcome) {
    holdsModel = outcome == Outcome.SATISFIABLE;
    return outcome;
  }

  private void change() {
    holdsModel = false;
    search.toRoot();
  }

  private void change(int[] literals, int size) {
    change();
    for (int i = 0; i < size; i++) {
      if (literals[i] >>> 1 >= trail.variables) {
        throw new IllegalArgumentException("literal " + literals[i] + " has no variable");
      }
    }
  }

  private static long[] negated(long[] weights) {
    long[] negated = new long[weights.length];
    for (int i = 0; i < weights.length; i++) {
      negated[i] = Math.negateExact(weights[i]);
    }
    return negated;
  }
}
