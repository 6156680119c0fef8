package org.ccplan.planner.task;

import org.ccplan.planner.base.IntList;

/**
 * A planning problem without variables. Durations are compiled into fluents and events, so a step
 * needs no knowledge of time. Nobody changes the arrays.
 *
 * @param atoms each fluent's number in the vocabulary
 * @param persistence by literal
 * @param causes by literal, the formula under which static laws cause it
 * @param constraints clauses of formulas that hold in every state
 * @param events effects that need no action
 * @param subgoals the parts of the user's goal
 * @param atRest the formula that says that no action is under way
 */
public record Task(
    Circuit circuit,
    int[] atoms,
    Persistence[] persistence,
    int[] causes,
    int[][] constraints,
    Operator[] operators,
    Effect[] events,
    Exclusion[] exclusions,
    long[] initial,
    int[] subgoals,
    int atRest) {

  public int fluents() {
    return atoms.length;
  }

  public int literals() {
    return persistence.length;
  }

  public boolean isInertial(int literal) {
    return persistence[literal] == Persistence.IF_HELD;
  }

  public boolean needsNoCause(int literal) {
    return persistence[literal] == Persistence.ALWAYS;
  }

  public boolean isFree(int fluent) {
    return needsNoCause(2 * fluent) && needsNoCause(2 * fluent + 1);
  }

  public boolean isDerived(int literal) {
    return causes[literal] != Circuit.FALSE;
  }

  /** Tells whether an operator's effect can be the reason why a literal holds. */
  public boolean achieves(Operator operator, int literal) {
    return !needsNoCause(literal) && !(isInertial(literal) && operator.requires(literal));
  }

  /** Returns the formulas that must all hold at the end. */
  public int[] goal() {
    IntList parts = new IntList();
    for (int subgoal : subgoals) {
      circuit.conjuncts(subgoal, parts);
    }
    circuit.conjuncts(atRest, parts);
    parts.sortDistinct(0);
    return parts.toArray();
  }

  /** Returns a measure of the work that one pass over the task takes. */
  public long size() {
    long size = (long) literals() + circuit.signedGates() + constraints.length + exclusions.length;
    for (Operator operator : operators) {
      size += operator.precondition().length + operator.effects().length;
      size += 2L * operator.conditional().length;
    }
    return size + events.length;
  }

  public Task with(long[] start, int[] goals) {
    return new Task(
        circuit,
        atoms,
        persistence,
        causes,
        constraints,
        operators,
        events,
        exclusions,
        start,
        goals,
        atRest);
  }
}
