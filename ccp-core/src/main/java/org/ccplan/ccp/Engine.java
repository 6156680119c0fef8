package org.ccplan.ccp;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ccplan.ccp.ground.AspifWriter;
import org.ccplan.ccp.ground.GroundProgram;
import org.ccplan.ccp.ground.SmodelsWriter;
import org.ccplan.ccp.ground.TextWriter;
import org.ccplan.ccp.grounder.Grounding;
import org.ccplan.ccp.input.Diagnostic;
import org.ccplan.ccp.input.LimitReachedException;
import org.ccplan.ccp.input.ProgramException;
import org.ccplan.ccp.solve.Query;
import org.ccplan.ccp.solve.StableModels;
import org.jspecify.annotations.Nullable;

/**
 * Grounds and solves programs. It is immutable, and threads may share it. The time limit holds for
 * each call, and an interrupt ends a call like a time limit, leaving the thread's flag set.
 *
 * <p>Grounding throws {@link ProgramException} on integer overflow, and if a function fails.
 */
public final class Engine {
  private final long models;
  private final Reasoning reasoning;
  private final @Nullable Duration timeLimit;
  private final int threads;
  private final long seed;
  private final Consumer<Diagnostic> warnings;

  private Engine(Builder builder) {
    models = builder.models;
    reasoning = builder.reasoning;
    timeLimit = builder.timeLimit;
    threads = builder.threads;
    seed = builder.seed;
    warnings = builder.warnings;
  }

  /** Returns a builder whose defaults are one model, one thread and no time limit. */
  public static Builder builder() {
    return new Builder();
  }

  /** Solves a program and keeps its models. A limit gives {@link Status#LIMIT}. */
  public Answer solve(Program program) {
    return solve(program, true, null);
  }

  /** Solves a program, and hands each model to the listener in the calling thread. */
  public Answer solve(Program program, Consumer<Model> listener) {
    return solve(program, true, listener);
  }

  /** Solves a program without building its models. */
  public Answer count(Program program) {
    return solve(program, false, null);
  }

  private Answer solve(Program program, boolean builds, @Nullable Consumer<Model> listener) {
    Deadline deadline = deadline();
    Search search = new Search(program.conventions(), deadline, builds, listener);
    try {
      Grounding grounding = program.ground(deadline, warnings);
      Query query =
          Query.of(mode(program, grounding), models < 0 ? program.conventions().models() : models);
      return new Answer(search, search.run(grounding, solver(grounding), query), null, List.of());
    } catch (LimitReachedException limit) {
      return search.stopped(limit);
    }
  }

  private Query.Mode mode(Program program, Grounding grounding) {
    return switch (reasoning) {
      case BRAVE -> Query.Mode.BRAVE;
      case CAUTIOUS -> Query.Mode.CAUTIOUS;
      case OPTIMAL_MODELS -> Query.Mode.OPTIMAL_MODELS;
      case MODELS -> program.isQuery() ? Query.Mode.CAUTIOUS : bestOf(grounding);
    };
  }

  static Query.Mode bestOf(Grounding grounding) {
    return grounding.program().minimizes().isEmpty() ? Query.Mode.MODELS : Query.Mode.OPTIMUM;
  }

  /**
   * Writes the ground program. Nothing is written unless grounding succeeds.
   *
   * @throws LimitReachedException if a limit is reached
   * @throws IOException if the output fails
   */
  public void ground(Program program, GroundFormat format, Appendable out) throws IOException {
    Deadline deadline = deadline();
    GroundProgram ground = program.ground(deadline, warnings).program();
    try {
      switch (format) {
        case TEXT -> TextWriter.write(ground, out, deadline);
        case SMODELS -> SmodelsWriter.write(ground, out, deadline);
        case ASPIF -> AspifWriter.write(ground, out, deadline);
      }
    } catch (CancellationException stopped) {
      throw deadline.reached();
    }
  }

  /**
   * Grounds a program once, for many questions.
   *
   * @throws LimitReachedException if grounding reaches a limit
   */
  public Oracle oracle(Program program) {
    return oracle(program, deadline());
  }

  private Oracle oracle(Program program, Deadline deadline) {
    Grounding grounding = program.ground(deadline, warnings);
    return new Oracle(this, program.conventions(), grounding, solver(grounding));
  }

  /**
   * The two-program construction, for problems one level above NP: finds a model of the generator
   * whose tester has no model. Each set of shown atoms is tested once.
   *
   * @param tester returns the program whose models are the counterexamples to a candidate
   * @return the model, or none if it is proved that every candidate has a counterexample
   * @throws LimitReachedException if a limit is reached; the time limit covers all rounds together
   */
  public Optional<Model> findUnrefuted(Program generator, Function<Model, Program> tester) {
    Deadline deadline = deadline();
    Oracle candidates = oracle(generator, deadline);
    Optional<Model> candidate = candidates.find(deadline);
    while (candidate.isPresent()
        && oracle(tester.apply(candidate.get()), deadline).find(deadline).isPresent()) {
      candidates.exclude(candidate.get());
      candidate = candidates.find(deadline);
    }
    return candidate;
  }

  Deadline deadline() {
    return new Deadline(timeLimit);
  }

  private StableModels solver(Grounding grounding) {
    return new StableModels(grounding.program(), threads, seed);
  }

  /** Collects the settings of an engine. */
  public static final class Builder {
    private long models = -1;
    private Reasoning reasoning = Reasoning.MODELS;
    private @Nullable Duration timeLimit;
    private int threads = 1;
    private long seed;
    private Consumer<Diagnostic> warnings = warning -> {};

    private Builder() {}

    /** Sets how many models to find, 0 for all. The default is the program's own wish, or one. */
    public Builder models(long count) {
      if (count < 0) {
        throw new IllegalArgumentException("the number of models cannot be negative: " + count);
      }
      models = count;
      return this;
    }

    /** Sets what to compute. */
    public Builder reasoning(Reasoning mode) {
      reasoning = mode;
      return this;
    }

    /** Limits the time of each call, grounding included. */
    public Builder timeLimit(Duration limit) {
      timeLimit = Deadline.checked(limit);
      return this;
    }

    /** Sets how many threads search. With one, a seed always gives the same result. */
    public Builder threads(int count) {
      if (count < 1) {
        throw new IllegalArgumentException("at least one thread is needed: " + count);
      }
      threads = count;
      return this;
    }

    /** Sets the seed of the search. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** Sets who hears the warnings of grounding, such as a division by zero. */
    public Builder warnings(Consumer<Diagnostic> listener) {
      warnings = listener;
      return this;
    }

    /** Returns the engine. */
    public Engine build() {
      return new Engine(this);
    }
  }
}
