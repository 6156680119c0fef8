package org.ccplan.planner.cli;

import org.ccplan.lang.Steps;
import org.ccplan.planner.Objective;
import org.ccplan.planner.Planner;
import org.ccplan.planner.Search;

/** The options that solve and batch pass to the planner. */
final class SearchOptions {
  static final Option OPTIMIZE =
      Option.choice(
          "--optimize", "Go on to the fewest actions or the least cost.", Objective.values());
  static final Option PLANS = Option.value("--plans", "N", "Find up to this many different plans.");

  private static final Option SEARCH =
      Option.choice(
          "--search",
          "linear (the default) and binary find the fewest steps; fast finds some plan soon.",
          Search.values());
  private static final Option HORIZON =
      Option.value("--horizon", "N", "Ask once, for a plan of at most N steps.");
  private static final Option MIN_HORIZON =
      Option.value("--min-horizon", "N", "The first horizon to try.");
  private static final Option MAX_HORIZON =
      Option.value("--max-horizon", "N", "The last horizon to try.");
  private static final Option INCREMENT =
      Option.value("--increment", "K", "Grow the horizon by K steps at a time.");
  private static final Option NO_EXPLAIN =
      Option.flag("--no-explain", "Do not search for the goals at fault when there is no plan.");

  private SearchOptions() {}

  static Usage addTo(Usage usage) {
    return usage.withOptions(
        ProblemInput.STEPS,
        SEARCH,
        HORIZON,
        MIN_HORIZON,
        MAX_HORIZON,
        INCREMENT,
        OPTIMIZE,
        PLANS,
        NO_EXPLAIN,
        Options.THREADS,
        Options.SEED,
        Options.STATS);
  }

  /** Returns a builder with all that the line says, except the time limit. */
  static Planner.Builder builder(Arguments arguments) {
    Planner.Builder builder =
        Planner.builder()
            .search(arguments.choice(SEARCH, Search.LINEAR))
            .explain(!arguments.has(NO_EXPLAIN))
            .maxGroundSize(ProblemInput.groundSize(arguments));
    try {
      horizons(arguments, builder);
      if (arguments.has(ProblemInput.STEPS)) {
        builder.steps(arguments.choice(ProblemInput.STEPS, Steps.class));
      }
      if (arguments.has(OPTIMIZE)) {
        builder.optimize(arguments.choice(OPTIMIZE, Objective.class));
      }
      if (arguments.has(PLANS)) {
        builder.plans(arguments.integer(PLANS, 1));
      }
      if (arguments.has(Options.THREADS)) {
        builder.threads(Options.threads(arguments));
      }
      if (arguments.has(Options.SEED)) {
        builder.seed(arguments.number(Options.SEED, Long.MIN_VALUE));
      }
      // Settings that do not go together are refused here, before any file is read.
      builder.build();
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()), e);
    }
    return builder;
  }

  private static void horizons(Arguments arguments, Planner.Builder builder) {
    arguments.refuseTogether(HORIZON, MIN_HORIZON);
    arguments.refuseTogether(HORIZON, MAX_HORIZON);
    if (arguments.has(HORIZON)) {
      builder.horizon(arguments.integer(HORIZON, 0));
    }
    if (arguments.has(MIN_HORIZON)) {
      builder.minHorizon(arguments.integer(MIN_HORIZON, 0));
    }
    if (arguments.has(MAX_HORIZON)) {
      builder.maxHorizon(arguments.integer(MAX_HORIZON, 0));
    }
    if (arguments.has(INCREMENT)) {
      builder.increment(arguments.integer(INCREMENT, 1));
    }
  }
}
