package org.ccplan.lang;

import java.util.ArrayList;
import java.util.List;

/**
 * A list of steps, each a list of the actions that start in it. An empty step waits.
 *
 * @param steps the steps; the order within one matters only for {@link Steps#EXISTS}
 */
public record Plan(List<List<Atom>> steps) {
  /** Copies the steps. */
  public Plan {
    List<List<Atom>> copies = new ArrayList<>();
    for (List<Atom> step : steps) {
      copies.add(List.copyOf(step));
    }
    steps = List.copyOf(copies);
  }

  /** Returns the number of steps. */
  public int length() {
    return steps.size();
  }

  /** Returns the actions of all steps, in order. */
  public List<Atom> actions() {
    List<Atom> actions = new ArrayList<>();
    for (List<Atom> step : steps) {
      actions.addAll(step);
    }
    return List.copyOf(actions);
  }

  /** Returns what remains of the plan when its first {@code taken} steps are done. */
  public Plan after(int taken) {
    return new Plan(steps.subList(taken, steps.size()));
  }
}
