package org.ccplan.ccp.sat;

/**
 * Why a literal is true, in one int. A positive reason is a clause of the arena. A negative one is
 * the other literal of a binary clause, or a ticket that a {@link Propagator} explains on demand.
 */
final class Reason {
  /** A decision, an assumption or a flipped decision. */
  static final int NONE = 0;

  /** A consequence of the constraints alone: the binary clause with the false literal. */
  static final int UNIT = binary(Solver.FALSE);

  static final int WEIGHTS = 0;
  static final int LOOPS = 1;

  private Reason() {}

  static int binary(int falseLiteral) {
    return ~(falseLiteral << 1);
  }

  static int lazy(int propagator, int ticket) {
    return ~(ticket << 2 | propagator << 1 | 1);
  }

  /** Tells the two kinds of negative reason apart. */
  static boolean isBinary(int reason) {
    return (reason & 1) != 0;
  }

  static int literal(int reason) {
    return ~reason >> 1;
  }

  static int propagator(int reason) {
    return ~reason >> 1 & 1;
  }

  static int ticket(int reason) {
    return ~reason >> 2;
  }
}
