package org.ccplan.lang.transition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ccplan.lang.query.Table;
import org.ccplan.lang.query.View;
import org.ccplan.lang.query.Vocabulary;
import org.jspecify.annotations.Nullable;

/** A row that is present in a table, or absent from it: one ground literal. */
record Fact(int table, long[] row, boolean present) {
  Fact opposite() {
    return new Fact(table, row, !present);
  }

  boolean holdsIn(View view) {
    return (present ? view.positive() : view.negative())[table].contains(row) == present;
  }

  String spelling(Vocabulary vocabulary) {
    return vocabulary.literal(table, row, present);
  }

  /** Returns the facts of a later table that an earlier one contradicts. */
  static List<Fact> changes(int table, Table earlier, Table later) {
    List<Fact> changes = new ArrayList<>();
    for (long[] row : later.rowsOutside(earlier)) {
      changes.add(new Fact(table, row, true));
    }
    for (long[] row : earlier.rowsOutside(later)) {
      changes.add(new Fact(table, row, false));
    }
    return changes;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fact that
        && table == that.table
        && present == that.present
        && Arrays.equals(row, that.row);
  }

  @Override
  public int hashCode() {
    long hash = 2L * table + (present ? 1 : 0);
    for (long value : row) {
      hash = (hash ^ value) * 0x9E3779B97F4A7C15L;
    }
    return Long.hashCode(hash);
  }
}
