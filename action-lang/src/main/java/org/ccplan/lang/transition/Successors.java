package org.ccplan.lang.transition;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ccplan.lang.query.Meter;
import org.ccplan.lang.query.Table;
import org.jspecify.annotations.Nullable;

/** Lists the states that a closure allows, one at a time, by branching on its open atoms. */
final class Successors {
  /** Steers the search where there is a choice. */
  interface Guide {
    /** Returns the tables whose values are tried first. */
    Table[] preferred();

    /** Tells whether a state within the bounds might be of use. */
    default boolean isViable(Bounds bounds) {
      return true;
    }
  }

  private record Decision(Fact fact, boolean flipped) {}

  private final World world;
  private final Closure closure;
  private final List<Started> underWay;
  private final @Nullable Bounds root;
  private final @Nullable Move move;
  private final Meter meter;
  private final Guide guide;
  private final Deque<Decision> decisions = new ArrayDeque<>();
  private final Set<Snapshot> found = new HashSet<>();
  private Table @Nullable [] preferred;
  private @Nullable Bounds node;
  private boolean guessed;
  private boolean pruning = true;
  private boolean pruned;

  /** Lists the states of a closure that no step leads to. */
  Successors(World world, Closure closure, List<Started> underWay, Meter meter) {
    this(world, closure, underWay, null, () -> world.empty, meter);
  }

  private Successors(
      World world,
      Closure closure,
      List<Started> underWay,
      @Nullable Move move,
      Guide guide,
      Meter meter) {
    this.world = world;
    this.closure = closure;
    this.underWay = underWay;
    this.move = move;
    this.guide = guide;
    this.meter = meter;
    root = move != null && move.refusal() != null ? null : closure.start();
    node = root == null || !isOpen() ? root : root.copy();
  }

  static Successors of(Snapshot from, List<Instance> actions, Meter meter) {
    return of(from, actions, () -> from.tables, meter);
  }

  static Successors of(Snapshot from, List<Instance> actions, Guide guide, Meter meter) {
    World world = from.world;
    Move move = new Move(from, actions, meter);
    Table[] base = move.refusal() == null ? move.base() : from.tables;
    Closure closure = new Closure(world, world.later, base, move.effects.keySet(), from, meter);
    return new Successors(world, closure, move.underWay, move, guide, meter);
  }

  /** Returns a guide that is after one state. */
  static Guide towards(Snapshot target) {
    return new Guide() {
      @Override
      public Table[] preferred() {
        return target.tables;
      }

      @Override
      public boolean isViable(Bounds bounds) {
        return bounds.admits(target.tables, target.world.fluentCount());
      }
    };
  }

  /** Tells whether the laws leave a choice, so that there may be several states. */
  boolean isOpen() {
    return root != null && root.firstOpen(closure.open()) >= 0;
  }

  /**
   * Returns another state, or null. If the guide rules out all states, one is returned all the
   * same, so that the caller learns what is wrong with it.
   */
  @Nullable Snapshot next() {
    if (!pruning) {
      return null;
    }
    Snapshot state = search();
    if (state == null && pruned && found.isEmpty() && root != null) {
      pruning = false;
      guessed = false;
      node = root.copy();
      return search();
    }
    return state;
  }

  List<Snapshot> all() {
    List<Snapshot> states = new ArrayList<>();
    for (Snapshot state = next(); state != null; state = next()) {
      states.add(state);
    }
    return states;
  }

  /** Says why a step has no successor. */
  Refusal refusal() {
    Move step = Objects.requireNonNull(move);
    Refusal early = step.refusal();
    return early != null
        ? early
        : () -> Faults.noState(closure.firstConflict(), step.effects, world.vocabulary, meter);
  }

  private @Nullable Snapshot search() {
    while (node != null || backtrack()) {
      Bounds bounds = Objects.requireNonNull(node);
      int table = bounds.firstOpen(closure.open());
      Snapshot state = null;
      if (table < 0) {
        node = null;
        state = state(bounds);
      } else if (!guessed) {
        guessed = true;
        state = guess(bounds.copy());
      } else {
        long[] row = bounds.upper.get(table).rowsOutside(bounds.lower.get(table), 1).get(0);
        Fact fact = new Fact(table, row, preferred()[table].contains(row));
        decisions.push(new Decision(fact, false));
        bounds.learn(fact);
        node = survives(bounds) ? bounds : null;
      }
      if (state != null && found.add(state)) {
        return state;
      }
    }
    return null;
  }

  /** Tries the preferred value for all open atoms at once, which spares a descent if it works. */
  private @Nullable Snapshot guess(Bounds bounds) {
    BitSet open = closure.open();
    for (int table = open.nextSetBit(0); table >= 0; table = open.nextSetBit(table + 1)) {
      for (long[] row : bounds.upper.get(table).rowsOutside(bounds.lower.get(table))) {
        bounds.learn(new Fact(table, row, preferred()[table].contains(row)));
      }
    }
    return survives(bounds) ? state(bounds) : null;
  }

  private Snapshot state(Bounds total) {
    return new Snapshot(world, total.lower.share(), underWay, closure.defined());
  }

  /** Flips the last decision that can be. The bounds are made anew, so none need be kept. */
  private boolean backtrack() {
    while (!decisions.isEmpty() && root != null) {
      Decision last = decisions.pop();
      if (!last.flipped()) {
        decisions.push(new Decision(last.fact().opposite(), true));
        Bounds bounds = root.copy();
        for (Decision decision : decisions) {
          bounds.learn(decision.fact());
        }
        if (survives(bounds)) {
          node = bounds;
          guessed = false;
          return true;
        }
      }
    }
    return false;
  }

  private boolean survives(Bounds bounds) {
    if (!closure.narrow(bounds)) {
      return false;
    }
    boolean viable = !pruning || guide.isViable(bounds);
    pruned |= !viable;
    return viable;
  }

  private Table[] preferred() {
    if (preferred == null) {
      preferred = guide.preferred();
    }
    return preferred;
  }
}
