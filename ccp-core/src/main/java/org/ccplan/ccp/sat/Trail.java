package org.ccplan.ccp.sat;

import java.util.Arrays;

/** The assignment: the true literals in their order, each with its level and its reason. */
final class Trail {
  /** By literal: 1 is true, -1 is false and 0 is unassigned. */
  byte[] values = new byte[0];

  int[] levels = new int[0];
  int[] reasons = new int[0];
  int[] literals = new int[0];
  int size;

  /** The literals before this position have been propagated. */
  int propagated;

  int level;
  int variables;

  /** The literals of the latest conflict, all false. */
  final IntList conflict = new IntList();

  /** The clause that the conflict was copied from, or {@link Reason#NONE}. */
  int conflictClause;

  private int[] levelStarts = new int[16];

  void reserve(int capacity) {
    values = Arrays.copyOf(values, 2 * capacity);
    levels = Arrays.copyOf(levels, capacity);
    reasons = Arrays.copyOf(reasons, capacity);
    literals = Arrays.copyOf(literals, capacity);
  }

  void assign(int literal, int reason) {
    values[literal] = 1;
    values[literal ^ 1] = -1;
    levels[literal >> 1] = level;
    reasons[literal >> 1] = reason;
    literals[size++] = literal;
  }

  /** Makes a literal true because another is false; returns false after recording a conflict. */
  boolean imply(int literal, int falseLiteral) {
    byte value = values[literal];
    if (value == 0) {
      assign(literal, Reason.binary(falseLiteral));
    } else if (value < 0) {
      startConflict().add(literal);
      conflict.add(falseLiteral);
      return false;
    }
    return true;
  }

  IntList startConflict() {
    conflictClause = Reason.NONE;
    conflict.clear();
    return conflict;
  }

  void openLevel() {
    if (++level == levelStarts.length) {
      levelStarts = Arrays.copyOf(levelStarts, 2 * level);
    }
    levelStarts[level] = size;
  }

  /** The position of the first literal of a level, which is its decision. */
  int start(int ofLevel) {
    return levelStarts[ofLevel];
  }

  /** The number of literals that hold without any decision. */
  int rootSize() {
    return level == 0 ? size : levelStarts[1];
  }

  boolean isFixed(int literal) {
    return values[literal] > 0 && levels[literal >> 1] == 0;
  }

  void cutBack(int toLevel) {
    int end = levelStarts[toLevel + 1];
    byte[] assigned = values;
    int[] order = literals;
    for (int i = end; i < size; i++) {
      int literal = order[i];
      assigned[literal] = 0;
      assigned[literal ^ 1] = 0;
    }
    size = end;
    propagated = Math.min(propagated, end);
    level = toLevel;
  }
}
