package org.ccplan.planner.search;

import java.util.function.Predicate;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.task.LiteralSet;
import org.ccplan.planner.task.Transitions;
import org.jspecify.annotations.Nullable;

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

  private final boolean restsWhenIdle;
  private final Transitions transitions;
  private final ApplicableOperators index;
  private final @Nullable JointSteps jointSteps;
  private final Meter meter;
  private final Sink sink;
  private final IntList applicable = new IntList();
  private final LiteralSet events;
  private final LiteralSet effects;
  private final int[] single = new int[1];
  private final Predicate<long[]> forward = this::forward;
  private long[] current;
  private int[] step = single;
  private int size;
  private long end;

  Expander(Compiled compiled, Meter meter, Sink sink) {
    this(compiled, compiled.isConcurrent(), meter, sink);
  }

  /** Lists sets of actions if asked to, which needs {@link Compiled#canListSets}. */
  Expander(Compiled compiled, boolean sets, Meter meter, Sink sink) {
    this.meter = meter;
    this.sink = sink;
    restsWhenIdle = compiled.traits().restsWhenIdle();
    transitions = new Transitions(compiled.task(), compiled.traits(), meter);
    index = new ApplicableOperators(compiled.task(), meter);
    events = new LiteralSet(compiled.task());
    effects = new LiteralSet(compiled.task());
    current = compiled.task().initial();
    jointSteps = sets ? new JointSteps(compiled, transitions, meter, this::take) : null;
  }

  /** See {@link Transitions#skipKnown}. */
  void skipKnown(Predicate<long[]> test) {
    transitions.skipKnown(test);
  }

  /** Returns false if the sink stopped it or there are too many. */
  boolean expand(long[] state) {
    end = meter.work() + MAX_WORK;
    current = state;
    index.collect(state, applicable);
    events.clear();
    transitions.addEvents(state, events);
    if (!restsWhenIdle && !take(single, 0, events)) {
      return false;
    }
    if (jointSteps != null) {
      return jointSteps.forEach(state, applicable, events, end);
    }
    for (int i = 0; i < applicable.size(); i++) {
      single[0] = applicable.get(i);
      effects.setTo(events);
      transitions.addEffects(single[0], state, effects);
      if (!take(single, 1, effects)) {
        return false;
      }
    }
    return true;
  }

  private boolean take(int[] operators, int count, LiteralSet caused) {
    step = operators;
    size = count;
    return transitions.forEachOutcome(current, caused, current, forward);
  }

  private boolean forward(long[] successor) {
    return meter.work() < end && sink.accept(step, size, successor);
  }
}
