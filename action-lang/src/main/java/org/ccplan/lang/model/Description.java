package org.ccplan.lang.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.lang.Diagnostic;
import org.ccplan.lang.Location;
import org.ccplan.lang.Problem;
import org.ccplan.lang.Steps;

/** An action description with its initial state and goal: the one implementation of a problem. */
public final class Description implements Problem {
  private final String name;
  private final Location origin;
  private final Map<String, List<Term.Value>> types;
  private final List<Fluent> fluents;
  private final List<Action> actions;
  private final List<Law> laws;
  private final List<Formula.Literal> initial;
  private final List<Location> initialLocations;
  private final List<Goal> goals;
  private final Steps steps;
  private final boolean allowsNoOps;
  private final int defaultCost;
  private final List<Diagnostic> warnings;

  Description(Draft draft, List<Diagnostic> warnings) {
    name = draft.name;
    origin = draft.origin;
    types = Collections.unmodifiableMap(new LinkedHashMap<>(draft.types));
    fluents = List.copyOf(draft.fluents);
    actions = List.copyOf(draft.actions);
    laws = List.copyOf(draft.laws);
    initial = List.copyOf(draft.initial);
    initialLocations = List.copyOf(draft.initialLocations);
    goals = List.copyOf(draft.goals);
    steps = draft.steps;
    allowsNoOps = draft.allowsNoOps;
    defaultCost = draft.defaultCost;
    this.warnings = List.copyOf(warnings);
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
    return initial;
  }

  /** Returns the place of each literal of {@link #initial()}. */
  public List<Location> initialLocations() {
    return initialLocations;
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
