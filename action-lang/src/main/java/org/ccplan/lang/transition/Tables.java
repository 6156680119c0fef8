package org.ccplan.lang.transition;

import java.util.BitSet;
import org.ccplan.lang.query.Meter;
import org.ccplan.lang.query.Table;

/** An array of tables that copies each one before it first changes it. */
final class Tables {
  private static final int ROWS_COPIED_PER_UNIT = 8;

  private final Table[] tables;
  private final BitSet owned = new BitSet();
  private final Meter meter;

  Tables(Table[] shared, Meter meter) {
    meter.spend(1 + shared.length / ROWS_COPIED_PER_UNIT);
    this.tables = shared.clone();
    this.meter = meter;
  }

  /** Returns the array itself, which follows later changes. */
  Table[] live() {
    return tables;
  }

  Table get(int table) {
    return tables[table];
  }

  /** Returns a table that later changes here will leave alone. */
  Table share(int table) {
    owned.clear(table);
    return tables[table];
  }

  /** Returns tables that later changes here will leave alone. */
  Table[] share() {
    owned.clear();
    return tables.clone();
  }

  void replace(int table, Table shared) {
    owned.clear(table);
    tables[table] = shared;
  }

  /** Makes a fact hold, and tells whether that changed anything. */
  boolean set(Fact fact) {
    meter.spend(1);
    int table = fact.table();
    if (!owned.get(table)) {
      if (tables[table].contains(fact.row()) == fact.present()) {
        return false;
      }
      meter.spend(1 + tables[table].size() / ROWS_COPIED_PER_UNIT);
      tables[table] = tables[table].copy();
      owned.set(table);
    }
    return tables[table].set(fact.row(), fact.present());
  }
}
