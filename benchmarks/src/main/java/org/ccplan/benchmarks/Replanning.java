package org.ccplan.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.ccplan.lang.Problem;
import org.ccplan.lang.State;
import org.ccplan.planner.Planner;
import org.ccplan.planner.Replanner;
import org.ccplan.planner.Result;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;

/**
 * A replan against a fresh solve, from the same states. Neither reads a file. A replanner learns
 * from each state, so it is replaced after some replans by one that has only made the first plan.
 */
@org.openjdk.jmh.annotations.State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class Replanning {
  private final Problem problem =
      Problem.read(Path.of(System.getProperty("problem", Mishaps.ROBOTS)));
  private final Planner planner = Planner.builder().build();
  private final List<State> states =
      Stream.generate(new Mishaps(problem)::next).limit(5000).toList();
  private int turn;

  /** A replanner of a bounded age. */
  @org.openjdk.jmh.annotations.State(Scope.Thread)
  public static class Aging {
    @Param({"10", "1000"})
    public int lifetime;

    private @Nullable Replanner replanner;
    private int age;

    @Setup(Level.Invocation)
    public void renew(Replanning benchmark) {
      if (age++ % lifetime == 0) {
        replanner = benchmark.planner.compile(benchmark.problem);
        replanner.solve();
      }
    }
  }

  @Benchmark
  public Result replan(Aging aging) {
    return Objects.requireNonNull(aging.replanner).solve(nextState());
  }

  @Benchmark
  public Result fromScratch() {
    return planner.solve(problem.withInitial(nextState()));
  }

  private State nextState() {
    turn = (turn + 1) % states.size();
    return states.get(turn);
  }
}
