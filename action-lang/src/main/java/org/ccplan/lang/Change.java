package org.ccplan.lang;

import java.util.Optional;

/**
 * A fluent that a step changes.
 *
 * @param fluent the fluent
 * @param value its new value
 * @param cause what changed it
 * @param action the action whose effect it is
 * @param law the dynamic or static law that caused it, as it was written
 * @param location where that law was written
 */
public record Change(
    Atom fluent,
    boolean value,
    Cause cause,
    Optional<Atom> action,
    Optional<String> law,
    Optional<Location> location) {

  /** What changes a fluent. */
  public enum Cause {
    /** The effect of an action that ends in this step. */
    EFFECT,
    /** A static law. */
    STATIC_LAW,
    /** It fell back to its default. */
    DEFAULT,
    /** Nothing: it is free. */
    FREE
  }
}
