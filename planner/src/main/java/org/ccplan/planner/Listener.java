package org.ccplan.planner;

/**
 * Hears of a search while it runs. Calls come one at a time, from any of the search's threads, and
 * should return quickly. An exception ends the search and comes out of {@link Planner#solve}.
 */
public interface Listener {
  /** Called after each slice of search, which may be thousands of times a second. */
  default void progressed(Progress progress) {}

  /**
   * Called with validated plans. When several plans were asked for, it gets each of those as it is
   * found. Otherwise it gets every plan that is better than the one before.
   */
  default void found(Result.Solved plan) {}
}
