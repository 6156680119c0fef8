package org.ccplan.ccp.solve;

/**
 * What to compute.
 *
 * @param maxModels the most models to enumerate, or 0 for all; the other modes ignore it
 * @param assumptions literals of the program that must hold; they filter models and derive nothing
 */
public record Query(Mode mode, long maxModels, int[] assumptions) {
  /** The kinds of search. Without minimize statements, every model is optimal. */
  public enum Mode {
    /** Enumerates models, whatever they cost. */
    MODELS,
    /** Reports models, each cheaper than the last, until one is proved optimal. */
    OPTIMUM,
    /** Finds the optimum in silence, and then enumerates the models that have it. */
    OPTIMAL_MODELS,
    /** Finds the terms that some optimal model shows. */
    BRAVE,
    /** Finds the terms that every optimal model shows. */
    CAUTIOUS
  }

  public static Query of(Mode mode, long maxModels, int... assumptions) {
    return new Query(mode, maxModels, assumptions);
  }
}
