package org.ccplan.ccp.grounder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.ccp.store.Database;
import org.ccplan.ccp.store.IntList;
import org.ccplan.ccp.store.Symbols;
import org.ccplan.ccp.syntax.Arithmetic;
import org.ccplan.ccp.syntax.Literal.Operation;
import org.ccplan.ccp.syntax.Relation;
import org.jspecify.annotations.Nullable;

/**
 * The tuples of an aggregate for one value of its global variables. A weight is an integer in a sum
 * and an interned term in a minimum or maximum.
 */
final class Group {
  // An entry is the number of a tuple, its weight, the size of a condition, and its literals.
  private static final int HEADER = 3;

  final IntList requests = new IntList();
  int answered;
  boolean changed;

  private final Operation operation;
  private final Database database;
  private final IntList entries = new IntList();
  // The value of the certain tuples, and how far the others can move a sum.
  private long base;
  private long rise;
  private long fall;
  private boolean loopRises;
  private boolean loopFalls;
  private @Nullable GroundAggregate formula;

  Group(Operation operation, Database database) {
    this.operation = operation;
    this.database = database;
    if (!isSum(operation)) {
      base = operation == Operation.MIN ? Symbols.SUPREMUM : Symbols.INFIMUM;
    }
  }

  static boolean isSum(Operation operation) {
    return operation != Operation.MIN && operation != Operation.MAX;
  }

  void addCertain(int weight, boolean wasOpen) {
    if (isSum(operation)) {
      base += weight;
      rise -= wasOpen ? Math.max(0, weight) : 0;
      fall -= wasOpen ? Math.min(0, weight) : 0;
    } else if (improves(weight)) {
      base = weight;
    }
  }

  /** Adds one way for a tuple to hold. An empty condition marks a tuple that became certain. */
  void addCondition(int tuple, int weight, IntList condition, boolean isNew, boolean looping) {
    database.meter().charge(condition.size());
    entries.add(tuple);
    entries.add(weight);
    entries.add(condition.size());
    for (int i = 0; i < condition.size(); i++) {
      entries.add(condition.get(i));
    }
    if (isSum(operation)) {
      rise += isNew ? Math.max(0, weight) : 0;
      fall += isNew ? Math.min(0, weight) : 0;
      loopRises |= looping && weight > 0;
      loopFalls |= looping && weight < 0;
    }
  }

  private boolean improves(int value) {
    int order = database.symbols().compare(value, (int) base);
    return operation == Operation.MIN ? order < 0 : order > 0;
  }

  /** Whether the guards hold for all sets of tuples between two for which they hold. */
  boolean isConvex(Relation[] relations) {
    return !(loopRises && loopFalls) && !Arrays.asList(relations).contains(Relation.NOT_EQUAL);
  }

  /** Whether the tuples so far might satisfy the guards. It may err towards yes. */
  boolean mayHold(Relation[] relations, int[] bounds) {
    if (!isSum(operation)) {
      for (int value : values()) {
        if (holds(value, relations, bounds)) {
          return true;
        }
      }
      return false;
    }
    for (int i = 0; i < relations.length; i++) {
      int low = compare(base + fall, bounds[i]);
      int high = compare(base + rise, bounds[i]);
      if (!relations[i].holds(low)
          && !relations[i].holds(high)
          && !(low < 0 && high > 0 && relations[i].holds(0))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the worst case so far satisfies guards that further tuples can only help. */
  boolean mustHold(Relation[] relations, int[] bounds) {
    return holds(base + fall, relations, bounds);
  }

  private boolean holds(long value, Relation[] relations, int[] bounds) {
    for (int i = 0; i < relations.length; i++) {
      if (!relations[i].holds(compare(value, bounds[i]))) {
        return false;
      }
    }
    return true;
  }

  private int compare(long value, int bound) {
    Symbols symbols = database.symbols();
    if (!isSum(operation)) {
      return symbols.compare((int) value, bound);
    }
    return symbols.isInteger(bound)
        ? Long.compare(value, symbols.intValue(bound))
        : symbols.compare(symbols.integer(0), bound);
  }

  /** Returns the values that the aggregate may take, interned. */
  int[] values() {
    IntList values = new IntList();
    if (isSum(operation)) {
      for (long sum : sums()) {
        if (!Arithmetic.fits(sum)) {
          throw database.meter().overflow("the sum " + sum);
        }
        values.add(database.symbols().integer((int) sum));
      }
      return values.toArray();
    }
    values.add((int) base);
    for (GroundAggregate.Open tuple : open()) {
      if (improves(tuple.weight())) {
        values.add(tuple.weight());
      }
    }
    values.sortDistinct();
    return values.toArray();
  }

  private long[] sums() {
    long[] sums = {base};
    for (GroundAggregate.Open tuple : open()) {
      database.meter().budget().poll();
      // Each value will cost a rule over all the tuples.
      database.meter().checkLength(16L * sums.length);
      sums = unionWithShifted(sums, tuple.weight());
    }
    return sums;
  }

  private static long[] unionWithShifted(long[] sorted, long shift) {
    long[] union = new long[2 * sorted.length];
    int size = 0;
    int plain = 0;
    int shifted = 0;
    while (plain < sorted.length || shifted < sorted.length) {
      long first = plain < sorted.length ? sorted[plain] : Long.MAX_VALUE;
      long second = shifted < sorted.length ? sorted[shifted] + shift : Long.MAX_VALUE;
      union[size++] = Math.min(first, second);
      plain += first <= second ? 1 : 0;
      shifted += second <= first ? 1 : 0;
    }
    return Arrays.copyOf(union, size);
  }

  /** Returns the tuples that are not certain, each with all its conditions. */
  private List<GroundAggregate.Open> open() {
    Map<Integer, GroundAggregate.Open> tuples = new LinkedHashMap<>();
    for (int at = 0; at < entries.size(); at += HEADER + entries.get(at + 2)) {
      database.meter().budget().tick();
      int size = entries.get(at + 2);
      if (size == 0) {
        tuples.remove(entries.get(at));
      } else {
        int weight = entries.get(at + 1);
        tuples
            .computeIfAbsent(
                entries.get(at), t -> new GroundAggregate.Open(weight, new ArrayList<>(1)))
            .conditions()
            .add(Arrays.copyOfRange(entries.array(), at + HEADER, at + HEADER + size));
      }
    }
    return new ArrayList<>(tuples.values());
  }

  /** Returns the aggregate over the tuples, of which no more may come. */
  GroundAggregate close(boolean acyclic) {
    if (formula == null) {
      formula = new GroundAggregate(operation, base, open(), acyclic, database);
    }
    return formula;
  }
}
