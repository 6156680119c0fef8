package org.ccplan.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ccplan.ccp.Engine;
import org.ccplan.ccp.Program;
import org.ccplan.ccp.input.LimitReachedException;
import org.ccplan.lang.LimitException;
import org.ccplan.lang.Problem;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.Source;
import org.ccplan.planner.Planner;
import org.ccplan.planner.Search;

/**
 * How long work goes on after an interrupt or a time limit. Each job is stopped after a range of
 * delays, and the phase is read off its stack at that moment. Collector pauses count.
 */
public final class Stopping {
  /** Work that takes a time limit. */
  private record Job(String name, Consumer<Duration> work) {}

  private static final Duration NO_LIMIT = Duration.ofDays(1);
  private static final double FIRST_MILLIS = 10;
  private static final double LAST_MILLIS = 3000;
  private static final double GROWTH = 1.5;

  /** Parts of class names, each with its phase. The first that is on a stack decides. */
  private static final List<Map.Entry<String, String>> PHASES =
      List.of(
          Map.entry("lang.Loader", "parsing"),
          Map.entry("ccp.Program$Reader", "parsing"),
          Map.entry(".grounder.", "grounding"),
          Map.entry(".instantiate.", "grounding"),
          Map.entry("sat.Solver", "search"),
          Map.entry(".encode.", "preprocessing"),
          Map.entry("task.Invariants", "preprocessing"),
          Map.entry("Preparation", "preprocessing"),
          Map.entry("solve.StableModels", "preprocessing"));

  private Stopping() {}

  public static void main(String[] args) throws InterruptedException, IOException {
    System.out.println("job            phase          stopped by  runs  mean ms  worst ms");
    for (Job job : jobs()) {
      Map<String, DoubleSummaryStatistics> delays = new TreeMap<>();
      stop(job, 500, false, new TreeMap<>());
      for (double millis = FIRST_MILLIS; millis <= LAST_MILLIS; millis *= GROWTH) {
        stop(job, (long) millis, true, delays);
        stop(job, (long) millis, false, delays);
      }
      delays.forEach(
          (key, seen) ->
              System.out.printf(
                  "%-14s %s  %4d  %7.1f  %8.1f%n",
                  job.name(), key, seen.getCount(), seen.getAverage(), seen.getMax()));
    }
  }

  private static void stop(
      Job job, long millis, boolean interrupt, Map<String, DoubleSummaryStatistics> delays)
      throws InterruptedException {
    System.gc();
    AtomicLong end = new AtomicLong();
    Thread worker =
        new Thread(
            () -> {
              try {
                job.work().accept(interrupt ? NO_LIMIT : Duration.ofMillis(millis));
                end.set(System.nanoTime());
              } catch (LimitException | LimitReachedException stopped) {
                end.set(System.nanoTime());
              }
            });
    long due = System.nanoTime() + millis * 1_000_000;
    worker.start();
    worker.join(millis - 2);
    StackTraceElement[] stack = worker.getStackTrace();
    if (interrupt) {
      due = System.nanoTime();
      worker.interrupt();
    }
    worker.join();
    if (end.get() == 0) {
      throw new IllegalStateException(job.name() + " failed");
    } else if (stack.length > 0 && end.get() >= due) {
      String key =
          String.format("%-14s %-10s", phase(stack), interrupt ? "interrupt" : "time limit");
      delays
          .computeIfAbsent(key, absent -> new DoubleSummaryStatistics())
          .accept((end.get() - due) / 1e6);
    }
  }

  private static String phase(StackTraceElement[] stack) {
    for (Map.Entry<String, String> phase : PHASES) {
      for (StackTraceElement frame : stack) {
        if (frame.getClassName().contains(phase.getKey())) {
          return phase.getValue();
        }
      }
    }
    return "search";
  }

  private static List<Job> jobs() throws IOException {
    List<Job> jobs = new ArrayList<>();
    String domain = Files.readString(Path.of("domains/blocks/domain.yaml"));
    jobs.add(reading("read YAML", domain, tower(100_000)));
    jobs.add(
        reading(
            "read PDDL",
            "(define (domain d) (:predicates (next ?a ?b)))",
            "(define (problem p) (:domain d) (:objects "
                + repeat(300_000, i -> "o" + i + " ")
                + ") (:init "
                + repeat(299_999, i -> "(next o" + i + " o" + (i + 1) + ")\n")
                + ") (:goal (next o1 o2)))"));
    String facts = repeat(500_000, i -> "edge(" + i + "," + (i + 1) + ").\n");
    jobs.add(new Job("read ASP", limit -> Program.reader().timeLimit(limit).parse(facts)));
    jobs.add(planning("30 blocks", Problem.parse(domain, tower(30)), Search.LINEAR));
    jobs.add(planning("80 blocks", Problem.parse(domain, tower(80)), Search.LINEAR));
    jobs.add(planning("80 blocks fast", Problem.parse(domain, tower(80)), Search.FAST));
    Program pigeons =
        Program.parse(
            "p(1..700). h(1..699). 1 { in(P,H) : h(H) } 1 :- p(P). :- h(H), 2 { in(P,H) : p(P) }.");
    jobs.add(
        new Job("700 pigeons", limit -> Engine.builder().timeLimit(limit).build().count(pigeons)));
    return jobs;
  }

  private static Job reading(String name, String domain, String instance) {
    List<Source> sources = List.of(Source.of("domain", domain), Source.of("instance", instance));
    return new Job(
        name,
        limit -> {
          long due = System.nanoTime() + limit.toNanos();
          Problem.load(
              sources, ReadOptions.defaults().withStop(() -> System.nanoTime() - due >= 0));
        });
  }

  private static Job planning(String name, Problem problem, Search search) {
    return new Job(
        name, limit -> Planner.builder().search(search).timeLimit(limit).build().solve(problem));
  }

  /** A tower whose bottom block must go on top, so that every block moves twice. */
  private static String tower(int blocks) {
    return "types:\n  block:\n"
        + repeat(blocks, i -> "    - b" + i + "\n")
        + "initial:\n  - on(b1, table)\n"
        + repeat(blocks - 1, i -> "  - on(b" + (i + 1) + ", b" + i + ")\n")
        + "goal:\n  - on(b1, b"
        + blocks
        + ")\n"
        + repeat(blocks - 2, i -> "  - on(b" + (i + 2) + ", b" + (i + 1) + ")\n");
  }

  private static String repeat(int times, IntFunction<String> line) {
    return IntStream.rangeClosed(1, times).mapToObj(line).collect(Collectors.joining());
  }
}
