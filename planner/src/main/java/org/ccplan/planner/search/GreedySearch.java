package org.ccplan.planner.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Predicate;
import org.ccplan.planner.base.Bits;
import org.ccplan.planner.base.Heap;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.task.Task;
import org.ccplan.planner.task.Transitions;

/**
 * Greedy best-first search through states, one action a step. It is strong where the solver is
 * weak: on very many actions, and on long plans with little to do in parallel. A state is estimated
 * when it is visited, and its moves wait in three queues that take turns: all moves, the moves of
 * the relaxed plan, and moves from states that make some fluent true nearer to the goal than
 * before.
 */
final class GreedySearch implements Deferred.Search {
  private static final int WAIT = -1;
  private static final int ALL = 0;
  private static final int HELPFUL = 1;
  private static final int NOVEL = 2;

  /**
   * The turns that the helpful moves gain whenever a state is nearer to the goal than any before.
   */
  private static final int BOOST = 1000;

  private static final int MAX_OUTCOMES = 32;

  private final Compiled compiled;
  private final Task task;
  private final Meter meter;
  private final Transitions transitions;
  private final ApplicableOperators index;
  private final RelaxedPlan relaxed;
  private final SearchTree tree;
  private final Lookahead lookahead;
  private final int[] goal;
  private final long[] state;
  private final int[] step = new int[1];
  private final Heap[] queues = {new Heap(), new Heap(), new Heap()};
  private final long[] turns = new long[queues.length];

  /** Pairs of a state and an operator, which the queues point to. */
  private final IntList moves = new IntList();

  private final BitSet visited = new BitSet();

  /** States that are reached and wait for their visit. */
  private final IntList arrivals = new IntList();

  private final IntList applicable = new IntList();
  private final boolean[] helpful;

  /** For each fluent, the least estimate of a state where it was true. */
  private final int[] nearest;

  private final Predicate<long[]> arrive = this::arrive;
  private int parent;
  private int best = RelaxedPlan.DEAD_END;
  private int goalState = -1;
  private boolean complete;

  GreedySearch(Compiled compiled, Meter meter) {
    this.compiled = compiled;
    this.task = compiled.task();
    this.meter = meter;
    transitions = new Transitions(task, compiled.traits(), meter);
    index = new ApplicableOperators(task, meter);
    relaxed = new RelaxedPlan(task, compiled.traits(), meter);
    state = task.initial().clone();
    tree = new SearchTree(compiled, meter);
    lookahead = new Lookahead(task, transitions, compiled.achievers(meter), tree, meter);
    goal = task.goal();
    helpful = new boolean[task.operators().length];
    nearest = new int[task.fluents()];
    Arrays.fill(nearest, RelaxedPlan.DEAD_END);
    complete = !compiled.isConcurrent();
    arrivals.add(0);
  }

  @Override
  public boolean advance(long work, Findings findings) {
    int known = tree.size();
    boolean more = true;
    for (long end = meter.work() + work; more && goalState < 0 && meter.work() < end; ) {
      if (arrivals.isEmpty()) {
        more = move();
      } else {
        visit(arrivals.pop());
      }
    }
    findings.countStates(tree.size() - known);
    if (goalState >= 0) {
      findings.offer(new Replay(compiled, meter).compress(tree.pathTo(goalState)));
    } else if (!more && complete) {
      findings.prove(new Findings.Proof.Exhausted(tree.size()));
    }
    long bytes = tree.bytes() + 6L * moves.size();
    for (Heap queue : queues) {
      bytes += queue.bytes();
    }
    return more && goalState < 0 && bytes < Exploration.memoryShare();
  }

  private boolean move() {
    if (queues[ALL].isEmpty()) {
      return false;
    }
    int chosen = ALL;
    for (int queue = 0; queue < queues.length; queue++) {
      if (!queues[queue].isEmpty() && turns[queue] < turns[chosen]) {
        chosen = queue;
      }
    }
    turns[chosen]++;
    meter.spend(32);
    int move = queues[chosen].pop();
    parent = moves.get(move);
    step[0] = moves.get(move + 1);
    tree.read(parent, state);
    complete &= transitions.forEachSuccessor(state, step, step[0] == WAIT ? 0 : 1, state, arrive);
    return true;
  }

  private boolean arrive(long[] successor) {
    arrivals.add(tree.add(successor, parent, step, step[0] == WAIT ? 0 : 1));
    return arrivals.size() < MAX_OUTCOMES;
  }

  private void visit(int number) {
    if (visited.get(number)) {
      return;
    }
    visited.set(number);
    tree.read(number, state);
    if (task.circuit().allHold(goal, state)) {
      goalState = number;
      return;
    }
    int estimate = relaxed.evaluate(state);
    if (estimate == RelaxedPlan.DEAD_END) {
      return;
    }
    boolean novel = isNovel(estimate);
    enqueueMoves(number, estimate, novel);
    if (estimate < best) {
      best = estimate;
      turns[HELPFUL] -= BOOST;
      arrivals.add(lookahead.run(number, relaxed));
    }
  }

  private boolean isNovel(int estimate) {
    boolean novel = false;
    for (int fluent = 0; fluent >= 0; fluent = Bits.next(state, fluent + 1)) {
      if (estimate < nearest[fluent]) {
        nearest[fluent] = estimate;
        novel = true;
      }
    }
    return novel;
  }

  private void enqueueMoves(int number, int estimate, boolean novel) {
    index.collect(state, applicable);
    if (!compiled.traits().restsWhenIdle()) {
      applicable.add(WAIT);
    }
    markHelpful(true);
    meter.spend(8L * applicable.size());
    for (int i = 0; i < applicable.size(); i++) {
      int operator = applicable.get(i);
      long key = (long) estimate << 32 | moves.size();
      queues[ALL].add(key, moves.size());
      if (operator == WAIT || helpful[operator]) {
        queues[HELPFUL].add(key, moves.size());
      }
      if (novel) {
        queues[NOVEL].add(key, moves.size());
      }
      moves.add(number, operator);
    }
    markHelpful(false);
  }

  private void markHelpful(boolean value) {
    for (int i = 0; i < relaxed.operators().size(); i++) {
      helpful[relaxed.operators().get(i)] = value;
    }
  }
}
