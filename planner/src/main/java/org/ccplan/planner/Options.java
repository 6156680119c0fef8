package org.ccplan.planner;

import org.ccplan.lang.Steps;
import org.ccplan.lang.model.Description;
import org.ccplan.planner.search.Query;
import org.jspecify.annotations.Nullable;

/** The settings of a {@link Planner}. Null steps mean those of the problem. */
record Options(
    @Nullable Steps steps,
    Query.Strategy strategy,
    int minHorizon,
    int maxHorizon,
    int increment,
    @Nullable Objective objective,
    int plans,
    long timeLimitNanos,
    int threads,
    long seed,
    boolean explain,
    long maxGroundSize,
    Listener listener) {

  /** Returns the kind of step that is meant for a problem: in PDDL, parallel means forall. */
  static Steps meant(@Nullable Steps asked, Description description) {
    Steps steps = asked == null ? description.defaultSteps() : asked;
    return steps == Steps.PARALLEL && description.allowsNoOps() ? Steps.FORALL : steps;
  }

  Query query(int @Nullable [] weights) {
    return new Query(
        strategy, minHorizon, maxHorizon, increment, weights, threads, seed, Long.MAX_VALUE);
  }
}
