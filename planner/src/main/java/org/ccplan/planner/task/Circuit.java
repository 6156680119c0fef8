package org.ccplan.planner.task;

import java.util.Arrays;
import org.ccplan.planner.base.Bits;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Tuples;

/**
 * Ground formulas, with equal parts shared. A formula is an int, and {@code formula ^ 1} is its
 * negation. Fluent f has the literals 2f and 2f + 1; fluent 0 is always true. Every other formula
 * is a gate, which holds when at least {@link #need} of its inputs do. A negated gate reads as a
 * gate over the negated inputs, so every formula is in negation normal form.
 *
 * <p>{@code p or -p} is never simplified: in a static law it asks that one of the two has a cause.
 */
public final class Circuit {
  public static final int TRUE = 0;
  public static final int FALSE = 1;
  private static final int FIRST_GATE = 1 << 30;

  /** A gate is its inputs followed by its threshold. */
  private final Tuples gates = new Tuples();

  public static boolean isGate(int formula) {
    return formula >= FIRST_GATE;
  }

  /** Numbers the gates and their negations from zero. */
  public static int index(int gate) {
    return gate - FIRST_GATE;
  }

  public static int gateAt(int index) {
    return FIRST_GATE + index;
  }

  /** Tells whether a literal holds in a state, which is the set of its true fluents. */
  public static boolean isTrue(int literal, long[] state) {
    return ((state[literal >> 7] >>> (literal >> 1) ^ literal) & 1) != 0;
  }

  /** Makes a literal hold in a state. */
  public static void assign(int literal, long[] state) {
    if ((literal & 1) == 0) {
      Bits.set(state, literal >> 1);
    } else {
      Bits.clear(state, literal >> 1);
    }
  }

  /** Returns the literal of a fluent that holds in a state. */
  public static int literalIn(int fluent, long[] state) {
    return Bits.get(state, fluent) ? 2 * fluent : 2 * fluent + 1;
  }

  /** Returns the number of gates and negated gates. */
  public int signedGates() {
    return 2 * gates.size();
  }

  public int size(int gate) {
    return gates.length(index(gate) >> 1) - 1;
  }

  public int input(int gate, int position) {
    return gates.get(index(gate) >> 1, position) ^ (gate & 1);
  }

  public int need(int gate) {
    int size = size(gate);
    int threshold = gates.get(index(gate) >> 1, size);
    return (gate & 1) == 0 ? threshold : size - threshold + 1;
  }

  public boolean isAnd(int formula) {
    return isGate(formula) && need(formula) == size(formula);
  }

  /** Takes the formulas from an index on off a stack, and returns their conjunction. */
  public int and(IntList stack, int from) {
    stack.sortDistinct(from);
    int first = from < stack.size() && stack.get(from) == TRUE ? from + 1 : from;
    int count = stack.size() - first;
    int result;
    if (count == 0) {
      result = TRUE;
    } else if (count == 1 || stack.get(first) == FALSE) {
      result = stack.get(first);
    } else {
      result = gate(stack, first, count);
    }
    stack.truncate(from);
    return result;
  }

  /** Takes the formulas from an index on off a stack, and returns their disjunction. */
  public int or(IntList stack, int from) {
    for (int i = from; i < stack.size(); i++) {
      stack.set(i, stack.get(i) ^ 1);
    }
    return and(stack, from) ^ 1;
  }

  /** Takes the formulas from an index on off a stack; the result says that enough of them hold. */
  public int atLeast(long threshold, IntList stack, int from) {
    long missing = threshold;
    int kept = from;
    for (int i = from; i < stack.size(); i++) {
      if (stack.get(i) == TRUE) {
        missing--;
      } else if (stack.get(i) != FALSE) {
        stack.set(kept++, stack.get(i));
      }
    }
    stack.truncate(kept);
    if (missing == kept - from) {
      return and(stack, from);
    }
    if (missing == 1) {
      return or(stack, from);
    }
    int result = missing <= 0 ? TRUE : FALSE;
    if (missing > 0 && missing < kept - from) {
      Arrays.sort(stack.items(), from, kept);
      result = gate(stack, from, (int) missing);
    }
    stack.truncate(from);
    return result;
  }

  private int gate(IntList stack, int from, int threshold) {
    stack.add(threshold);
    return gateAt(2 * gates.intern(stack.items(), from, stack.size()));
  }

  /** Adds the parts of a conjunction, however it nests, to a list. */
  public void conjuncts(int formula, IntList parts) {
    if (isAnd(formula)) {
      for (int i = 0, size = size(formula); i < size; i++) {
        conjuncts(input(formula, i), parts);
      }
    } else if (formula != TRUE) {
      parts.add(formula);
    }
  }

  /** Adds the parts of a disjunction, however it nests, to a list. */
  public void disjuncts(int formula, IntList parts) {
    int from = parts.size();
    conjuncts(formula ^ 1, parts);
    for (int i = from; i < parts.size(); i++) {
      parts.set(i, parts.get(i) ^ 1);
    }
  }

  /** Adds the literals that occur in a formula to a list. */
  public void leaves(int formula, IntList literals) {
    if (isGate(formula)) {
      for (int i = 0, size = size(formula); i < size; i++) {
        leaves(input(formula, i), literals);
      }
    } else if (formula > FALSE) {
      literals.add(formula);
    }
  }

  public boolean holds(int formula, long[] state) {
    return isGate(formula) ? gateHolds(formula, state) : isTrue(formula, state);
  }

  public boolean allHold(int[] formulas, long[] state) {
    for (int formula : formulas) {
      if (!holds(formula, state)) {
        return false;
      }
    }
    return true;
  }

  private boolean gateHolds(int gate, long[] state) {
    int[] items = gates.items();
    int first = gates.start(index(gate) >> 1);
    int at = gates.start((index(gate) >> 1) + 1) - 1;
    int missing = items[at];
    while (missing > 0 && at - first >= missing) {
      if (holds(items[--at], state)) {
        missing--;
      }
    }
    return (missing == 0) == ((gate & 1) == 0);
  }
}
