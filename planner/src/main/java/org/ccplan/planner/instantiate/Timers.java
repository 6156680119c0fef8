package org.ccplan.planner.instantiate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.task.Circuit;
import org.ccplan.planner.task.Effect;
import org.ccplan.planner.task.Operator;

/**
 * Compiles durations away. An action that takes d steps starts a chain of d - 1 default-false
 * fluents, each of which causes the next; the last causes the action's effects. An effect with a
 * condition waits in an inertial fluent meanwhile.
 */
final class Timers {
  private record Chain(int first, int last) {}

  private final Vocabulary vocabulary;
  private final Circuit circuit;
  private final Meter meter;
  private final Map<Integer, Chain> chains = new HashMap<>();
  private final List<Effect> events = new ArrayList<>();
  private final IntList ticks = new IntList();
  private final IntList stack = new IntList();

  Timers(Vocabulary vocabulary, Circuit circuit, Meter meter) {
    this.vocabulary = vocabulary;
    this.circuit = circuit;
    this.meter = meter;
  }

  void add(int action, int duration) {
    chains.put(action, chain(action, duration - 1));
  }

  /** Adds an action that is under way at the start, and returns the literal that then holds. */
  int addUnderWay(int action, int remaining, int[] effects) {
    Chain chain = chain(action, remaining);
    events.add(new Effect(chain.last(), effects));
    return chain.first();
  }

  private Chain chain(int action, int length) {
    int first = 2 * vocabulary.fluents().size();
    stack.add(vocabulary.running(action));
    for (int i = 0; i < length; i++) {
      meter.spend(16);
      int tick = 2 * vocabulary.fluents().addUnnamed();
      ticks.add(tick);
      stack.add(tick);
      if (i > 0) {
        events.add(new Effect(tick - 2, new int[] {tick}));
      }
    }
    vocabulary.defineRunning(action, circuit.or(stack, 0));
    return new Chain(first, first + 2 * (length - 1));
  }

  boolean isTimed(int action) {
    return !chains.isEmpty() && chains.containsKey(action);
  }

  /** Returns the operator that starts an action, given the one that would do it in one step. */
  Operator delay(Operator instant) {
    Chain chain = Objects.requireNonNull(chains.get(instant.action()));
    events.add(new Effect(chain.last(), instant.effects()));
    Effect[] remembered = new Effect[instant.conditional().length];
    for (int i = 0; i < remembered.length; i++) {
      Effect effect = instant.conditional()[i];
      int pending = 2 * vocabulary.fluents().addUnnamed();
      remembered[i] = new Effect(effect.condition(), new int[] {pending});
      stack.add(chain.last(), pending);
      int due = circuit.and(stack, 0);
      events.add(new Effect(due, effect.literals()));
      events.add(new Effect(due, new int[] {pending ^ 1}));
    }
    int[] start = {chain.first()};
    return new Operator(
        instant.action(), instant.precondition(), start, remembered, instant.cost());
  }

  int[] ticks() {
    return ticks.toArray();
  }

  Effect[] events() {
    return events.toArray(new Effect[0]);
  }

  int atRest() {
    stack.addAll(ticks());
    return circuit.or(stack, 0) ^ 1;
  }
}
