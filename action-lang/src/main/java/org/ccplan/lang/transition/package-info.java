/**
 * The transition system of a description, and the checks of steps and plans on top of it.
 *
 * <p>{@code World} compiles the laws. {@code Move} evaluates the actions of a step in a state and
 * gives their effects. {@code Closure} narrows a lower and an upper bound on the next state by the
 * static laws, and {@code Successors} branches on the atoms that stay open between the bounds.
 */
package org.ccplan.lang.transition;
