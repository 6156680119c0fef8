package org.ccplan.ccp.grounder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.ccp.store.Database;
import org.ccplan.ccp.store.Emitter;
import org.ccplan.ccp.store.IntList;
import org.ccplan.ccp.store.Symbols;
import org.ccplan.ccp.syntax.Literal.Operation;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.text.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Says guards on a known set of tuples with weight rules. A tuple that works against a bound counts
 * by its falsity: default negation where that is exact, else the copy of a {@link Saturation}.
 */
final class GroundAggregate {
  /** A tuple that is not certain; it holds when all literals of one of its conditions do. */
  record Open(int weight, List<int[]> conditions) {}

  private final Operation operation;
  private final long base;
  private final boolean acyclic;
  private final Symbols symbols;
  private final Emitter emitter;
  private final Budget budget;
  private final int[] literals;
  private final long[] weights;
  // Saturation needs the conditions, and only a loop can need saturation.
  private final List<Open> tuples = new ArrayList<>(0);
  private final Map<Long, Integer> lowerBounds = new HashMap<>();
  private int size;
  private @Nullable Saturation saturation;

  GroundAggregate(
      Operation operation, long base, List<Open> open, boolean acyclic, Database database) {
    this.operation = operation;
    this.base = base;
    this.acyclic = acyclic;
    symbols = database.symbols();
    emitter = database.emitter();
    budget = database.meter().budget();
    literals = new int[open.size()];
    weights = new long[open.size()];
    Map<Integer, Integer> positions = new HashMap<>();
    for (Open tuple : open) {
      budget.tick();
      int literal = emitter.any(tuple.conditions());
      Integer known = Group.isSum(operation) ? positions.putIfAbsent(literal, size) : null;
      if (known != null) {
        weights[known] += tuple.weight();
      } else {
        literals[size] = literal;
        weights[size++] = tuple.weight();
        if (!acyclic) {
          tuples.add(tuple);
        }
      }
    }
  }

  /** Returns a literal for the guards. In a loop it is exact only if they are convex. */
  int literal(Relation[] relations, int[] bounds) {
    int[] parts = new int[relations.length];
    for (int i = 0; i < parts.length; i++) {
      int bound = bounds[i];
      parts[i] =
          switch (relations[i]) {
            case EQUAL ->
                emitter.and(side(Relation.GREATER_EQUAL, bound), side(Relation.LESS_EQUAL, bound));
            case NOT_EQUAL -> emitter.or(side(Relation.GREATER, bound), side(Relation.LESS, bound));
            default -> side(relations[i], bound);
          };
    }
    return emitter.and(parts);
  }

  /** Returns a literal for any guards in a loop. */
  int saturated(Relation[] relations, int[] bounds) {
    Saturation copies = new Saturation(emitter);
    saturation = copies;
    int literal = literal(relations, bounds);
    saturation = null;
    return copies.close(literal);
  }

  private int side(Relation relation, int bound) {
    boolean lower = relation == Relation.GREATER || relation == Relation.GREATER_EQUAL;
    if (!Group.isSum(operation)) {
      return extreme(relation, bound, lower == (operation == Operation.MAX));
    } else if (!symbols.isInteger(bound)) {
      return relation.holds(symbols.compare(symbols.integer(0), bound))
          ? Emitter.TRUE
          : Emitter.FALSE;
    }
    int direction = lower ? 1 : -1;
    return atLeast(
        direction, direction * (symbols.intValue(bound) - base) + (relation.holds(0) ? 0 : 1));
  }

  /** A maximum reaches a bound if some tuple does, and stays below it if all do. */
  private int extreme(Relation relation, int bound, boolean some) {
    if (relation.holds(symbols.compare((int) base, bound)) == some) {
      return some ? Emitter.TRUE : Emitter.FALSE;
    }
    IntList parts = new IntList();
    for (int i = 0; i < size; i++) {
      budget.tick();
      if (relation.holds(symbols.compare((int) weights[i], bound)) == some) {
        parts.add(some ? literals[i] : falsity(i));
      }
    }
    return some ? emitter.or(parts.toArray()) : emitter.and(parts.toArray());
  }

  /** Returns a literal for "the sum of the open tuples, times the direction, reaches the bound". */
  private int atLeast(int direction, long bound) {
    long key = 2 * bound + (direction > 0 ? 1 : 0);
    Integer known = saturation == null ? lowerBounds.get(key) : null;
    if (known != null) {
      return known;
    }
    boolean helps = false;
    boolean harms = false;
    for (int i = 0; i < size; i++) {
      helps |= direction * weights[i] > 0;
      harms |= direction * weights[i] < 0;
    }
    if (harms && !helps && saturation == null) {
      return emitter.not(atLeast(-direction, 1 - bound), acyclic);
    }
    int literal = weightRule(direction, bound);
    if (saturation == null && size > 0) {
      lowerBounds.put(key, literal);
    }
    return literal;
  }

  private int weightRule(int direction, long bound) {
    int[] body = new int[size];
    long[] positive = new long[size];
    int count = 0;
    long shifted = bound;
    for (int i = 0; i < size; i++) {
      budget.tick();
      long weight = direction * weights[i];
      if (weight != 0) {
        body[count] = weight > 0 ? literals[i] : falsity(i);
        positive[count++] = Math.abs(weight);
        shifted += Math.max(0, -weight);
      }
    }
    return emitter.atLeast(shifted, body, positive, count);
  }

  private int falsity(int tuple) {
    return saturation == null
        ? emitter.not(literals[tuple], acyclic)
        : saturation.falsity(tuples.get(tuple).conditions());
  }
}
