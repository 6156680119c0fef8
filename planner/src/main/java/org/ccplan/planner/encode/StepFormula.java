package org.ccplan.planner.encode;

import java.util.Arrays;
import java.util.List;
import org.ccplan.ccp.sat.Loops;
import org.ccplan.ccp.sat.Period;
import org.ccplan.ccp.sat.Solver;
import org.ccplan.lang.Steps;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.task.Circuit;
import org.ccplan.planner.task.Exclusion;
import org.ccplan.planner.task.Invariants;
import org.ccplan.planner.task.Task;
import org.ccplan.planner.task.Traits;

/** One transition of a task, written once. It is immutable, and every solver copies from it. */
public final class StepFormula {
  private final Task task;
  private final int blockSize;
  private final int goal;
  private final int[] rank;
  private final int[] gateLiterals;
  private final Period period;
  private final int[] longer;
  private final List<Clauses.Threshold> thresholds;
  private final Loops loops;
  private final int binaryClauses;

  public StepFormula(Task task, Traits traits, Invariants invariants, Steps steps, Meter meter) {
    this.task = task;
    Clauses clauses = new Clauses(task, meter);
    goal = writeGoal(clauses);
    writeConditions(invariants, steps, clauses);
    writeStateLaws(invariants, clauses, meter);
    loops = Causes.write(task, traits, invariants, goal, clauses, meter);
    rank = writeStepRule(traits, invariants, steps, clauses, meter);
    blockSize = clauses.blockSize();
    gateLiterals = clauses.gateLiterals();
    longer = clauses.longer();
    thresholds = clauses.thresholds();
    binaryClauses = clauses.binaryCount();
    period = clauses.period();
  }

  /** The goal has a variable of its own, so that no block is empty. */
  private int writeGoal(Clauses clauses) {
    int[] parts = task.goal();
    Arrays.setAll(parts, i -> clauses.of(parts[i]));
    int all = clauses.all(parts);
    int literal = clauses.fresh();
    clauses.implies(literal, all);
    clauses.implies(all, literal);
    return literal;
  }

  private void writeConditions(Invariants invariants, Steps steps, Clauses clauses) {
    for (int index = 0; index < task.operators().length; index++) {
      if (!invariants.canTake(index)) {
        clauses.add(clauses.operator(index) ^ 1);
        continue;
      }
      for (int formula : task.operators()[index].precondition()) {
        clauses.implies(clauses.operator(index), Clauses.before(clauses.of(formula)));
      }
    }
    if (steps == Steps.SEQUENTIAL) {
      return;
    }
    IntList clause = new IntList();
    for (Exclusion exclusion : task.exclusions()) {
      clause.clear();
      clause.add(Clauses.before(clauses.of(exclusion.condition())) ^ 1);
      for (int operator : exclusion.operators()) {
        clause.add(clauses.operator(operator) ^ 1);
      }
      clauses.add(clause.toArray());
    }
  }

  private void writeStateLaws(Invariants invariants, Clauses clauses, Meter meter) {
    for (int[] constraint : task.constraints()) {
      boolean known =
          constraint.length == 2
              && !Circuit.isGate(constraint[0])
              && !Circuit.isGate(constraint[1])
              && !invariants.canHoldTogether(constraint[0] ^ 1, constraint[1] ^ 1);
      if (!known) {
        int[] clause = new int[constraint.length];
        Arrays.setAll(clause, i -> clauses.of(constraint[i]));
        clauses.add(clause);
      }
    }
    IntList pairs = invariants.exclusivePairs(meter);
    for (int i = 0; i < pairs.size(); i += 2) {
      clauses.implies(pairs.get(i), pairs.get(i + 1) ^ 1);
    }
  }

  private int[] writeStepRule(
      Traits traits, Invariants invariants, Steps steps, Clauses clauses, Meter meter) {
    int[] order = new int[task.operators().length];
    Arrays.setAll(order, operator -> operator);
    if (steps == Steps.SEQUENTIAL) {
      IntList all = new IntList();
      for (int operator : order) {
        all.add(clauses.operator(operator));
      }
      clauses.atMostOne(all);
    } else if (steps != Steps.PARALLEL) {
      if (traits.hasFleeting()) {
        writeSoloSteps(traits, clauses);
      }
      Interference interference = new Interference(task, traits, invariants, clauses, meter);
      if (steps == Steps.EXISTS) {
        return interference.writeForOneOrder();
      }
      interference.writeForEveryOrder();
    }
    return order;
  }

  /**
   * Taken one at a time, the actions of a step take several steps, and what lasts for one step is
   * gone after the second. So a step has a single action if such a literal holds before or after
   * it.
   */
  private void writeSoloSteps(Traits traits, Clauses clauses) {
    int several = clauses.fresh();
    for (int literal = 2; literal < task.literals(); literal++) {
      if (traits.isFleeting(literal) && !task.isDerived(literal)) {
        clauses.implies(several, Clauses.before(literal) ^ 1);
        clauses.implies(several, literal ^ 1);
      }
    }
    int earlier = Circuit.FALSE;
    for (int index = 0; index < task.operators().length; index++) {
      int taken = clauses.operator(index);
      int sofar = clauses.fresh();
      clauses.add(taken ^ 1, earlier ^ 1, several);
      clauses.implies(taken, sofar);
      clauses.implies(earlier, sofar);
      earlier = sofar;
    }
  }

  public Task task() {
    return task;
  }

  public int blockSize() {
    return blockSize;
  }

  /** Returns the number of binary clauses plus the literals of the longer ones. */
  public long size() {
    return (long) binaryClauses + longer.length;
  }

  /** Estimates the memory that a solver needs for one copy. */
  public long bytesPerStep() {
    return 96L * blockSize + 16L * longer.length;
  }

  /** Estimates the work of adding one copy to a solver and propagating it once. */
  public long workPerStep() {
    return 200 + 40L * blockSize + 10L * longer.length;
  }

  int goal() {
    return goal;
  }

  int rank(int operator) {
    return rank[operator];
  }

  Period period() {
    return period;
  }

  /** Returns the literal of a formula in the first block, or -1 if the step does not need one. */
  int literalOf(int formula) {
    if (!Circuit.isGate(formula)) {
      return formula;
    }
    int literal = gateLiterals[Circuit.index(formula) >> 1];
    return literal == 0 ? -1 : literal ^ (formula & 1);
  }

  /** Returns a value for each variable of the first block, which no step leads to. */
  int[] firstBlock(long[] state) {
    int[] literals = new int[blockSize];
    Arrays.setAll(literals, variable -> 2 * variable + 3);
    for (int fluent = 1; fluent < task.fluents(); fluent++) {
      literals[fluent - 1] = Circuit.literalIn(fluent, state);
    }
    for (int number = 0; number < gateLiterals.length; number++) {
      if (gateLiterals[number] != 0 && task.circuit().holds(Circuit.gateAt(2 * number), state)) {
        literals[gateLiterals[number] / 2 - 1] = gateLiterals[number];
      }
    }
    if (task.circuit().allHold(task.goal(), state)) {
      literals[goal / 2 - 1] = goal;
    }
    return literals;
  }

  /** Adds what the shared table lacks for the block with a shift. */
  void copyInto(Solver solver, int shift, Meter meter) {
    IntList clause = new IntList();
    for (int at = 0; at < longer.length; ) {
      clause.clear();
      for (int left = longer[at++]; left > 0; left--) {
        clause.add(Clauses.place(longer[at++], shift, blockSize));
      }
      meter.spend(10L * clause.size());
      solver.addClause(clause.items(), clause.size());
    }
    for (Clauses.Threshold threshold : thresholds) {
      int[] literals = new int[threshold.literals().length];
      Arrays.setAll(literals, i -> Clauses.place(threshold.literals()[i], shift, blockSize));
      long[] ones = new long[literals.length];
      Arrays.fill(ones, 1);
      meter.spend(20L * literals.length);
      solver.addAtLeast(threshold.head() + shift, literals, ones, threshold.bound());
    }
    solver.addLoops(loops, shift);
  }
}
