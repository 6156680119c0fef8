package org.ccplan.ccp.solve;

/** A sum that, in every model, is at most the scale times the true cost. */
record Underestimate(Cost sum, long scale) {
  /** No model costs less. */
  long least() {
    return -Math.floorDiv(-sum.constant(), scale);
  }

  /** The most that the sum's terms can weigh in a model that costs at most the limit. */
  long allowance(long limit) {
    return Math.subtractExact(Math.multiplyExact(limit, scale), sum.constant());
  }
}
