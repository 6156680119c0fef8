package org.ccplan.lang.transition;

import java.util.BitSet;
import org.ccplan.lang.query.Meter;
import org.ccplan.lang.query.Table;
import org.ccplan.lang.query.View;

/**
 * The literals known to hold, as two sets of tables: a row is known present if it is in {@code
 * lower}, and known absent if it is not in {@code upper}. A row between the two is open.
 */
final class Bounds {
  final Tables lower;
  final Tables upper;
  private final Meter meter;

  Bounds(Table[] lower, Table[] upper, Meter meter) {
    this.lower = new Tables(lower, meter);
    this.upper = new Tables(upper, meter);
    this.meter = meter;
  }

  Bounds copy() {
    return new Bounds(lower.share(), upper.share(), meter);
  }

  /** Returns the bounds swapped, so that what is possible here is known there. */
  Bounds dual() {
    return new Bounds(upper.share(), lower.share(), meter);
  }

  View certain() {
    return new View(lower.live(), upper.live());
  }

  View possible() {
    return certain().dual();
  }

  /** Makes a fact known, and tells whether it is new. */
  boolean learn(Fact fact) {
    return (fact.present() ? lower : upper).set(fact);
  }

  /** Makes a fact no longer known. */
  void forget(Fact fact) {
    (fact.present() ? lower : upper).set(fact.opposite());
  }

  void settle(int table, Table rows) {
    lower.replace(table, rows);
    upper.replace(table, rows);
  }

  boolean isOpen(int table) {
    return lower.get(table).size() != upper.get(table).size();
  }

  /** Returns the first of some tables that has an open row, or -1. */
  int firstOpen(BitSet tables) {
    int table = tables.nextSetBit(0);
    while (table >= 0 && !isOpen(table)) {
      table = tables.nextSetBit(table + 1);
    }
    return table;
  }

  /** Tells whether the first {@code count} of a state's tables lie between the bounds. */
  boolean admits(Table[] state, int count) {
    for (int table = 0; table < count; table++) {
      if (!lower.get(table).isWithin(state[table]) || !state[table].isWithin(upper.get(table))) {
        return false;
      }
    }
    return true;
  }
}
