package org.ccplan.planner.instantiate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.lang.model.Action;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.model.Fluent;
import org.ccplan.planner.task.Circuit;

/** The ground atoms of one instantiation, which link a task's numbers to the user's names. */
public final class Vocabulary {
  private final Description description;
  private final Universe universe;
  private final Atoms fluents;
  private final Atoms facts;
  private final Atoms actions;
  private final Map<Integer, Integer> running = new HashMap<>();

  Vocabulary(Description description) {
    this.description = description;
    universe = new Universe(description.types());
    List<String> fluentNames = new ArrayList<>();
    for (Fluent fluent : description.fluents()) {
      fluentNames.add(fluent.name());
    }
    List<String> actionNames = new ArrayList<>();
    for (Action action : description.actions()) {
      actionNames.add(action.name());
    }
    fluents = new Atoms(universe, fluentNames);
    facts = new Atoms(universe, fluentNames);
    actions = new Atoms(universe, actionNames);
    // Fluent 0 is the constant.
    fluents.addUnnamed();
  }

  public Description description() {
    return description;
  }

  public Universe universe() {
    return universe;
  }

  /** Returns the fluents that are not fixed and may be true. */
  public Atoms fluents() {
    return fluents;
  }

  /** Returns the fixed fluents that are true. */
  Atoms facts() {
    return facts;
  }

  public Atoms actions() {
    return actions;
  }

  public Fluent fluent(String name) {
    return description.fluents().get(fluents.schemaNamed(name));
  }

  Action action(String name) {
    return description.actions().get(actions.schemaNamed(name));
  }

  /** Returns the formula that says that a ground action is under way. */
  int running(int action) {
    return running.isEmpty() ? Circuit.FALSE : running.getOrDefault(action, Circuit.FALSE);
  }

  void defineRunning(int action, int formula) {
    running.put(action, formula);
  }
}
