package org.ccplan.lang.transition;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.ccplan.lang.Atom;
import org.ccplan.lang.Fault;
import org.ccplan.lang.Steps;
import org.ccplan.lang.query.Meter;
import org.ccplan.lang.query.Table;
import org.jspecify.annotations.Nullable;

/** Decides whether the actions of a transition reach its target when taken one at a time. */
final class Orders {
  static final long BUDGET = 30_000_000;

  /** An order that fails, with the reason. */
  record Harm(List<Instance> order, Refusal refusal) implements Refusal {
    List<Atom> atoms() {
      return order.stream().map(Instance::atom).toList();
    }

    @Override
    public Fault fault() {
      Fault cause = refusal.fault();
      String message = "in the order " + Faults.list(atoms()) + ": " + cause.message();
      return new Fault(
          Fault.Kind.ORDER,
          message,
          cause.action(),
          cause.literal(),
          cause.law(),
          cause.location());
    }
  }

  /** A set of actions, with the states in which some order of them can end. */
  private record Prefix(BitSet taken, Set<Snapshot> states) {}

  private final Snapshot from;
  private final List<Instance> actions;
  private final Snapshot target;
  private final Meter meter;

  Orders(Snapshot from, List<Instance> actions, Snapshot target, Meter meter) {
    this.from = from;
    this.actions = actions;
    this.target = target;
    this.meter = meter;
  }

  /** Returns an order that a kind of step needs and that fails. May exhaust its budget. */
  @Nullable Harm harm(Steps kind) {
    if (actions.size() < 2 || (kind != Steps.FORALL && kind != Steps.EXISTS)) {
      return null;
    }
    if (kind == Steps.FORALL && Independence.holds(from, actions, target, meter)) {
      return null;
    }
    Harm listed = harm(actions);
    if (listed != null || kind == Steps.EXISTS) {
      return listed;
    }
    List<Instance> reversed = new ArrayList<>(actions);
    Collections.reverse(reversed);
    Harm backwards = harm(reversed);
    return backwards != null || actions.size() == 2 ? backwards : budgeted(this::harmInAnyOrder);
  }

  private <T extends @Nullable Object> T budgeted(Supplier<T> search) {
    long enclosing = meter.limit();
    meter.allow(BUDGET, enclosing);
    try {
      return search.get();
    } finally {
      meter.restore(enclosing);
    }
  }

  private @Nullable Harm harm(List<Instance> order) {
    PathSearch search = new PathSearch(new OneAtATime(order), meter);
    return search.run(from) ? null : new Harm(order, search.refusal());
  }

  /** Goes through the subsets by size, so that a clash of two actions shows early. */
  private @Nullable Harm harmInAnyOrder() {
    Map<Prefix, List<Instance>> layer = Map.of(new Prefix(new BitSet(), Set.of(from)), List.of());
    for (int size = 1; size <= actions.size(); size++) {
      Map<Prefix, List<Instance>> longer = new LinkedHashMap<>();
      for (Map.Entry<Prefix, List<Instance>> entry : layer.entrySet()) {
        BitSet taken = entry.getKey().taken();
        for (int i = taken.nextClearBit(0); i < actions.size(); i = taken.nextClearBit(i + 1)) {
          Prefix next = extend(entry.getKey(), i);
          List<Instance> order = new ArrayList<>(entry.getValue());
          order.add(actions.get(i));
          if (next.states().isEmpty()
              || (size == actions.size() && !next.states().contains(target))) {
            order.addAll(rest(next.taken()));
            return Objects.requireNonNull(harm(order));
          }
          longer.putIfAbsent(next, order);
        }
      }
      layer = longer;
    }
    return null;
  }

  private Prefix extend(Prefix prefix, int action) {
    meter.spend(128);
    BitSet taken = new BitSet();
    taken.or(prefix.taken());
    taken.set(action);
    Set<Snapshot> states = new LinkedHashSet<>();
    for (Snapshot state : prefix.states()) {
      states.addAll(Successors.of(state, List.of(actions.get(action)), meter).all());
    }
    return new Prefix(taken, states);
  }

  private List<Instance> rest(BitSet taken) {
    List<Instance> rest = new ArrayList<>();
    for (int i = taken.nextClearBit(0); i < actions.size(); i = taken.nextClearBit(i + 1)) {
      rest.add(actions.get(i));
    }
    return rest;
  }

  /** Returns an order that works, the listed one if it does, or null. May exhaust its budget. */
  @Nullable List<Instance> workingOrder() {
    if (harm(Steps.EXISTS) == null) {
      return actions;
    }
    List<Instance> gentle = gentleOrder();
    return harm(gentle) == null ? gentle : budgeted(this::searchOrder);
  }

  /** Puts first, again and again, an action that leaves all the others possible. */
  private List<Instance> gentleOrder() {
    List<Instance> order = new ArrayList<>();
    List<Instance> rest = new ArrayList<>(actions);
    Snapshot state = from;
    for (int i = 0; i < rest.size(); i++) {
      Instance action = rest.remove(i);
      Snapshot next = Successors.of(state, List.of(action), () -> target.tables, meter).next();
      if (next != null && keepsEffects(rest, next)) {
        order.add(action);
        state = next;
        i = -1;
      } else {
        rest.add(i, action);
      }
    }
    order.addAll(rest);
    return order;
  }

  private boolean keepsEffects(List<Instance> others, Snapshot state) {
    Move later = new Move(state, others, meter);
    return later.refusal() == null
        && later.effects.keySet().equals(new Move(from, others, meter).effects.keySet());
  }

  private @Nullable List<Instance> searchOrder() {
    Deque<Map.Entry<Prefix, List<Instance>>> stack = new ArrayDeque<>();
    stack.push(Map.entry(new Prefix(new BitSet(), Set.of(from)), List.of()));
    Set<Prefix> seen = new HashSet<>();
    while (!stack.isEmpty()) {
      Map.Entry<Prefix, List<Instance>> top = stack.pop();
      if (top.getValue().size() == actions.size() && top.getKey().states().contains(target)) {
        return top.getValue();
      }
      for (int i = actions.size() - 1; i >= 0; i--) {
        Prefix next = top.getKey().taken().get(i) ? top.getKey() : extend(top.getKey(), i);
        if (!next.states().isEmpty() && seen.add(next)) {
          List<Instance> order = new ArrayList<>(top.getValue());
          order.add(actions.get(i));
          stack.push(Map.entry(next, order));
        }
      }
    }
    return null;
  }

  /** The actions as steps of their own, which must end in the target. */
  private final class OneAtATime implements PathSearch.Course {
    private final List<Instance> order;

    OneAtATime(List<Instance> order) {
      this.order = order;
    }

    @Override
    public int length() {
      return order.size();
    }

    @Override
    public List<Instance> actions(int step) {
      return order.subList(step, step + 1);
    }

    @Override
    public Successors.Guide guide(int step, Snapshot state) {
      if (step + 1 == order.size()) {
        return Successors.towards(target);
      }
      return new Successors.Guide() {
        @Override
        public Table[] preferred() {
          return target.tables;
        }

        @Override
        public boolean isViable(Bounds bounds) {
          Instance next = order.get(step + 1);
          return next.schema().isEnabled(next.row(), bounds.possible(), meter);
        }
      };
    }

    @Override
    public @Nullable Refusal refuseStep(int step, Snapshot before, Snapshot after) {
      return null;
    }

    @Override
    public @Nullable Refusal refuseEnd(Snapshot last) {
      return last.equals(target) ? null : () -> difference(last);
    }
  }

  private Fault difference(Snapshot reached) {
    for (int table = 0; table < from.world.fluentCount(); table++) {
      for (Fact fact : Fact.changes(table, target.tables[table], reached.tables[table])) {
        String literal = fact.spelling(from.world.vocabulary);
        String message = "they end with " + literal + ", unlike when taken together";
        return Faults.of(Fault.Kind.ORDER, message, null, literal, Optional.empty());
      }
    }
    return Faults.of(
        Fault.Kind.ORDER, "running actions end at other times than when taken together", null);
  }
}
