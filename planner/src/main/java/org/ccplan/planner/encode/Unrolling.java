package org.ccplan.planner.encode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ccplan.ccp.sat.Outcome;
import org.ccplan.ccp.sat.Settings;
import org.ccplan.ccp.sat.Solver;
import org.ccplan.planner.base.Bits;
import org.ccplan.planner.base.Halt;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.task.Achievers;
import org.ccplan.planner.task.Circuit;
import org.ccplan.planner.task.Task;
import org.ccplan.planner.task.Trajectory;
import org.jspecify.annotations.Nullable;

/**
 * One solver with a copy of the step for each time up to a horizon. Block t holds step t and the
 * state after it; block 0 holds the initial state. The goal is an assumption, so what is learnt for
 * one horizon serves all others.
 *
 * <p>In a {@linkplain #forAnyStart reusable} one the initial state is assumed too. It is reached by
 * an idle step from one more block, so that the step's clauses tie its fluents and gates together.
 */
public final class Unrolling {
  private static final int MAX_VARIABLES = 1 << 28;
  private static final long WORK_PER_PROPAGATION = 25;
  private static final long WORK_PER_CONFLICT = 1000;

  private final StepFormula formula;
  private final Task task;
  private final Solver solver;

  /** The blocks before that of the initial state. */
  private final int lead;

  private Meter meter;
  private int[] assumptions = new int[1];

  /** Clauses over the literals of one step, which hold for every step. */
  private final List<int[]> bans = new ArrayList<>();

  private @Nullable SupportBrancher brancher;
  private int horizon;

  public Unrolling(StepFormula formula, long[] initial, Settings settings, Meter meter) {
    this(formula, 0, settings, meter);
    for (int literal : formula.firstBlock(initial)) {
      solver.addClause(literal);
    }
  }

  private Unrolling(StepFormula formula, int lead, Settings settings, Meter meter) {
    this.formula = formula;
    this.task = formula.task();
    this.lead = lead;
    this.meter = meter;
    solver = new Solver(settings);
    solver.setPeriod(formula.period());
    solver.addBlock();
    meter.spend(formula.workPerStep());
  }

  /** Returns one that keeps what it learns from one {@link #startAt} to the next. */
  public static Unrolling forAnyStart(StepFormula formula, Settings settings, Meter meter) {
    Unrolling unrolling = new Unrolling(formula, 1, settings, meter);
    Solver solver = unrolling.solver;
    // After a goal state, any state in which no action is under way can stay as it is.
    solver.addClause(unrolling.at(-1, formula.goal()));
    solver.addBlock();
    for (int operator = 0; operator < formula.task().operators().length; operator++) {
      solver.addClause(unrolling.taken(0, operator) ^ 1);
    }
    formula.copyInto(solver, unrolling.shift(0), meter);
    return unrolling;
  }

  /** Sets the initial state of a reusable one, and the meter of the search that it now serves. */
  public void startAt(long[] state, Meter current) {
    meter = current;
    IntList literals = new IntList();
    // True fluents come first: they imply most of the others, which keeps learnt clauses short.
    for (int sign = 0; sign <= 1; sign++) {
      for (int literal = 2 + sign; literal < task.literals(); literal += 2) {
        if (Circuit.isTrue(literal, state)) {
          literals.add(at(0, literal));
        }
      }
    }
    assumptions = Arrays.copyOf(literals.items(), literals.size() + 1);
  }

  public boolean isReusable() {
    return lead > 0;
  }

  /** Makes the solver branch on actions that support open goals. */
  public void branchOnGoals(Achievers achievers) {
    brancher = new SupportBrancher(this, formula, achievers);
    solver.setBrancher(brancher);
  }

  public int horizon() {
    return horizon;
  }

  public long conflicts() {
    return solver.conflicts();
  }

  public long decisions() {
    return solver.decisions();
  }

  public long bytes() {
    return solver.bytes();
  }

  Solver solver() {
    return solver;
  }

  Task task() {
    return task;
  }

  /** Adds steps up to a horizon, unless they would take more than the given memory. */
  public void extendTo(int target, long maxBytes) {
    if (target > horizon
        && ((target + 2L) * formula.blockSize() > MAX_VARIABLES
            || target * formula.bytesPerStep() > maxBytes)) {
      throw new Halt(Halt.Cause.MEMORY, "a horizon of " + target + " steps does not fit in memory");
    }
    while (horizon < target) {
      meter.spend(200 + 40L * formula.blockSize());
      solver.addBlock();
      formula.copyInto(solver, shift(++horizon), meter);
      for (int[] ban : bans) {
        addAt(horizon, ban);
      }
    }
  }

  private int shift(int time) {
    return 2 * (lead + time) * formula.blockSize();
  }

  /** Returns the solver's literal for a literal of the step formula. */
  int at(int time, int literal) {
    return Clauses.place(literal, shift(time), formula.blockSize());
  }

  int taken(int time, int operator) {
    return local(operator) + shift(time);
  }

  private int local(int operator) {
    return task.literals() + 2 * operator;
  }

  /** Asks for a plan of at most so many steps, which must have been added. */
  public Outcome solve(int steps, long maxConflicts) {
    long before = work();
    if (brancher != null) {
      brancher.aimAt(steps);
    }
    assumptions[assumptions.length - 1] = at(steps, formula.goal());
    Outcome outcome = solver.solve(assumptions, maxConflicts, meter.deadline());
    if (outcome == Outcome.UNDECIDED) {
      meter.deadline().poll();
    }
    meter.spend(work() - before);
    return outcome;
  }

  private long work() {
    return solver.propagations() * WORK_PER_PROPAGATION
        + solver.conflicts() * WORK_PER_CONFLICT
        + (brancher == null ? 0 : brancher.work());
  }

  /** Records that no plan has at most so many steps, however that was proved. */
  public void refute(int steps) {
    if (!isReusable()) {
      solver.addClause(at(Math.min(steps, horizon), formula.goal()) ^ 1);
    }
  }

  /** Reads the model as far as its first goal state. */
  public Trajectory trajectory() {
    int length = 0;
    while (!solver.isTrue(at(length, formula.goal()))) {
      length++;
    }
    int[][] steps = new int[length][];
    long[][] states = new long[length + 1][];
    for (int time = 0; time <= length; time++) {
      states[time] = Bits.ofSize(task.fluents());
      for (int fluent = 0; fluent < task.fluents(); fluent++) {
        if (solver.isTrue(at(time, 2 * fluent))) {
          Bits.set(states[time], fluent);
        }
      }
      if (time > 0) {
        steps[time - 1] = step(time);
      }
    }
    return new Trajectory(steps, states);
  }

  private int[] step(int time) {
    IntList operators = new IntList();
    for (int operator = 0; operator < task.operators().length; operator++) {
      if (solver.isTrue(taken(time, operator))) {
        operators.add(operator);
      }
    }
    long[] ranked = new long[operators.size()];
    Arrays.setAll(ranked, i -> (long) formula.rank(operators.get(i)) << 32 | operators.get(i));
    Arrays.sort(ranked);
    int[] step = new int[ranked.length];
    Arrays.setAll(step, i -> (int) ranked[i]);
    return step;
  }

  /** Returns how many transitions and sets of operators have been banned. */
  public int bans() {
    return bans.size();
  }

  /** Bans exactly one transition, at every time. */
  public void banTransition(long[] from, int[] step, long[] to) {
    int[] operators = new int[task.operators().length];
    Arrays.setAll(operators, this::local);
    for (int operator : step) {
      operators[operator] ^= 1;
    }
    IntList clause = new IntList();
    clause.addAll(operators);
    for (int fluent = 1; fluent < task.fluents(); fluent++) {
      clause.add(Clauses.before(Circuit.literalIn(fluent, from)) ^ 1);
      clause.add(Circuit.literalIn(fluent, to) ^ 1);
    }
    ban(clause.toArray());
  }

  /** Bans every step that has all of some operators. */
  public void banTogether(int[] operators) {
    int[] clause = new int[operators.length];
    Arrays.setAll(clause, i -> local(operators[i]) ^ 1);
    ban(clause);
  }

  private void ban(int[] clause) {
    bans.add(clause);
    for (int time = 1; time <= horizon; time++) {
      addAt(time, clause);
    }
  }

  private void addAt(int time, int[] clause) {
    meter.spend(10L * clause.length);
    int[] placed = new int[clause.length];
    Arrays.setAll(placed, i -> at(time, clause[i]));
    solver.addClause(placed);
  }

  /** Keeps the sum of the operators' weights at or below a limit. No step can be added after. */
  public void limitWeight(int[] weights, long limit) {
    IntList literals = new IntList();
    long[] amounts = new long[horizon * weights.length];
    long total = 0;
    for (int time = 1; time <= horizon; time++) {
      meter.spend(20L * weights.length);
      for (int operator = 0; operator < weights.length; operator++) {
        if (weights[operator] > 0 && !solver.isFixed(taken(time, operator) ^ 1)) {
          amounts[literals.size()] = weights[operator];
          total += weights[operator];
          literals.add(taken(time, operator) ^ 1);
        }
      }
    }
    solver.addAtLeast(
        Solver.TRUE, literals.toArray(), Arrays.copyOf(amounts, literals.size()), total - limit);
  }

  /**
   * Bans a plan together with all that it becomes when actions or idle steps are put into it. No
   * step can be added after.
   */
  public void banExtensions(Trajectory plan) {
    // Entry t says that the plan's steps so far occur, in order, by time t.
    int[] embedded = new int[horizon + 1];
    IntList clause = new IntList();
    for (int[] step : plan.steps()) {
      if (step.length == 0) {
        continue;
      }
      int[] longer = new int[horizon + 1];
      longer[0] = Solver.FALSE;
      for (int time = 1; time <= horizon; time++) {
        meter.spend(100);
        longer[time] = 2 * solver.addVariables(1);
        solver.addClause(longer[time - 1] ^ 1, longer[time]);
        clause.clear();
        clause.add(embedded[time - 1] ^ 1, longer[time]);
        for (int operator : step) {
          clause.add(taken(time, operator) ^ 1);
        }
        solver.addClause(clause.items(), clause.size());
      }
      embedded = longer;
    }
    solver.addClause(embedded[horizon] ^ 1);
  }
}
