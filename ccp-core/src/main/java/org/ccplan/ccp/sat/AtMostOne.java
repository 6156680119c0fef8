package org.ccplan.ccp.sat;

/** Groups in which at most one literal is true. They act as their binary clauses would. */
final class AtMostOne {
  private final Trail trail;
  private final Watches watches;

  /** Each group is its size and then its literals. */
  final IntList groups = new IntList();

  AtMostOne(Trail trail, Watches watches) {
    this.trail = trail;
    this.watches = watches;
  }

  /** Adds a group of unassigned literals of different variables. */
  void add(int[] literals, int size) {
    int group = groups.size;
    groups.add(size);
    for (int i = 0; i < size; i++) {
      groups.add(literals[i]);
      watches.addImplication(literals[i] ^ 1, ~group);
    }
  }

  boolean propagate(int group, int falsified) {
    return exclude(trail, groups.items, group, 0, falsified);
  }

  /** Makes all members false but the one whose complement is the falsified literal. */
  static boolean exclude(Trail trail, int[] groups, int group, int shift, int falsified) {
    byte[] values = trail.values;
    int last = group + groups[group];
    for (int i = group + 1; i <= last; i++) {
      int excluded = (groups[i] + shift) ^ 1;
      if (values[excluded] <= 0 && excluded != falsified && !trail.imply(excluded, falsified)) {
        return false;
      }
    }
    return true;
  }
}
