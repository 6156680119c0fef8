package org.ccplan.lang;

import java.util.List;

/** Whether one step can be taken in a state. */
public sealed interface StepCheck {
  /**
   * It can.
   *
   * @param successor a state that it leads to
   */
  record Fine(State successor) implements StepCheck {}

  /**
   * It leads to no state.
   *
   * @param fault why
   */
  record NoSuccessor(Fault fault) implements StepCheck {}

  /**
   * It leads to a state, but not one at a time in an order that its kind asks for.
   *
   * @param order an order that fails
   * @param fault why it does
   */
  record HarmfulOrder(List<Atom> order, Fault fault) implements StepCheck {
    /** Copies the order. */
    public HarmfulOrder {
      order = List.copyOf(order);
    }
  }

  /** There were too many orders or successors to try. */
  record Undecided() implements StepCheck {}
}
