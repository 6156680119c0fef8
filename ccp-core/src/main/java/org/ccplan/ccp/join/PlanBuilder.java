package org.ccplan.ccp.join;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.store.Database;
import org.ccplan.ccp.store.IntList;
import org.ccplan.ccp.syntax.Literal;

/** Compiles ordered goals to a plan, projecting variables away as soon as nothing needs them. */
final class PlanBuilder {
  private final Variables variables;
  private final Database database;
  private final Functions functions;
  private final boolean[] needed;
  private final boolean[] bound;
  // For each variable: the last goal that has it, and the latest loop that its value depends on.
  private final int[] lastUse;
  private final int[] source;
  private final List<Step> steps = new ArrayList<>();
  private final IntList exhausted = new IntList();
  private final IntList failed = new IntList();
  private final boolean[] live;
  private int loop = -1;

  PlanBuilder(Variables variables, Database database, Functions functions, boolean[] needed) {
    this.variables = variables;
    this.database = database;
    this.functions = functions;
    this.needed = needed;
    bound = new boolean[needed.length];
    live = new boolean[needed.length];
    lastUse = new int[needed.length];
    source = new int[needed.length];
  }

  Plan build(List<Goal> order, boolean withBody) {
    for (int i = 0; i < order.size(); i++) {
      for (int slot : order.get(i).variables) {
        lastUse[slot] = i;
      }
    }
    List<Step> undecided = new ArrayList<>();
    for (int i = 0; i < order.size(); i++) {
      Step step = add(order.get(i), i);
      if (withBody && order.get(i).isUndecided()) {
        undecided.add(step);
      }
    }
    int resume = -1;
    for (int slot = 0; slot < needed.length; slot++) {
      resume = needed[slot] ? Math.max(resume, source[slot]) : resume;
    }
    return new Plan(steps, undecided, exhausted.toArray(), failed.toArray(), resume);
  }

  private Step add(Goal goal, int position) {
    int input = -1;
    boolean bindsUsed = false;
    for (int slot : goal.variables) {
      input = bound[slot] ? Math.max(input, source[slot]) : input;
      bindsUsed |= !bound[slot] && (needed[slot] || lastUse[slot] > position);
    }
    // A goal that binds nothing of further use needs one solution only.
    boolean loops = bindsUsed && (goal.isPositiveAtom() || goal.isEnumeration());
    if (loops) {
      project(position);
    }
    for (int slot : goal.variables) {
      if (!bound[slot]) {
        source[slot] = loops ? steps.size() : input;
        live[slot] = loops;
      }
    }
    Step step = compile(goal);
    append(step, input);
    loop = loops ? steps.size() - 1 : loop;
    return step;
  }

  /** Before a loop, drops repeats if a variable of an earlier loop has gone out of use. */
  private void project(int position) {
    IntList kept = new IntList();
    boolean dropped = false;
    for (int slot = 0; slot < bound.length; slot++) {
      if (bound[slot] && (needed[slot] || lastUse[slot] >= position)) {
        kept.add(slot);
      } else {
        dropped |= live[slot];
        live[slot] = false;
      }
    }
    if (dropped) {
      append(new Distinct(kept.toArray(), database.meter().budget()), loop);
    }
  }

  private void append(Step step, int onFailure) {
    steps.add(step);
    exhausted.add(loop);
    failed.add(onFailure);
  }

  private Step compile(Goal goal) {
    if (goal.literal instanceof Literal.Atomic atomic) {
      return Goal.all(goal.variables, bound)
          ? new Lookup(
              goal, atomic.sign(), variables.tuple(atomic.atom().arguments()), database.emitter())
          : new Scan(goal, variables, bound, database.meter().budget());
    }
    return Builtins.compile(
        (Literal.Comparison) goal.literal, variables, bound, database, functions);
  }
}
