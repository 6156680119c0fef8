package org.ccplan.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.ccplan.lang.Problem;
import org.ccplan.lang.State;
import org.ccplan.planner.Planner;
import org.ccplan.planner.Replanner;
import org.ccplan.planner.Result;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;

/** A replan against a fresh solve, from the same states. Neither reads a file. */
@org.openjdk.jmh.annotations.State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class Replanning {
  private final Problem problem =
      Problem.read(Path.of(System.getProperty("problem", Mishaps.ROBOTS)));
  private final Planner planner = Planner.builder().build();
  private final Replanner replanner = planner.compile(problem);
  private final List<State> states =
      Stream.generate(new Mishaps(problem)::next).limit(5000).toList();
  private int turn;

  @Benchmark
  public Result replan() {
    return replanner.solve(nextState());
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
