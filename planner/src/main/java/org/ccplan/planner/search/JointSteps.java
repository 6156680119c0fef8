package org.ccplan.planner.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ccplan.planner.base.Bits;
import org.ccplan.planner.base.Groups;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.task.Exclusion;
import org.ccplan.planner.task.LiteralSet;
import org.ccplan.planner.task.Operator;
import org.ccplan.planner.task.Task;
import org.ccplan.planner.task.Transitions;

/**
 * Lists the sets of operators that may share a step: the cliques of the graph that joins two
 * applicable operators unless their effects clash or a law keeps them apart. For {@code forall},
 * neither may undo what the other relies on.
 */
final class JointSteps {
  /** Receives a step with its effects, and returns whether to go on. */
  interface Sink {
    boolean accept(int[] step, int size, LiteralSet effects);
  }

  private final Task task;
  private final Transitions transitions;
  private final Groups implications;
  private final Meter meter;
  private final Sink sink;
  private final int words;
  private final boolean ordered;
  private final IntList leaves = new IntList();

  /** For each operator, its place among the usable ones, or -1. */
  private final int[] places;

  // By place: the operator, its effects, those with what they imply, and its later neighbours.
  private final IntList usable = new IntList();
  private final List<LiteralSet> effects = new ArrayList<>();
  private final List<LiteralSet> implied = new ArrayList<>();
  private long[][] neighbours = {};

  // By place, for ordered steps: what the operator may change, and what it relies on.
  private final List<LiteralSet> threats = new ArrayList<>();
  private final List<LiteralSet> reliance = new ArrayList<>();

  // By the size of the step so far: its effects, and the places that can extend it.
  private final List<LiteralSet> joint = new ArrayList<>();
  private long[][] candidates = {};
  private int[] step = {};
  private int[] chosen = {};

  /** Whether a law forbids three or more of the usable operators together. */
  private boolean crowded;

  JointSteps(Compiled compiled, Transitions transitions, Meter meter, Sink sink) {
    this.task = compiled.task();
    this.transitions = transitions;
    this.meter = meter;
    this.sink = sink;
    implications = compiled.traits().implications();
    words = task.initial().length;
    ordered = compiled.needsOrder();
    places = new int[task.operators().length];
    Arrays.fill(places, -1);
    joint.add(new LiteralSet(task));
  }

  /** Returns false if the sink stopped it, or if the steps cannot be listed by the given work. */
  boolean forEach(long[] state, IntList applicable, LiteralSet events, long end) {
    long pairWork = (long) applicable.size() * applicable.size() * words * (ordered ? 3 : 1) / 2;
    if (meter.work() + pairWork > end) {
      return false;
    }
    meter.spend(pairWork);
    reserve(applicable.size());
    collect(state, applicable);
    connect();
    exclude(state);
    joint.get(0).setTo(events);
    return list(state, end);
  }

  private void reserve(int count) {
    while (effects.size() < count) {
      effects.add(new LiteralSet(task));
      implied.add(new LiteralSet(task));
      joint.add(new LiteralSet(task));
      if (ordered) {
        threats.add(new LiteralSet(task));
        reliance.add(new LiteralSet(task));
      }
    }
    if (step.length <= count) {
      int capacity = count + 16;
      step = new int[capacity];
      chosen = new int[capacity];
      neighbours = new long[capacity][Bits.ofSize(capacity).length];
      candidates = new long[capacity][neighbours[0].length];
    }
  }

  private void collect(long[] state, IntList applicable) {
    while (!usable.isEmpty()) {
      places[usable.pop()] = -1;
    }
    for (int i = 0; i < applicable.size(); i++) {
      LiteralSet direct = effects.get(usable.size());
      LiteralSet all = implied.get(usable.size());
      direct.clear();
      transitions.addEffects(applicable.get(i), state, direct);
      all.setTo(direct);
      for (int literal = 0; literal >= 0; literal = direct.after(literal)) {
        meter.spend(2L + words + implications.size(literal));
        for (int j = implications.start(literal); j < implications.end(literal); j++) {
          all.add(implications.at(j));
        }
      }
      if (!all.contradicts(all)) {
        if (ordered) {
          noteRoles(usable.size(), task.operators()[applicable.get(i)]);
        }
        places[applicable.get(i)] = usable.size();
        usable.add(applicable.get(i));
      }
    }
  }

  private void noteRoles(int place, Operator operator) {
    LiteralSet direct = effects.get(place);
    threats.get(place).clear();
    for (int literal = 0; literal >= 0; literal = direct.after(literal)) {
      if (!operator.requires(literal)) {
        threats.get(place).add(literal);
      }
    }
    reliance.get(place).clear();
    operator.addReliance(task.circuit(), leaves);
    meter.spend(16L + 4L * leaves.size());
    while (!leaves.isEmpty()) {
      reliance.get(place).add(leaves.pop());
    }
  }

  private boolean interfere(int first, int second) {
    return ordered
        && (threats.get(first).contradicts(reliance.get(second))
            || threats.get(second).contradicts(reliance.get(first)));
  }

  private void connect() {
    Arrays.fill(candidates[0], 0);
    for (int first = 0; first < usable.size(); first++) {
      Bits.set(candidates[0], first);
      Arrays.fill(neighbours[first], 0);
      LiteralSet literals = implied.get(first);
      for (int second = first + 1; second < usable.size(); second++) {
        if (!literals.contradicts(implied.get(second)) && !interfere(first, second)) {
          Bits.set(neighbours[first], second);
        }
      }
    }
  }

  private void exclude(long[] state) {
    crowded = false;
    Groups filed = transitions.exclusionsByFirstOperator();
    for (int place = 0; place < usable.size(); place++) {
      int operator = usable.get(place);
      meter.spend(2L * filed.size(operator));
      for (int i = filed.start(operator); i < filed.end(operator); i++) {
        Exclusion exclusion = task.exclusions()[filed.at(i)];
        int other = places[exclusion.operators()[1]];
        if (other >= 0 && exclusion.operators().length > 2) {
          crowded = true;
        } else if (other >= 0 && task.circuit().holds(exclusion.condition(), state)) {
          Bits.clear(neighbours[Math.min(place, other)], Math.max(place, other));
        }
      }
    }
  }

  private boolean list(long[] state, long end) {
    int size = 0;
    int from = 0;
    while (meter.work() < end) {
      int place = Bits.next(candidates[size], from);
      if (place < 0) {
        if (size == 0) {
          return true;
        }
        from = chosen[--size] + 1;
        continue;
      }
      from = place + 1;
      step[size] = usable.get(place);
      meter.spend(4L + words + candidates[0].length);
      if (!crowded || !transitions.isExcluded(state, step, size + 1)) {
        extend(size++, place);
        if (!sink.accept(step, size, joint.get(size))) {
          return false;
        }
      }
    }
    return false;
  }

  private void extend(int size, int place) {
    chosen[size] = place;
    joint.get(size + 1).setToUnion(joint.get(size), effects.get(place));
    long[] rest = candidates[size + 1];
    for (int word = 0; word < rest.length; word++) {
      rest[word] = candidates[size][word] & neighbours[place][word];
    }
  }
}
