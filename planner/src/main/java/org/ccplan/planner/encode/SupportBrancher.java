package org.ccplan.planner.encode;

import java.util.Arrays;
import org.ccplan.ccp.sat.Brancher;
import org.ccplan.ccp.sat.Solver;
import org.ccplan.planner.base.Heap;
import org.ccplan.planner.task.Achievers;
import org.ccplan.planner.task.Circuit;
import org.ccplan.planner.task.Task;

/**
 * Branches on actions that support open goals, after Rintanen, "Planning as satisfiability:
 * heuristics" (2012). It follows each goal back to the time where the assignment makes it true, and
 * proposes an action there if none is chosen yet; that action's conditions are goals in turn. Of
 * the first proposals it takes the one most involved in recent conflicts. When no goal is open, it
 * leaves all other actions out.
 */
final class SupportBrancher implements Brancher {
  private static final int MAX_PROPOSALS = 40;

  private final Unrolling unrolling;
  private final StepFormula formula;
  private final Task task;
  private final Circuit circuit;
  private final Solver solver;
  private final Achievers achievers;
  private final int[] goal;

  /** Open literals. The key is the time since which one is known to hold, then its own time. */
  private final Heap open = new Heap();

  private int[] visited = new int[0];
  private int round;
  private int horizon;
  private int proposals;
  private int best;
  private int firstProposalTime;

  /** The next variable to leave false, or zero while goals may be open. */
  private int rest;

  private long work;

  SupportBrancher(Unrolling unrolling, StepFormula formula, Achievers achievers) {
    this.unrolling = unrolling;
    this.formula = formula;
    this.task = formula.task();
    this.circuit = task.circuit();
    this.solver = unrolling.solver();
    this.achievers = achievers;
    goal = task.goal();
  }

  void aimAt(int steps) {
    horizon = steps;
    rest = 0;
    if (visited.length < (steps + 1) * task.literals()) {
      visited = Arrays.copyOf(visited, (steps + 1) * task.literals());
    }
  }

  long work() {
    return work;
  }

  @Override
  public void backtracked() {
    rest = 0;
  }

  @Override
  public int decide() {
    if (rest == 0) {
      int proposal = propose();
      if (proposal >= 0) {
        return proposal;
      }
      rest = 1;
    }
    int end = 1 + (unrolling.horizon() + 1) * formula.blockSize();
    for (; rest < end; rest++) {
      int literal = 2 * rest;
      if (!solver.isTrue(literal) && !solver.isFalse(literal)) {
        boolean fluent = (rest - 1) % formula.blockSize() + 1 < task.fluents();
        return fluent && solver.isTrue(literal - 2 * formula.blockSize()) ? literal : literal ^ 1;
      }
    }
    return -1;
  }

  private int propose() {
    round++;
    proposals = 0;
    best = -1;
    open.clear();
    for (int part : goal) {
      want(part, horizon);
    }
    while (!open.isEmpty() && proposals < MAX_PROPOSALS) {
      int time = (int) open.leastKey();
      support(open.pop(), time);
    }
    return best;
  }

  private void want(int wanted, int time) {
    work += 8;
    if (Circuit.isGate(wanted)) {
      wantInputs(wanted, time);
    } else if (time > 0 && wanted > Circuit.FALSE) {
      int since = time;
      while (since > 0 && task.isInertial(wanted) && isTrue(wanted, since - 1)) {
        since--;
      }
      work += time - since;
      if (since > 0 && visited[since * task.literals() + wanted] != round) {
        visited[since * task.literals() + wanted] = round;
        open.add((long) since << 32 | since, wanted);
      }
    }
  }

  /** Relies on the inputs that are true already, then on those that still can be. */
  private void wantInputs(int gate, int time) {
    int missing = circuit.need(gate);
    int size = circuit.size(gate);
    work += 2L * size;
    for (int i = 0; i < size && missing > 0; i++) {
      if (isTrue(circuit.input(gate, i), time)) {
        want(circuit.input(gate, i), time);
        missing--;
      }
    }
    for (int i = 0; i < size && missing > 0; i++) {
      int input = circuit.input(gate, i);
      if (!isTrue(input, time) && !isTrue(input ^ 1, time)) {
        want(input, time);
        missing--;
      }
    }
  }

  private boolean isTrue(int wanted, int time) {
    int literal = formula.literalOf(wanted);
    return literal >= 0 && solver.isTrue(unrolling.at(time, literal));
  }

  private void support(int literal, int latest) {
    if (task.needsNoCause(literal)) {
      want(task.causes()[literal ^ 1] ^ 1, latest);
      return;
    }
    for (int time = latest; time > 0; time--) {
      work += 3;
      int chosen = isTrue(literal, time) ? activeAchiever(literal, time) : -1;
      if (chosen < 0 && task.isInertial(literal) && !isTrue(literal ^ 1, time - 1)) {
        continue;
      }
      if (chosen < 0) {
        chosen = proposeAchiever(literal, time);
      }
      if (chosen < 0) {
        want(task.causes()[literal], time);
        return;
      }
      want(achievers.condition(chosen), time - 1);
      if (achievers.operator(chosen) != Achievers.NONE) {
        for (int part : task.operators()[achievers.operator(chosen)].precondition()) {
          want(part, time - 1);
        }
      }
      return;
    }
  }

  private int taken(int position, int time) {
    int operator = achievers.operator(position);
    return operator == Achievers.NONE ? Solver.TRUE : unrolling.taken(time, operator);
  }

  private int activeAchiever(int literal, int time) {
    work += achievers.end(literal) - achievers.start(literal);
    for (int i = achievers.start(literal); i < achievers.end(literal); i++) {
      if (solver.isTrue(taken(i, time)) && !isTrue(achievers.condition(i) ^ 1, time - 1)) {
        return i;
      }
    }
    return -1;
  }

  private int proposeAchiever(int literal, int time) {
    work += achievers.end(literal) - achievers.start(literal);
    int chosen = -1;
    double highest = -1;
    for (int i = achievers.start(literal); i < achievers.end(literal); i++) {
      int taken = taken(i, time);
      if (!solver.isFalse(taken) && !isTrue(achievers.condition(i) ^ 1, time - 1)) {
        double activity = solver.activity(taken >> 1);
        if (activity > highest) {
          highest = activity;
          chosen = i;
        }
      }
    }
    if (chosen >= 0 && !solver.isTrue(taken(chosen, time))) {
      record(taken(chosen, time), highest, time);
    }
    return chosen;
  }

  private void record(int proposal, double activity, int time) {
    if (proposals++ == 0) {
      firstProposalTime = time;
      best = proposal;
    } else if (time > firstProposalTime) {
      proposals = MAX_PROPOSALS;
    } else if (activity > solver.activity(best >> 1)) {
      best = proposal;
    }
  }
}
