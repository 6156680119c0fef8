package org.ccplan.planner.instantiate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ccplan.lang.model.Term;

/**
 * The objects of a description, numbered in their order, and its types as sets of those numbers.
 * The value of a term is a long code that sorts as objects do: an integer is itself.
 */
public final class Universe {
  static final long UNDEFINED = Long.MIN_VALUE;
  private static final long FIRST_NAME = 1L << 32;

  private final Term.Value[] objects;
  private final long[] codes;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<String, BitSet> types = new HashMap<>();

  Universe(Map<String, List<Term.Value>> members) {
    Set<Term.Value> distinct = new LinkedHashSet<>();
    for (List<Term.Value> type : members.values()) {
      distinct.addAll(type);
    }
    objects = distinct.toArray(new Term.Value[0]);
    Arrays.sort(objects);
    codes = new long[objects.length];
    for (int object = 0; object < objects.length; object++) {
      numbers.put(objects[object].toString(), object);
      codes[object] = objects[object] instanceof Term.Int n ? n.value() : FIRST_NAME + object;
    }
    for (Map.Entry<String, List<Term.Value>> type : members.entrySet()) {
      BitSet set = new BitSet();
      for (Term.Value member : type.getValue()) {
        set.set(object(member.toString()));
      }
      types.put(type.getKey(), set);
    }
  }

  public Term.Value value(int object) {
    return objects[object];
  }

  /** Returns the number of the object with a spelling, or -1. */
  int object(String spelling) {
    return numbers.getOrDefault(spelling, -1);
  }

  /** Returns the number of the object with a code, or -1. */
  int object(long code) {
    return code >= FIRST_NAME
        ? (int) (code - FIRST_NAME)
        : Math.max(-1, Arrays.binarySearch(codes, code));
  }

  long code(int object) {
    return codes[object];
  }

  long code(Term.Value value) {
    return value instanceof Term.Int number ? number.value() : codes[object(value.toString())];
  }

  static boolean isInteger(long code) {
    return code == (int) code;
  }

  static long apply(Term.Operator operator, long left, long right) {
    if (!isInteger(left) || !isInteger(right)) {
      return UNDEFINED;
    }
    long result =
        switch (operator) {
          case PLUS -> left + right;
          case MINUS -> left - right;
          case TIMES -> left * right;
          case DIVIDE -> right == 0 ? UNDEFINED : left / right;
          case MOD -> right == 0 ? UNDEFINED : left % right;
        };
    return isInteger(result) ? result : UNDEFINED;
  }

  /** Returns a type's members. The caller must not change them. */
  BitSet members(String type) {
    return Objects.requireNonNull(types.get(type), type);
  }

  /** Returns the objects that all of the types have. */
  public int[] shared(List<String> names) {
    BitSet common = (BitSet) members(names.get(0)).clone();
    for (String name : names) {
      common.and(members(name));
    }
    int[] result = new int[common.cardinality()];
    for (int i = 0, object = -1; i < result.length; i++) {
      object = common.nextSetBit(object + 1);
      result[i] = object;
    }
    return result;
  }

  boolean includes(String outer, String inner) {
    BitSet rest = (BitSet) members(inner).clone();
    rest.andNot(members(outer));
    return rest.isEmpty();
  }
}
