package org.ccplan.ccp.join;

import java.util.List;
import org.ccplan.ccp.store.Emitter;
import org.ccplan.ccp.store.IntList;
import org.ccplan.ccp.text.Budget;

/**
 * The steps of a join in one order, run as nested loops without recursion. It backtracks only to
 * steps whose further solutions can matter.
 */
final class Plan {
  private final Step[] steps;
  private final Step[] undecided;
  // For each step, where to go on when it has no further solution, and when it has none at all.
  private final int[] exhausted;
  private final int[] failed;
  // Where to go on after an instance: later steps bind nothing that the result uses.
  private final int resume;
  private final IntList body = new IntList();

  Plan(List<Step> steps, List<Step> undecided, int[] exhausted, int[] failed, int resume) {
    this.steps = steps.toArray(new Step[0]);
    this.undecided = undecided.toArray(new Step[0]);
    this.exhausted = exhausted;
    this.failed = failed;
    this.resume = resume;
  }

  /** Passes each instance to the sink, and returns whether there was one. */
  boolean run(int[] slots, Join.Sink sink, Budget budget) {
    for (Step step : steps) {
      step.prepare();
    }
    boolean found = false;
    int level = 0;
    while (true) {
      budget.tick();
      if (level == steps.length) {
        deliver(slots, sink);
        found = true;
        level = resume;
      } else if (steps[level].first(slots)) {
        level++;
        continue;
      } else {
        level = failed[level];
      }
      while (level >= 0 && !steps[level].next(slots)) {
        level = exhausted[level];
      }
      if (level++ < 0) {
        return found;
      }
    }
  }

  private void deliver(int[] slots, Join.Sink sink) {
    body.clear();
    for (Step step : undecided) {
      int literal = step.literal();
      if (literal == Emitter.FALSE) {
        return;
      } else if (literal != Emitter.TRUE) {
        body.add(literal);
      }
    }
    sink.accept(slots, body);
  }
}
