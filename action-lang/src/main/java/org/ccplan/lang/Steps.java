package org.ccplan.lang;

/** Which sets of actions one step may hold. */
public enum Steps {
  /** Any set that has a successor. For a PDDL task this means {@link #FORALL}. */
  PARALLEL,
  /** At most one action. */
  SEQUENTIAL,
  /** A set that reaches the same state when taken one at a time in every order. */
  FORALL,
  /** A set that reaches the same state when taken one at a time in the listed order. */
  EXISTS
}
