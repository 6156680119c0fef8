package org.ccplan.planner;

import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.ccplan.ccp.input.Limits;
import org.ccplan.lang.InputException;
import org.ccplan.lang.Problem;
import org.ccplan.lang.Steps;
import org.ccplan.lang.model.Description;
import org.ccplan.planner.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * Finds plans. A planner is immutable, and any number of threads may use it at once.
 *
 * <pre>{@code
 * Problem problem = Problem.read(Path.of("blocksworld.yaml"));
 * Planner planner = Planner.builder().timeLimit(Duration.ofSeconds(5)).build();
 * if (planner.solve(problem) instanceof Result.Solved solved) {
 *   System.out.println(solved.plan());
 * }
 * }</pre>
 */
public final class Planner {
  private final Options options;

  private Planner(Options options) {
    this.options = options;
  }

  /** Returns a builder for a planner that finds the fewest steps and has no limits. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Solves a problem. If the thread is interrupted, it returns what was found or proved until then,
   * and the thread stays interrupted.
   *
   * @throws InputException if the problem has no goal, or no single initial state
   * @throws IllegalStateException if the validator refuses a plan, which is a bug of ours
   */
  public Result solve(Problem problem) {
    return solve(problem, () -> false);
  }

  private Result solve(Problem problem, BooleanSupplier cancelled) {
    return new Run(options, (Description) problem, new Preparation(false), cancelled).result();
  }

  /** Starts to solve a problem on a thread of its own. */
  public Solving start(Problem problem) {
    return new Solving(cancelled -> solve(problem, cancelled));
  }

  /** Returns a solver for a problem and for its variants with other initial states and goals. */
  public Replanner compile(Problem problem) {
    return new Replanner(options, problem);
  }

  /** Collects a planner's settings. A value out of range is an {@link IllegalArgumentException}. */
  public static final class Builder {
    private static final int MAX_THREADS = 256;

    private @Nullable Steps steps;
    private Query.Strategy strategy = Query.Strategy.LINEAR;
    private int minHorizon;
    private int maxHorizon = Query.NO_HORIZON;
    private int increment = 1;
    private @Nullable Objective objective;
    private int plans = 1;
    private long timeLimitNanos = Long.MAX_VALUE;
    private int threads;
    private long seed;
    private boolean explain = true;
    private long maxGroundSize = Limits.defaults().groundSize();
    private Listener listener = new Listener() {};

    private Builder() {}

    /** Sets what one step may hold. By default the problem decides. */
    public Builder steps(Steps kind) {
      steps = Objects.requireNonNull(kind);
      return this;
    }

    /** Sets the order in which horizons are tried; {@link Search#LINEAR} by default. */
    public Builder search(Search search) {
      return strategy(Query.Strategy.valueOf(search.name()));
    }

    Builder strategy(Query.Strategy chosen) {
      strategy = chosen;
      return this;
    }

    /** Asks once, for a plan of at most so many steps. */
    public Builder horizon(int horizon) {
      atLeast(0, horizon, "the horizon");
      return minHorizon(horizon).maxHorizon(horizon);
    }

    /** Sets the first horizon. Any plan within it will do, so it may not be the shortest. */
    public Builder minHorizon(int horizon) {
      minHorizon = atLeast(0, horizon, "the minimum horizon");
      return this;
    }

    /** Sets the last horizon. No longer plan is returned. */
    public Builder maxHorizon(int horizon) {
      maxHorizon = atLeast(0, horizon, "the maximum horizon");
      return this;
    }

    /** Sets by how many steps a linear search grows the horizon; 1 by default. */
    public Builder increment(int stride) {
      increment = atLeast(1, stride, "the increment");
      return this;
    }

    /** Goes on from the first plan to better ones. The result says what was proved. */
    public Builder optimize(Objective goal) {
      objective = Objects.requireNonNull(goal);
      return this;
    }

    /** Asks for up to so many plans, of which none is another with actions or idle steps added. */
    public Builder plans(int count) {
      plans = atLeast(1, count, "the number of plans");
      return this;
    }

    /** Limits the time of each solve. */
    public Builder timeLimit(Duration limit) {
      if (limit.isNegative()) {
        throw new IllegalArgumentException("the time limit must not be negative: " + limit);
      }
      boolean endless = limit.compareTo(Duration.ofNanos(Long.MAX_VALUE)) >= 0;
      timeLimitNanos = endless ? Long.MAX_VALUE : limit.toNanos();
      return this;
    }

    /**
     * Sets how many threads search side by side. The default is 1, and 2 for {@link Search#FAST} on
     * a machine with two processors or more. With one thread, one seed gives one result.
     */
    public Builder threads(int count) {
      if (count > MAX_THREADS) {
        throw new IllegalArgumentException(
            "the number of threads must be at most " + MAX_THREADS + ", not " + count);
      }
      threads = atLeast(1, count, "the number of threads");
      return this;
    }

    /** Sets the seed of the solver's choices; 0 by default. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /**
     * Sets whether a result without a plan comes with an {@link Explanation}; it does by default.
     */
    public Builder explain(boolean wanted) {
      explain = wanted;
      return this;
    }

    /** Limits the ground atoms and law instances. The default is one for each 64 bytes of heap. */
    public Builder maxGroundSize(long items) {
      if (items < 1) {
        throw new IllegalArgumentException("the ground size must be at least 1, not " + items);
      }
      maxGroundSize = items;
      return this;
    }

    /** Sets who hears of progress and of plans as they are found. */
    public Builder listener(Listener receiver) {
      listener = Objects.requireNonNull(receiver);
      return this;
    }

    /** Returns the planner. */
    public Planner build() {
      atLeast(minHorizon, maxHorizon, "the maximum horizon");
      int processors = Runtime.getRuntime().availableProcessors();
      int automatic = strategy == Query.Strategy.FAST ? Math.min(2, processors) : 1;
      return new Planner(
          new Options(
              steps,
              strategy,
              minHorizon,
              maxHorizon,
              increment,
              objective,
              plans,
              timeLimitNanos,
              threads > 0 ? threads : automatic,
              seed,
              explain,
              maxGroundSize,
              listener));
    }

    private static int atLeast(int least, int value, String what) {
      if (value < least) {
        throw new IllegalArgumentException(what + " must be at least " + least + ", not " + value);
      }
      return value;
    }
  }
}
