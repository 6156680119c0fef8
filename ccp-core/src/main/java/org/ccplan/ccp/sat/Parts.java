package org.ccplan.ccp.sat;

/** Wires together the data structures of one solver, and grows those that hold variables. */
final class Parts {
  /** Reasons keep a literal in 30 bits. */
  private static final int MOST_VARIABLES = (1 << 29) - 1;

  private static final int BYTES_PER_VARIABLE = 42;

  final Trail trail = new Trail();
  final Arena arena = new Arena();
  final Watches watches = new Watches();
  final Marks marks = new Marks();
  final Clauses clauses = new Clauses(trail, arena, watches);
  final Propagation propagation = new Propagation(trail, arena, watches);
  final Formula formula = new Formula(trail, clauses, propagation, marks);
  final Decisions decisions;
  private int capacity;

  Parts(Settings settings) {
    decisions = new Decisions(settings, trail, propagation);
  }

  /** Makes room for a number of variables, and for more if it has grown before. */
  void reserve(long variables) {
    if (variables > MOST_VARIABLES) {
      throw new OutOfMemoryError("the formula has too many variables to index");
    }
    if (variables > capacity) {
      capacity = (int) Math.min(MOST_VARIABLES, Math.max(variables + 16, capacity * 3L / 2));
      trail.reserve(capacity);
      watches.reserve(capacity);
      marks.reserve(capacity);
      decisions.activities.reserve(capacity);
      decisions.phases.reserve(capacity);
    }
  }

  long bytes() {
    long ints =
        (long) arena.memory.length + watches.pool.length + propagation.atMostOne.groups.size;
    return (long) BYTES_PER_VARIABLE * capacity
        + Integer.BYTES * ints
        + propagation.weights.bytes()
        + propagation.unfounded.bytes();
  }
}
