package org.ccplan.ccp.sat;

import java.util.Arrays;

/**
 * All clauses of three literals or more, in one array. A clause is the index of its header: size,
 * flags with glue, and the offset where the last search for a watch ended. The literals follow, the
 * two watched ones first, and after those of a learnt clause comes its activity.
 */
final class Arena {
  static final int FLAGS = 1;
  static final int CURSOR = 2;
  static final int HEADER = 3;

  /** No clause is at 0, which is {@link Reason#NONE}. */
  static final int FIRST = 1;

  static final int LEARNT = 1;
  static final int GARBAGE = 2;
  static final int VIVIFIED = 4;

  /** Set when the clause takes part in a conflict, and cleared by each reduction. */
  static final int USED = 8;

  private static final int GLUE_SHIFT = 4;
  private static final float ACTIVITY_GROWTH = 1.001f;
  private static final float ACTIVITY_LIMIT = 1e20f;

  int[] memory = new int[1024];
  int end = FIRST;
  int wasted;
  final IntList learnt = new IntList();
  private float increment = 1;

  void reserve(long ints) {
    if (end + ints > memory.length) {
      memory = Arrays.copyOf(memory, IntList.capacityFor(end + ints));
    }
  }

  /** Stores a clause: one of the problem if the glue is 0, else a learnt one. */
  int add(int[] literals, int size, int glue) {
    reserve(HEADER + size + 1L);
    int clause = end;
    memory[clause] = size;
    memory[clause + FLAGS] = glue == 0 ? 0 : glue << GLUE_SHIFT | LEARNT | USED;
    memory[clause + CURSOR] = 2;
    System.arraycopy(literals, 0, memory, clause + HEADER, size);
    end += HEADER + size;
    if (glue > 0) {
      memory[end++] = Float.floatToRawIntBits(increment);
      learnt.add(clause);
    }
    return clause;
  }

  int size(int clause) {
    return memory[clause];
  }

  int literal(int clause, int index) {
    return memory[clause + HEADER + index];
  }

  int next(int clause) {
    return clause + HEADER + memory[clause] + (memory[clause + FLAGS] & LEARNT);
  }

  boolean has(int clause, int flag) {
    return (memory[clause + FLAGS] & flag) != 0;
  }

  void set(int clause, int flag) {
    memory[clause + FLAGS] |= flag;
  }

  void clear(int clause, int flag) {
    memory[clause + FLAGS] &= ~flag;
  }

  int glue(int clause) {
    return memory[clause + FLAGS] >>> GLUE_SHIFT;
  }

  void setGlue(int clause, int glue) {
    memory[clause + FLAGS] =
        glue << GLUE_SHIFT | (memory[clause + FLAGS] & ((1 << GLUE_SHIFT) - 1));
  }

  /** The bits of a non-negative float, which sort as the float does. */
  int activity(int clause) {
    return memory[clause + HEADER + memory[clause]];
  }

  void bump(int clause) {
    set(clause, USED);
    setActivity(clause, Float.intBitsToFloat(activity(clause)) + increment);
  }

  void decay() {
    increment *= ACTIVITY_GROWTH;
    if (increment > ACTIVITY_LIMIT) {
      for (int i = 0; i < learnt.size; i++) {
        int clause = learnt.items[i];
        setActivity(clause, Float.intBitsToFloat(activity(clause)) / ACTIVITY_LIMIT);
      }
      increment /= ACTIVITY_LIMIT;
    }
  }

  private void setActivity(int clause, float activity) {
    memory[clause + HEADER + memory[clause]] = Float.floatToRawIntBits(activity);
  }
}
