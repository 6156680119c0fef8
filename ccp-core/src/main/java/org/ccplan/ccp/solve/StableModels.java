package org.ccplan.ccp.solve;

import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.ccplan.ccp.ground.GroundProgram;
import org.jspecify.annotations.Nullable;

/**
 * Answers queries about the stable models of a ground program, one at a time.
 *
 * <p>The program may grow between queries. What was learnt is kept as long as new rules derive only
 * new atoms, as constraints do; a new rule for an old atom makes the translation start afresh.
 */
public final class StableModels {
  /** The conflicts that plain search gets before lower bounds or symmetries are sought. */
  private static final long FIRST_BUDGET = 500;

  private final GroundProgram program;
  private final long firstBudget;
  private final int threads;
  private final long seed;
  private Portfolio solvers;
  private @Nullable Completion completion;

  /** With one thread, equal seeds give equal results. */
  public StableModels(GroundProgram program, int threads, long seed) {
    this(program, threads, seed, FIRST_BUDGET);
  }

  StableModels(GroundProgram program, int threads, long seed, long firstBudget) {
    if (threads < 1) {
      throw new IllegalArgumentException("at least one thread is needed: " + threads);
    }
    this.program = program;
    this.threads = threads;
    this.seed = seed;
    this.firstBudget = firstBudget;
    solvers = new Portfolio(threads, seed);
  }

  /**
   * Answers a query. The listener gets each model in the calling thread, and returns whether to go
   * on. The stop condition is polled in all threads.
   */
  public Answer solve(Query query, Predicate<Candidate> listener, BooleanSupplier stop) {
    for (int literal : query.assumptions()) {
      if (literal == 0 || Math.abs((long) literal) > program.atomCount()) {
        throw new IllegalArgumentException("the assumption " + literal + " is no literal");
      }
    }
    Completion current = completion;
    if (current == null || !current.canExtend()) {
      solvers = new Portfolio(threads, seed);
      current = new Completion(program, solvers);
    }
    // A translation that stops half way must not be used again.
    completion = null;
    try {
      current.extend(new Poll(stop));
    } catch (Poll.Stopped stopped) {
      return new Answer(Answer.Status.STOPPED, 0, false, new long[0], new int[0], new int[0]);
    }
    Answer answer =
        new Inquiry(program, current, solvers, query, listener, stop).answer(firstBudget);
    completion = current;
    return answer;
  }

  public Counters counters() {
    return solvers.counters(completion == null ? 0 : completion.loopAtoms());
  }
}
