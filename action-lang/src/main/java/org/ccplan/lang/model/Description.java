package org.ccplan.lang.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ccplan.lang.Diagnostic;
import org.ccplan.lang.Location;
import org.ccplan.lang.Problem;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.State;
import org.ccplan.lang.Steps;

/** An action description with its initial state and goal: the one implementation of a problem. */
public final class Description implements Problem {
  /** Literals with their places. */
  private record Listed(List<Formula.Literal> literals, List<Location> locations) {}

  /** The initial state, and its literals, which a state that is given yields only on demand. */
  private record Start(Supplier<Listed> listed, Cache cache) {}

  private final String name;
  private final Location origin;
  private final Map<String, List<Term.Value>> types;
  private final List<Fluent> fluents;
  private final List<Action> actions;
  private final List<Law> laws;
  private final Start start;
  private final List<Goal> goals;
  private final Steps steps;
  private final boolean allowsNoOps;
  private final int defaultCost;
  private final List<Diagnostic> warnings;
  private final ReadOptions options;
  private final Cache domainCache;

  Description(Draft draft, List<Diagnostic> warnings) {
    name = draft.name;
    origin = draft.origin;
    types = Collections.unmodifiableMap(new LinkedHashMap<>(draft.types));
    fluents = List.copyOf(draft.fluents);
    actions = List.copyOf(draft.actions);
    laws = List.copyOf(draft.laws);
    Listed listed = new Listed(List.copyOf(draft.initial), List.copyOf(draft.initialLocations));
    start = new Start(() -> listed, new Cache());
    goals = List.copyOf(draft.goals);
    steps = draft.steps;
    allowsNoOps = draft.allowsNoOps;
    defaultCost = draft.defaultCost;
    this.warnings = List.copyOf(warnings);
    options = draft.options;
    domainCache = new Cache();
  }

  private Description(Description domain, Start start, List<Goal> goals) {
    name = domain.name;
    origin = domain.origin;
    types = domain.types;
    fluents = domain.fluents;
    actions = domain.actions;
    laws = domain.laws;
    this.start = start;
    this.goals = List.copyOf(goals);
    steps = domain.steps;
    allowsNoOps = domain.allowsNoOps;
    defaultCost = domain.defaultCost;
    warnings = domain.warnings;
    options = domain.options;
    domainCache = domain.domainCache;
  }

  /** Returns the same domain and start with other goals. */
  public Description withGoals(List<Goal> others) {
    return new Description(this, start, others);
  }

  /** Returns the same domain and goals from a state of this domain, which the literals list. */
  public Description withStart(State state, Supplier<List<Formula.Literal>> literals) {
    // The supplier must not capture this description, or each would keep all earlier ones alive.
    Location place = origin;
    Supplier<Listed> listed =
        () -> {
          List<Formula.Literal> all = literals.get();
          return new Listed(all, Collections.nCopies(all.size(), place));
        };
    Cache cache = new Cache();
    cache.get(State.class, () -> state);
    return new Description(this, new Start(listed, cache), goals);
  }

  /** Returns what is computed from the types, declarations and laws alone. */
  public Cache domainCache() {
    return domainCache;
  }

  /** Returns what is computed from the domain and the initial state. */
  public Cache startCache() {
    return start.cache();
  }

  /** Returns the limits with which it was read. */
  public ReadOptions options() {
    return options;
  }

  @Override
  public String name() {
    return name;
  }

  /** Returns the place for errors that have no better one. */
  public Location origin() {
    return origin;
  }

  /** Returns each type's members, those of the types that it names included. */
  public Map<String, List<Term.Value>> types() {
    return types;
  }

  public List<Fluent> fluents() {
    return fluents;
  }

  public List<Action> actions() {
    return actions;
  }

  public List<Law> laws() {
    return laws;
  }

  /** Returns the ground literals that are listed for the initial state, before its closure. */
  public List<Formula.Literal> initial() {
    return start.cache().get(Listed.class, start.listed()).literals();
  }

  /** Returns the place of each literal of {@link #initial()}. */
  public List<Location> initialLocations() {
    return start.cache().get(Listed.class, start.listed()).locations();
  }

  public List<Goal> goals() {
    return goals;
  }

  /** Tells whether, as in PDDL, an action needs no active effect and parallel means forall. */
  public boolean allowsNoOps() {
    return allowsNoOps;
  }

  /** Returns the cost of an action to which no {@code costs} law applies. */
  public int defaultCost() {
    return defaultCost;
  }

  @Override
  public Steps defaultSteps() {
    return steps;
  }

  @Override
  public boolean hasGoal() {
    return !goals.isEmpty();
  }

  @Override
  public List<Diagnostic> warnings() {
    return warnings;
  }
}
