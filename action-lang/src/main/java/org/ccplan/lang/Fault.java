package org.ccplan.lang;

import java.util.Optional;

/**
 * Why a step or a plan fails.
 *
 * @param kind the sort of failure
 * @param message what is wrong, in the problem's own names
 * @param action the action at fault, if one stands out
 * @param literal the literal or condition at fault
 * @param law the law or goal at fault, as it was written
 * @param location where that law or goal was written
 */
public record Fault(
    Kind kind,
    String message,
    Optional<Atom> action,
    Optional<String> literal,
    Optional<String> law,
    Optional<Location> location) {

  /** The sort of failure. */
  public enum Kind {
    /** An atom is not an action of the problem. */
    UNKNOWN_ACTION,
    /** An action is not executable, is forbidden, is running, or has an effect out of type. */
    NOT_EXECUTABLE,
    /** None of an action's effects has a condition that holds. */
    NO_EFFECT,
    /** Effects contradict each other or the static laws. */
    CONFLICT,
    /** The next state would satisfy a {@code false if} law. */
    CONSTRAINT,
    /** A sequential step has several actions. */
    TOO_MANY_ACTIONS,
    /** The step has a successor, but its actions do not reach it one at a time. */
    ORDER,
    /** The goal does not hold at the end. */
    GOAL,
    /** The plan ends while an action is running. */
    STILL_RUNNING
  }

  /** Returns the message, followed by the place of the law if there is one. */
  @Override
  public String toString() {
    return location.isPresent() ? message + " (" + location.get() + ")" : message;
  }
}
