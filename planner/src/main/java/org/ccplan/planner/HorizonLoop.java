package org.ccplan.planner;

import java.time.Duration;
import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.ccplan.ccp.Answer;
import org.ccplan.ccp.Engine;
import org.ccplan.ccp.Model;
import org.ccplan.ccp.Program;
import org.ccplan.ccp.Status;
import org.ccplan.ccp.input.Diagnostic;
import org.ccplan.ccp.input.LimitReachedException;
import org.jspecify.annotations.Nullable;

/**
 * Runs an encoding of your own for growing values of its horizon constant, until one has a model.
 * Each horizon is ground and solved afresh, so the encoding may use the constant in any way. No
 * number of failed horizons proves that there is no plan. A loop is immutable.
 */
public final class HorizonLoop {
  /** How a loop ended. */
  public sealed interface Outcome {}

  /**
   * The first horizon that has a model.
   *
   * @param horizon the value of the constant
   * @param model a model; the best one found if the encoding optimises
   * @param complete false if a limit cut the optimisation short
   */
  public record Found(int horizon, Model model, boolean complete) implements Outcome {}

  /**
   * A limit came before any model.
   *
   * @param limit which one
   * @param reason the same in words
   * @param noModelAt the last horizon that was proved to have no model
   */
  public record Stopped(Limit limit, String reason, OptionalInt noModelAt) implements Outcome {}

  private final String constant;
  private final int minHorizon;
  private final int maxHorizon;
  private final int increment;
  private final @Nullable Duration timeLimit;
  private final int threads;
  private final long seed;
  private final Consumer<Diagnostic> warnings;
  private final IntConsumer refutations;

  private HorizonLoop(Builder builder) {
    constant = builder.constant;
    minHorizon = builder.minHorizon;
    maxHorizon = builder.maxHorizon;
    increment = builder.increment;
    timeLimit = builder.timeLimit;
    threads = builder.threads;
    seed = builder.seed;
    warnings = builder.warnings;
    refutations = builder.refutations;
  }

  /** Starts a loop over the values 0, 1, 2 and so on of the constant with this name. */
  public static Builder over(String constant) {
    return new Builder(constant);
  }

  /**
   * Tries the horizons in turn. An interrupt ends the loop as a limit does.
   *
   * @throws IllegalArgumentException if the encoding does not use the constant
   * @throws org.ccplan.ccp.input.ProgramException if a horizon makes the encoding wrong
   */
  public Outcome solve(Program encoding) {
    long start = System.nanoTime();
    Set<String> warned = new HashSet<>();
    OptionalInt refuted = OptionalInt.empty();
    try {
      requireConstant(encoding);
      int horizon = minHorizon;
      while (true) {
        Program program = encoding.withConstant(constant, horizon);
        Answer answer = engine(start, warned).solve(program, model -> {});
        if (answer.last().isPresent()) {
          return new Found(horizon, answer.last().get(), answer.status() != Status.LIMIT);
        } else if (answer.status() == Status.LIMIT) {
          return new Stopped(limit(start), answer.reason().orElseThrow(), refuted);
        }
        refuted = OptionalInt.of(horizon);
        refutations.accept(horizon);
        if (horizon == maxHorizon) {
          return new Stopped(
              Limit.HORIZON, "no horizon tried up to " + horizon + " has a model", refuted);
        }
        horizon = (int) Math.min(maxHorizon, (long) horizon + increment);
      }
    } catch (LimitReachedException limit) {
      Limit kind = limit.kind() == LimitReachedException.Kind.TIME ? Limit.TIME : Limit.SIZE;
      return new Stopped(
          isInterrupted() ? Limit.CANCELLED : kind, String.valueOf(limit.getMessage()), refuted);
    }
  }

  /** With a misspelt constant every horizon would be the same program. */
  private void requireConstant(Program encoding) {
    if (encoding
        .withConstant(constant, 1)
        .translate()
        .equals(encoding.withConstant(constant, 2).translate())) {
      throw new IllegalArgumentException(
          "the program does not use the constant '" + constant + "'");
    }
  }

  private Engine engine(long start, Set<String> warned) {
    Engine.Builder engine = Engine.builder().models(1).threads(threads).seed(seed);
    engine.warnings(
        warning -> {
          if (warned.add(warning.render())) {
            warnings.accept(warning);
          }
        });
    if (timeLimit != null) {
      Duration left = timeLimit.minusNanos(System.nanoTime() - start);
      engine.timeLimit(left.isNegative() ? Duration.ZERO : left);
    }
    return engine.build();
  }

  private Limit limit(long start) {
    if (isInterrupted()) {
      return Limit.CANCELLED;
    }
    boolean late =
        timeLimit != null && Duration.ofNanos(System.nanoTime() - start).compareTo(timeLimit) >= 0;
    return late ? Limit.TIME : Limit.SIZE;
  }

  private static boolean isInterrupted() {
    return Thread.currentThread().isInterrupted();
  }

  /** Collects the settings of a loop. A value out of range is an IllegalArgumentException. */
  public static final class Builder {
    private final String constant;
    private int minHorizon;
    private int maxHorizon = Integer.MAX_VALUE;
    private int increment = 1;
    private @Nullable Duration timeLimit;
    private int threads = 1;
    private long seed;
    private Consumer<Diagnostic> warnings = warning -> {};
    private IntConsumer refutations = horizon -> {};

    private Builder(String constant) {
      this.constant = constant;
    }

    /** Sets the first horizon. */
    public Builder minHorizon(int horizon) {
      minHorizon = atLeast(0, horizon, "a horizon");
      return this;
    }

    /** Sets the last horizon, which is tried even if the increment would pass over it. */
    public Builder maxHorizon(int horizon) {
      maxHorizon = atLeast(0, horizon, "a horizon");
      return this;
    }

    /** Sets the distance between horizons. */
    public Builder increment(int stride) {
      increment = atLeast(1, stride, "the increment");
      return this;
    }

    /** Limits the time for all horizons together. */
    public Builder timeLimit(Duration limit) {
      if (limit.isNegative()) {
        throw new IllegalArgumentException("a time limit cannot be negative: " + limit);
      }
      timeLimit = limit;
      return this;
    }

    /** Sets how many threads search each horizon. The default is one. */
    public Builder threads(int count) {
      threads = atLeast(1, count, "the number of threads");
      return this;
    }

    /** Sets the seed of the search. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** Sets who hears the warnings of grounding, each once. */
    public Builder warnings(Consumer<Diagnostic> listener) {
      warnings = listener;
      return this;
    }

    /** Sets who hears of each horizon that has no model. */
    public Builder refutations(IntConsumer listener) {
      refutations = listener;
      return this;
    }

    /** Returns the loop. */
    public HorizonLoop build() {
      atLeast(minHorizon, maxHorizon, "the last horizon");
      return new HorizonLoop(this);
    }

    private static int atLeast(int least, int value, String subject) {
      if (value < least) {
        throw new IllegalArgumentException(
            subject + " must be at least " + least + ", not " + value);
      }
      return value;
    }
  }
}
