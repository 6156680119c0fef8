package org.ccplan.benchmarks;

import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.Arrays;
import org.ccplan.lang.Problem;
import org.ccplan.lang.State;
import org.ccplan.planner.Planner;
import org.ccplan.planner.Replanner;
import org.ccplan.planner.Result;

/** Replans 10,000 times on one replanner, and shows time and live heap for each thousand. */
public final class Soak {
  private static final int ROUNDS = 10;
  private static final int REPLANS = 1000;

  private Soak() {}

  public static void main(String[] args) {
    Problem problem = Problem.read(Path.of(System.getProperty("problem", Mishaps.ROBOTS)));
    Replanner replanner = Planner.builder().build().compile(problem);
    try {
      soak(replanner, new Mishaps(problem));
    } finally {
      // The last reading of the heap must still count what the replanner holds.
      Reference.reachabilityFence(replanner);
    }
  }

  private static void soak(Replanner replanner, Mishaps mishaps) {
    System.out.println("replans  solved  median ms  mean ms  live heap KB");
    for (int round = 1; round <= ROUNDS; round++) {
      double[] millis = new double[REPLANS];
      int solved = 0;
      for (int i = 0; i < REPLANS; i++) {
        State state = mishaps.next();
        long start = System.nanoTime();
        solved += replanner.solve(state) instanceof Result.Solved ? 1 : 0;
        millis[i] = (System.nanoTime() - start) / 1e6;
      }
      Arrays.sort(millis);
      System.gc();
      long live = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
      System.out.printf(
          "%7d  %6d  %9.3f  %7.3f  %12d%n",
          round * REPLANS,
          solved,
          millis[REPLANS / 2],
          Arrays.stream(millis).sum() / REPLANS,
          live >> 10);
    }
  }
}
