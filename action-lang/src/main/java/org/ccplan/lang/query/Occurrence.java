package org.ccplan.lang.query;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One literal of a condition, with what remains of the condition when that literal is the reason
 * why it holds. An argument is null where a universal or counting quantifier hides its value.
 */
record Occurrence(
    int table, boolean present, List<@Nullable Expression> arguments, Condition condition) {

  static List<Occurrence> in(Condition condition, BitSet tables) {
    List<Occurrence> found = new ArrayList<>();
    if (condition instanceof Condition.All all) {
      for (Condition part : all.parts()) {
        for (Occurrence inner : in(part, tables)) {
          found.add(inner.within(all, part));
        }
      }
    } else if (condition instanceof Condition.Any any) {
      for (Condition part : any.parts()) {
        found.addAll(in(part, tables));
      }
    } else if (condition instanceof Condition.Some some && some.expected()) {
      return in(some.body(), tables);
    } else {
      collect(condition, condition, false, tables, found);
    }
    return found;
  }

  private Occurrence within(Condition.All all, Condition part) {
    if (condition == part) {
      return new Occurrence(table, present, arguments, all);
    }
    List<Condition> parts = new ArrayList<>(List.of(condition));
    for (Condition other : all.parts()) {
      if (other != part) {
        parts.add(other);
      }
    }
    return new Occurrence(table, present, arguments, new Condition.All(parts));
  }

  /** Collects the literals under a condition that must be evaluated as a whole. */
  private static void collect(
      Condition inner, Condition whole, boolean counted, BitSet tables, List<Occurrence> found) {
    List<Condition> parts = List.of();
    if (inner instanceof Condition.Stored atom && tables.get(atom.table())) {
      List<@Nullable Expression> arguments = new ArrayList<>();
      for (Expression argument : atom.arguments()) {
        BitSet hidden = argument.slots();
        hidden.andNot(whole.slots());
        arguments.add(hidden.isEmpty() ? argument : null);
      }
      found.add(new Occurrence(atom.table(), atom.positiveSide(), arguments, whole));
      if (counted) {
        found.add(new Occurrence(atom.table(), !atom.positiveSide(), arguments, whole));
      }
    } else if (inner instanceof Condition.All all) {
      parts = all.parts();
    } else if (inner instanceof Condition.Any any) {
      parts = any.parts();
    } else if (inner instanceof Condition.Some some) {
      parts = List.of(some.body());
    } else if (inner instanceof Condition.Tally count) {
      collect(count.body(), whole, true, tables, found);
    }
    for (Condition part : parts) {
      collect(part, whole, counted, tables, found);
    }
  }
}
