package org.ccplan.planner.search;

import java.util.function.Predicate;
import org.ccplan.planner.base.Groups;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.task.Transitions;

/**
 * Lists every transition from a state. Only truly concurrent steps need sets of actions: those of
 * the other kinds reach nothing that single actions do not.
 */
final class Expander {
  /** A state whose transitions take more work than this has too many to list. */
  private static final long MAX_WORK = 5_000_000;

  /** Receives a transition, and returns whether to go on. */
  interface Sink {
    boolean accept(int[] step, int size, long[] successor);
  }

  private final Compiled compiled;
  private final Transitions transitions;
  private final ApplicableOperators index;
  private final Groups implications;
  private final Meter meter;
  private final Sink sink;
  private final IntList applicable = new IntList();
  private final IntList step = new IntList();

  /** The positions in {@link #applicable} of the step's operators. */
  private final IntList positions = new IntList();

  /** The effects of the step so far, and where those of each of its operators start. */
  private final IntList effects = new IntList();

  private final IntList starts = new IntList();

  /** For each literal, how many of those effects rule it out. */
  private final int[] opposed;

  private final Predicate<long[]> forward;
  private long end;

  Expander(Compiled compiled, Meter meter, Sink sink) {
    this.compiled = compiled;
    this.meter = meter;
    this.sink = sink;
    transitions = new Transitions(compiled.task(), compiled.traits(), meter);
    index = new ApplicableOperators(compiled.task(), meter);
    implications = compiled.traits().implications();
    opposed = new int[compiled.task().literals()];
    forward = this::forward;
  }

  private boolean forward(long[] successor) {
    return meter.work() < end && sink.accept(step.items(), step.size(), successor);
  }

  /** Returns false if the sink stopped it or there are too many; it cannot be used after that. */
  boolean expand(long[] state) {
    end = meter.work() + MAX_WORK;
    index.collect(state, applicable);
    if (!compiled.traits().restsWhenIdle() && !take(state)) {
      return false;
    }
    if (compiled.isConcurrent()) {
      return expandSets(state);
    }
    for (int i = 0; i < applicable.size(); i++) {
      step.add(applicable.get(i));
      if (!take(state)) {
        return false;
      }
      step.clear();
    }
    return true;
  }

  private boolean take(long[] state) {
    return transitions.forEachSuccessor(state, step.items(), step.size(), state, forward);
  }

  /**
   * Goes through the sets in lexicographic order, past those with a clash that no more can mend.
   */
  private boolean expandSets(long[] state) {
    int position = 0;
    while (meter.work() < end) {
      if (position == applicable.size()) {
        if (step.isEmpty()) {
          return true;
        }
        position = retract() + 1;
      } else if (extend(position++, state) && !take(state)) {
        return false;
      }
    }
    return false;
  }

  private boolean extend(int position, long[] state) {
    int start = effects.size();
    transitions.addEffects(applicable.get(position), state, effects);
    step.add(applicable.get(position));
    meter.spend(4L + effects.size() - start);
    boolean clash = false;
    for (int i = start; i < effects.size(); i++) {
      clash |= opposed[effects.get(i)] > 0;
    }
    if (clash || (step.size() > 1 && transitions.isExcluded(state, step.items(), step.size()))) {
      step.pop();
      effects.truncate(start);
      return false;
    }
    positions.add(position);
    starts.add(start);
    oppose(start, 1);
    return true;
  }

  private int retract() {
    int start = starts.pop();
    oppose(start, -1);
    effects.truncate(start);
    step.pop();
    return positions.pop();
  }

  private void oppose(int start, int change) {
    for (int i = start; i < effects.size(); i++) {
      int literal = effects.get(i);
      opposed[literal ^ 1] += change;
      meter.spend(1L + implications.size(literal));
      for (int j = implications.start(literal); j < implications.end(literal); j++) {
        opposed[implications.at(j) ^ 1] += change;
      }
    }
  }
}
