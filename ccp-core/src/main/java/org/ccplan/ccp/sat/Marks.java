package org.ccplan.ccp.sat;

import java.util.Arrays;

/** A small mark for each variable, with a record of the marked ones so that clearing is cheap. */
final class Marks {
  /** The variable is in the clause being learnt, was resolved away, or follows from the clause. */
  static final byte SEEN = 1;

  /** The variable's literal does not follow from the clause being learnt. */
  static final byte POISON = 2;

  /** The variable takes part in the shrinking of its level. */
  static final byte OPEN = 4;

  byte[] of = new byte[0];
  final IntList marked = new IntList();

  void reserve(int capacity) {
    of = Arrays.copyOf(of, capacity);
  }

  void add(int variable, byte mark) {
    of[variable] |= mark;
    marked.add(variable);
  }

  void clear() {
    for (int i = 0; i < marked.size; i++) {
      of[marked.items[i]] = 0;
    }
    marked.clear();
  }
}
