package org.ccplan.ccp.sat;

/**
 * How a solver searches. Equal settings and equal calls give equal results.
 *
 * @param seed 0 tries fresh variables in the order of their numbers; other seeds shuffle them
 * @param decay the factor by which each conflict ages the activities of variables; stable mode ages
 *     them more slowly
 */
public record Settings(long seed, RestartPolicy restarts, PhasePolicy phases, double decay) {
  /** For formulas of which nothing is known. */
  public static final Settings DEFAULT =
      new Settings(0, RestartPolicy.ALTERNATING, PhasePolicy.TARGET, 0.95);

  /** For refutations. */
  public static final Settings FOCUSED =
      new Settings(0, RestartPolicy.FOCUSED, PhasePolicy.SAVED, 0.92);

  /** For hard satisfiable formulas. */
  public static final Settings STABLE =
      new Settings(0, RestartPolicy.STABLE, PhasePolicy.TARGET, 0.95);

  /** For huge formulas under a {@link Brancher}: no step of the search visits every variable. */
  public static final Settings GUIDED =
      new Settings(0, RestartPolicy.LUBY, PhasePolicy.SAVED, 0.95);

  /** When the search starts again from the top. */
  public enum RestartPolicy {
    /** Whenever the recent clauses have more glue than usual. */
    FOCUSED,
    /** Rarely, by the Luby sequence. */
    STABLE,
    /** Focused and stable in turn. */
    ALTERNATING,
    /** Often, by the Luby sequence. */
    LUBY
  }

  /** Which value a decision gives to its variable. */
  public enum PhasePolicy {
    /** Always the one from {@link Solver#setPhase}, which is false unless set. */
    FIXED,
    /** The last one that it had. */
    SAVED,
    /** In stable mode the one in the longest assignment without a conflict, else the last one. */
    TARGET
  }

  /** Checks the range of the decay. */
  public Settings {
    if (!(decay >= 0.5 && decay < 1)) {
      throw new IllegalArgumentException("decay must be in [0.5, 1): " + decay);
    }
  }

  /** The settings of one member of a portfolio; member 0 has the default ones. */
  public static Settings portfolio(int member, long seed) {
    Settings[] presets = {DEFAULT, FOCUSED, STABLE, GUIDED};
    return presets[member % presets.length].withSeed(seed + member);
  }

  public Settings withSeed(long newSeed) {
    return new Settings(newSeed, restarts, phases, decay);
  }
}
