package org.ccplan.lang;

import java.util.ArrayList;
import java.util.List;

/** An order for each step of a plan, or the step that has none. */
public sealed interface Linearization {
  /**
   * Every step has an order.
   *
   * @param plan the same steps, each listed in an order that works
   */
  record Ordered(Plan plan) implements Linearization {
    /** Returns the plan with each action in a step of its own. Waiting steps stay. */
    public Plan sequential() {
      List<List<Atom>> steps = new ArrayList<>();
      for (List<Atom> step : plan.steps()) {
        if (step.isEmpty()) {
          steps.add(step);
        }
        for (Atom action : step) {
          steps.add(List.of(action));
        }
      }
      return new Plan(steps);
    }
  }

  /**
   * A step has no order, or the plan is not valid at all.
   *
   * @param step that step, from 1
   * @param fault why; its kind is {@link Fault.Kind#ORDER} if only the order is at fault
   */
  record Unordered(int step, Fault fault) implements Linearization {}
}
