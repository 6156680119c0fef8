package org.ccplan.lang.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Relation;
import org.jspecify.annotations.Nullable;

/**
 * Orders a conjunction as a join. Tests run as soon as their variables are bound; a variable is
 * bound by an equation, else by an indexed scan, and only as a last resort by trying its domain.
 * What does not affect the wanted variables is searched for one solution only.
 */
final class JoinPlanner {
  private static final BitSet NONE = new BitSet();

  private final Vocabulary vocabulary;
  private final List<Domain> domains;
  private final Meter meter;
  private int slotCount;

  /** Takes the domain of each slot. Further slots are handed out as room for lookup keys. */
  JoinPlanner(Vocabulary vocabulary, List<Domain> domains, Meter meter) {
    this.meter = meter;
    this.vocabulary = vocabulary;
    this.domains = domains;
    this.slotCount = domains.size();
  }

  int slotCount() {
    return slotCount;
  }

  /** Returns a join that calls {@code next} for each solution, with the wanted slots bound. */
  Operation plan(Condition condition, BitSet bound, BitSet wanted, Operation next) {
    List<Condition> parts = new ArrayList<>();
    flatten(condition, parts);
    BitSet open = without(wanted, bound);
    if (open.isEmpty() && next != Operation.FOUND) {
      Operation[] test = {plan(condition, bound, NONE, Operation.FOUND)};
      return parts.isEmpty() ? next : new Operation.Filter(test, next);
    }
    BitSet shared = shared(parts, open);
    shared.andNot(bound);
    boolean alone = parts.size() == 1 && open.isEmpty();
    List<Operation> tests = new ArrayList<>();
    List<Condition> rest = new ArrayList<>();
    for (Condition part : parts) {
      meter.poll();
      BitSet unbound = without(part.slots(), bound);
      if (unbound.isEmpty()) {
        tests.add(test(part, bound));
      } else if (!alone && !unbound.intersects(shared)) {
        tests.add(plan(part, bound, NONE, Operation.FOUND));
      } else {
        rest.add(part);
      }
    }
    Operation then = rest.isEmpty() && open.isEmpty() ? next : bind(rest, bound, open, next);
    return tests.isEmpty() ? then : new Operation.Filter(tests.toArray(new Operation[0]), then);
  }

  private static void flatten(Condition condition, List<Condition> parts) {
    if (condition instanceof Condition.All all) {
      for (Condition part : all.parts()) {
        flatten(part, parts);
      }
    } else if (condition instanceof Condition.Any any && any.parts().size() == 1) {
      flatten(any.parts().get(0), parts);
    } else {
      parts.add(condition);
    }
  }

  /** Returns the slots that are wanted or occur in several parts. */
  private static BitSet shared(List<Condition> parts, BitSet wanted) {
    BitSet seen = new BitSet();
    BitSet shared = with(wanted, NONE);
    for (Condition part : parts) {
      BitSet slots = part.slots();
      BitSet again = with(slots, NONE);
      again.and(seen);
      shared.or(again);
      seen.or(slots);
    }
    return shared;
  }

  private Operation test(Condition condition, BitSet bound) {
    if (condition instanceof Condition.Stored atom) {
      return new Operation.Probe(atom, reserve(atom));
    } else if (condition instanceof Condition.Compare compare) {
      return new Operation.Compare(compare);
    } else if (condition instanceof Condition.Member member) {
      return new Operation.Member(member);
    } else if (condition instanceof Condition.Any any) {
      return union(any, bound, NONE, Operation.FOUND);
    } else if (condition instanceof Condition.Some some) {
      Operation search = plan(some.body(), bound, NONE, Operation.FOUND);
      return some.expected() ? search : new Operation.Not(search);
    }
    Condition.Tally count = (Condition.Tally) condition;
    List<Expression> tuple = new ArrayList<>();
    count.variables().stream().forEach(slot -> tuple.add(new Expression.Slot(slot)));
    Operation emit = new Operation.Emit(tuple);
    return new Operation.Tally(count, plan(count.body(), bound, count.variables(), emit));
  }

  private Operation union(Condition.Any any, BitSet bound, BitSet wanted, Operation next) {
    Operation[] branches = new Operation[any.parts().size()];
    for (int i = 0; i < branches.length; i++) {
      branches[i] = plan(any.parts().get(i), bound, wanted, next);
    }
    return new Operation.Union(branches);
  }

  /** Binds at least one more slot. The list of parts is used up. */
  private Operation bind(List<Condition> parts, BitSet bound, BitSet wanted, Operation next) {
    Condition rest = new Condition.All(parts);
    for (int i = 0; i < parts.size(); i++) {
      Condition.Compare equation = solved(parts.get(i), bound);
      if (equation != null) {
        int slot = ((Expression.Slot) equation.left()).number();
        parts.remove(i);
        Operation then = plan(rest, with(bound, equation.slots()), wanted, next);
        return new Operation.Assign(slot, equation.right(), domains.get(slot), then);
      }
    }
    int best = bestScan(parts, bound);
    if (best >= 0) {
      return scan((Condition.Stored) parts.remove(best), parts, bound, wanted, next);
    }
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof Condition.Some some && some.expected()) {
        parts.set(i, some.body());
        return plan(rest, bound, wanted, next);
      } else if (parts.get(i) instanceof Condition.Any any) {
        parts.remove(i);
        BitSet needed = with(wanted, rest.slots());
        needed.and(any.slots());
        return union(any, bound, needed, plan(rest, with(bound, needed), wanted, next));
      }
    }
    Expression.Slot slot = new Expression.Slot(cheapest(parts, bound, wanted));
    Operation then = plan(rest, with(bound, slot.slots()), wanted, next);
    return new Operation.Enumerate(slot.number(), domains.get(slot.number()), then);
  }

  /** Returns an equation as "unbound slot = known value", if it can be put so. */
  private static Condition.@Nullable Compare solved(Condition part, BitSet bound) {
    if (part instanceof Condition.Compare test
        && test.expected()
        && test.relation() == Relation.EQUAL) {
      if (test.left() instanceof Expression.Slot && isKnown(test.right(), bound)) {
        return test;
      } else if (test.right() instanceof Expression.Slot && isKnown(test.left(), bound)) {
        return Condition.Compare.equal(/* left= */ test.right(), /* right= */ test.left());
      }
    }
    return null;
  }

  /** Prefers a scan that has an index key, then a changing fluent, as fixed ones are larger. */
  private int bestScan(List<Condition> parts, BitSet bound) {
    int best = -1;
    int bestScore = Integer.MIN_VALUE;
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof Condition.Stored atom && atom.present()) {
        int known = 0;
        int binds = 0;
        for (Expression argument : atom.arguments()) {
          if (isKnown(argument, bound)) {
            known++;
          } else if (argument instanceof Expression.Slot) {
            binds++;
          }
        }
        int changing = vocabulary.is(atom.table(), Fluent.Kind.FIXED) ? 0 : 1;
        int score = 1000 * Math.min(known, 1) + 10 * (changing - binds) + 5 * changing + known;
        if (binds > 0 && score > bestScore) {
          best = i;
          bestScore = score;
        }
      }
    }
    return best;
  }

  private Operation scan(
      Condition.Stored atom, List<Condition> rest, BitSet bound, BitSet wanted, Operation next) {
    BitSet after = with(bound, NONE);
    int[] targets = new int[atom.arguments().size()];
    Arrays.fill(targets, -1);
    long known = 0;
    boolean settled = true;
    for (int column = 0; column < targets.length; column++) {
      Expression argument = atom.arguments().get(column);
      if (isKnown(argument, bound) && column < Long.SIZE - 1) {
        known |= 1L << column;
      } else if (argument instanceof Expression.Slot slot && !after.get(slot.number())) {
        after.set(slot.number());
        targets[column] = slot.number();
        Domain domain = domains.get(slot.number());
        if (domain != vocabulary.column(atom.table(), column)) {
          rest.add(0, new Condition.Member(slot, domain, true));
        }
      } else {
        settled = false;
      }
    }
    if (!settled) {
      rest.add(atom);
    }
    Operation then = plan(new Condition.All(rest), after, wanted, next);
    return new Operation.Scan(atom, known, targets, reserve(atom), then);
  }

  /** Returns the slot to enumerate: one that no equation will give, with the smallest domain. */
  private int cheapest(List<Condition> parts, BitSet bound, BitSet wanted) {
    BitSet open = without(parts.isEmpty() ? wanted : Condition.slotsOf(parts), bound);
    int best = -1;
    long bestCost = Long.MAX_VALUE;
    for (int slot = open.nextSetBit(0); slot >= 0; slot = open.nextSetBit(slot + 1)) {
      BitSet after = with(bound, new Expression.Slot(slot).slots());
      boolean solves = false;
      for (Condition part : parts) {
        meter.poll();
        solves |= !without(part.slots(), after).isEmpty() && solved(part, after) != null;
      }
      long cost = domains.get(slot).size() + (solves ? 0L : Integer.MAX_VALUE);
      if (cost < bestCost) {
        best = slot;
        bestCost = cost;
      }
    }
    return best;
  }

  private int reserve(Condition.Stored atom) {
    slotCount += atom.arguments().size();
    return slotCount - atom.arguments().size();
  }

  private static boolean isKnown(Expression expression, BitSet bound) {
    return without(expression.slots(), bound).isEmpty();
  }

  private static BitSet with(BitSet first, BitSet second) {
    BitSet union = new BitSet();
    union.or(first);
    union.or(second);
    return union;
  }

  private static BitSet without(BitSet first, BitSet second) {
    BitSet difference = with(first, NONE);
    difference.andNot(second);
    return difference;
  }
}
