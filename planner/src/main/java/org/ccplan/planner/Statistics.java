package org.ccplan.planner;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a solve took. The entries are for people and benchmarks, and later releases may add more.
 */
public final class Statistics {
  private final Map<String, Long> counts;
  private final Map<String, Duration> times;

  Statistics(Map<String, Long> counts, Map<String, Duration> times) {
    this.counts = Collections.unmodifiableMap(new LinkedHashMap<>(counts));
    this.times = Collections.unmodifiableMap(new LinkedHashMap<>(times));
  }

  /**
   * Returns {@code fluents} and {@code actions} after pruning, {@code variablesPerStep} and {@code
   * sizePerStep} of the step formula, the last {@code horizon}, the solver's {@code conflicts} and
   * {@code decisions}, and the {@code states} that were visited one by one.
   */
  public Map<String, Long> counts() {
    return counts;
  }

  /**
   * Returns the time for {@code grounding}, for {@code encoding} (invariants, the step formula and
   * its copies, summed over threads), for {@code validation}, and the {@code total}.
   */
  public Map<String, Duration> times() {
    return times;
  }

  @Override
  public String toString() {
    return counts + " " + times;
  }
}
