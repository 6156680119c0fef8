package org.ccplan.ccp.solve;

/**
 * How a query ended.
 *
 * @param count the models that the listener got; for consequences, 1 once they are known
 * @param exhausted whether it is proved that there is nothing more to report
 * @param costs those of the best model of an optimising search, highest priority first
 * @param consequences for brave and cautious queries, indexes of the program's shown terms
 * @param core if there is no model, assumptions that cannot hold together
 */
public record Answer(
    Status status, long count, boolean exhausted, long[] costs, int[] consequences, int[] core) {
  /** The verdict. */
  public enum Status {
    SATISFIABLE,
    UNSATISFIABLE,
    /** The program has minimize statements, and the costs are proved to be the least. */
    OPTIMUM,
    /** The search was told to stop before it had done what was asked. */
    STOPPED
  }
}
