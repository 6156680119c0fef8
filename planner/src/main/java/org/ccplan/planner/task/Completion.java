package org.ccplan.planner.task;

import java.util.function.Predicate;

/** Adds to the direct outcome of a step what the static laws make of it. */
interface Completion {
  /**
   * Completes {@code next} in every possible way. Its fluents that are neither free nor in the head
   * of a static law are settled.
   *
   * @param hint a state whose values are tried first
   * @return false if the sink asked to stop
   */
  boolean complete(
      long[] state, LiteralSet effects, long[] next, long[] hint, Predicate<long[]> sink);
}
