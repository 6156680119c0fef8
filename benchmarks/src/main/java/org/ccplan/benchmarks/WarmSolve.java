package org.ccplan.benchmarks;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.ccplan.lang.Problem;
import org.ccplan.planner.Planner;
import org.ccplan.planner.Result;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The Sussman anomaly in a warm JVM. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class WarmSolve {
  private static final Path FILE = Path.of("benchmarks/sussman.yaml");

  private final Planner planner = Planner.builder().build();
  private final Problem problem = Problem.read(FILE);

  @Benchmark
  public Result.Solved solve() {
    return (Result.Solved) planner.solve(problem);
  }

  @Benchmark
  public Result.Solved readAndSolve() {
    return (Result.Solved) planner.solve(Problem.read(FILE));
  }
}
