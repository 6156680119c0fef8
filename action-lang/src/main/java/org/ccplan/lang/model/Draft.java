package org.ccplan.lang.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.lang.Diagnostic;
import org.ccplan.lang.Location;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.Steps;

/** Collects the parts of a {@link Description}. The caller vouches that they are type-checked. */
public final class Draft {
  final Map<String, List<Term.Value>> types = new LinkedHashMap<>();
  final List<Fluent> fluents = new ArrayList<>();
  final List<Action> actions = new ArrayList<>();
  final List<Law> laws = new ArrayList<>();
  final List<Formula.Literal> initial = new ArrayList<>();
  final List<Location> initialLocations = new ArrayList<>();
  final List<Goal> goals = new ArrayList<>();
  final Location origin;
  ReadOptions options = ReadOptions.defaults();
  String name = "";
  Steps steps = Steps.PARALLEL;
  boolean allowsNoOps;
  int defaultCost = 1;

  /** Starts a description whose errors, if they have no better place, are shown at the origin. */
  public Draft(Location origin) {
    this.origin = origin;
  }

  /** Sets the limits that hold for later work on the description. */
  public Draft options(ReadOptions limits) {
    options = limits.withStop(() -> false);
    return this;
  }

  public Draft name(String text) {
    name = text;
    return this;
  }

  /** Adds a type with all its members, each once. */
  public Draft type(String type, Collection<? extends Term.Value> members) {
    types.put(type, List.copyOf(members));
    return this;
  }

  public Draft fluent(Fluent fluent) {
    fluents.add(fluent);
    return this;
  }

  public Draft action(Action action) {
    actions.add(action);
    return this;
  }

  public Draft law(Law law) {
    laws.add(law);
    return this;
  }

  /** Lists a literal, whose arguments are values of their types, for the initial state. */
  public Draft initial(Formula.Literal literal, Location location) {
    initial.add(literal);
    initialLocations.add(location);
    return this;
  }

  public Draft goal(Goal goal) {
    goals.add(goal);
    return this;
  }

  public Draft steps(Steps kind) {
    steps = kind;
    return this;
  }

  public Draft allowsNoOps(boolean allowed) {
    allowsNoOps = allowed;
    return this;
  }

  public Draft defaultCost(int cost) {
    defaultCost = cost;
    return this;
  }

  public Description build(List<Diagnostic> warnings) {
    return new Description(this, warnings);
  }
}
