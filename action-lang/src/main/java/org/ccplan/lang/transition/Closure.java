package org.ccplan.lang.transition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ccplan.lang.Location;
import org.ccplan.lang.query.Meter;
import org.ccplan.lang.query.Table;
import org.ccplan.lang.query.View;
import org.jspecify.annotations.Nullable;

/**
 * Narrows bounds on the states S' that satisfy S' = Cn(E ∪ K).
 *
 * <p>Each atom has a base value: that of an effect, which is pinned, or else the one that needs no
 * cause. Two inferences alternate, as in the well-founded semantics. Forwards, what the laws derive
 * from certain literals is certain. Backwards, an atom keeps its base value unless the laws can
 * derive the other one from possible literals. Bounds that meet under both are a successor.
 */
final class Closure {
  /** The reason why bounds hold no state. */
  sealed interface Conflict {}

  /** A law derives the opposite of a literal that must hold. */
  record Contradiction(Rule rule, Fact head) implements Conflict {}

  record Violation(Prohibition law, View view) implements Conflict {}

  /** An assumed literal has no cause. */
  record Unfounded(Fact fact) implements Conflict {}

  private final World world;
  private final Theory theory;
  private final Table[] base;
  private final Set<Fact> pinned;
  private final @Nullable Snapshot previous;
  private final Meter meter;
  private final List<Component> unsettled = new ArrayList<>();
  private final List<Prohibition> undecided = new ArrayList<>();
  private final BitSet open = new BitSet();
  private final BitSet defined = new BitSet();
  private final BitSet pinnedTables = new BitSet();
  private @Nullable Conflict conflict;
  private @Nullable Conflict firstConflict;

  /** The previous state, if given, is known to satisfy the prohibitions. */
  Closure(
      World world,
      Theory theory,
      Table[] base,
      Set<Fact> pinned,
      @Nullable Snapshot previous,
      Meter meter) {
    this.world = world;
    this.theory = theory;
    this.base = base;
    this.pinned = pinned;
    this.previous = previous;
    this.meter = meter;
    for (Fact fact : pinned) {
      pinnedTables.set(fact.table());
    }
  }

  /** Returns the tables that have open rows before anything is assumed. */
  BitSet open() {
    return open;
  }

  /** Returns the tables that hold just what monotone laws derive from nothing. */
  BitSet defined() {
    return defined;
  }

  /** Returns the first conflict met, or a later one if only that names a law. */
  @Nullable Conflict firstConflict() {
    return firstConflict;
  }

  /** Returns the bounds that hold without assumptions, or null if there is no state. */
  @Nullable Bounds start() {
    meter.spend(32);
    Bounds bounds = new Bounds(base, base, meter);
    openFreeFluents(bounds);
    for (Component component : theory.components()) {
      boolean exact = component.monotone && bounds.firstOpen(component.touched) < 0;
      if (exact && reuses(component, bounds)) {
        continue;
      } else if (exact) {
        component.saturate(bounds, this::admitsUnpinned, meter);
      } else {
        narrow(component, bounds, true);
      }
      if (conflict != null) {
        return null;
      }
      record(component, bounds, exact);
    }
    for (Prohibition law : theory.prohibitions()) {
      if (bounds.firstOpen(law.body.reads()) >= 0) {
        undecided.add(law);
      }
      if (hasChanged(law.body.reads(), bounds) && violates(law, bounds)) {
        return null;
      }
    }
    return bounds;
  }

  /** Takes over a definition's tables from the previous state, if nothing it reads has changed. */
  private boolean reuses(Component component, Bounds bounds) {
    BitSet own = component.tables;
    BitSet inputs = new BitSet();
    inputs.or(component.touched);
    inputs.andNot(own);
    boolean same = !hasChanged(inputs, bounds);
    for (int table = own.nextSetBit(0); table >= 0; table = own.nextSetBit(table + 1)) {
      if (!world.vocabulary.hasDefault(table) || pinnedTables.get(table) || previous == null) {
        return false;
      }
      same &= previous.defined.get(table);
    }
    defined.or(own);
    for (int table = own.nextSetBit(0); same && table >= 0; table = own.nextSetBit(table + 1)) {
      bounds.settle(table, Objects.requireNonNull(previous).tables[table]);
    }
    return same;
  }

  private void openFreeFluents(Bounds bounds) {
    BitSet free = theory.free();
    for (int table = free.nextSetBit(0); table >= 0; table = free.nextSetBit(table + 1)) {
      Location declaration = world.vocabulary.fluents().get(table).location();
      bounds.lower.replace(table, world.empty[table]);
      bounds.upper.replace(table, world.everyRow(table, declaration, meter));
      open.set(table);
    }
    for (Fact fact : pinned) {
      if (free.get(fact.table())) {
        bounds.learn(fact);
      }
    }
  }

  private void record(Component component, Bounds bounds, boolean exact) {
    BitSet tables = component.tables;
    for (int table = tables.nextSetBit(0); table >= 0; table = tables.nextSetBit(table + 1)) {
      if (exact || !bounds.isOpen(table)) {
        Table rows = bounds.lower.share(table);
        Table before = previous == null ? rows : previous.tables[table];
        bounds.settle(table, rows.hasSameRows(before) ? before : rows);
      } else {
        open.set(table);
      }
    }
    if (bounds.firstOpen(component.touched) >= 0) {
      unsettled.add(component);
    }
  }

  private boolean hasChanged(BitSet tables, Bounds bounds) {
    if (previous == null) {
      return true;
    }
    for (int table = tables.nextSetBit(0); table >= 0; table = tables.nextSetBit(table + 1)) {
      if (bounds.lower.get(table) != previous.tables[table] || bounds.isOpen(table)) {
        return true;
      }
    }
    return false;
  }

  /** Narrows bounds that lie within those of {@link #start}; false if they hold no state. */
  boolean narrow(Bounds bounds) {
    meter.spend(32);
    conflict = null;
    for (Component component : unsettled) {
      narrow(component, bounds, false);
      if (conflict != null) {
        return false;
      }
    }
    for (Prohibition law : undecided) {
      if (violates(law, bounds)) {
        return false;
      }
    }
    return true;
  }

  private void narrow(Component component, Bounds bounds, boolean first) {
    Component.Gate consistent =
        (rule, head) -> head.holdsIn(bounds.possible()) || fail(new Contradiction(rule, head));
    keepUncaused(component, bounds, first);
    while (conflict == null && component.saturate(bounds, consistent, meter)) {
      // Without assumptions all that was derived is founded, so bounds that meet are final.
      if (conflict != null || (first && bounds.firstOpen(component.touched) < 0)) {
        return;
      }
      keepUncaused(component, bounds, false);
    }
  }

  /** Limits the bounds to the base values and what can be derived from possible literals. */
  private void keepUncaused(Component component, Bounds bounds, boolean first) {
    Bounds possible = bounds.dual();
    BitSet caused = new BitSet();
    caused.or(component.tables);
    caused.andNot(theory.free());
    for (int table = caused.nextSetBit(0); table >= 0; table = caused.nextSetBit(table + 1)) {
      meter.spend(bounds.upper.get(table).size());
      for (long[] row : bounds.upper.get(table).rowsOutside(base[table])) {
        possible.forget(new Fact(table, row, true));
      }
      for (long[] row : base[table].rowsOutside(bounds.lower.get(table))) {
        possible.forget(new Fact(table, row, false));
      }
    }
    Component.Gate stillPossible =
        (rule, head) ->
            (first && caused.get(head.table()))
                ? !pinned.contains(head.opposite())
                : head.holdsIn(bounds.possible());
    component.saturate(possible, stillPossible, meter);
    for (int table = caused.nextSetBit(0); table >= 0; table = caused.nextSetBit(table + 1)) {
      bounds.upper.replace(table, possible.lower.share(table));
      bounds.lower.replace(table, possible.upper.share(table));
      for (long[] row : bounds.lower.get(table).rowsOutside(bounds.upper.get(table), 1)) {
        fail(new Unfounded(new Fact(table, row, !base[table].contains(row))));
      }
    }
  }

  private boolean admitsUnpinned(Rule rule, Fact head) {
    return !pinned.contains(head.opposite()) || fail(new Contradiction(rule, head));
  }

  private boolean violates(Prohibition law, Bounds bounds) {
    boolean violated = law.isViolated(bounds.certain(), meter);
    if (violated) {
      fail(new Violation(law, bounds.copy().certain()));
    }
    return violated;
  }

  /** Notes a conflict, and returns false so that a gate can end with it. */
  private boolean fail(Conflict found) {
    conflict = found;
    if (firstConflict == null || firstConflict instanceof Unfounded) {
      firstConflict = found;
    }
    return false;
  }
}
