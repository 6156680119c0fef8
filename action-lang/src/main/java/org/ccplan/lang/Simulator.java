package org.ccplan.lang;

import java.util.Collection;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.transition.Dynamics;
import org.ccplan.lang.transition.Exploration;
import org.ccplan.lang.transition.PlanCheck;

/**
 * The transition system of a problem: what can be done in a state, and what follows. Threads may
 * share one. Every method throws a {@link LimitException} on an interrupt or when the stop
 * condition holds.
 */
public final class Simulator {
  private final Dynamics dynamics;

  private Simulator(Dynamics dynamics) {
    this.dynamics = dynamics;
  }

  /** Returns the simulator of a problem. */
  public static Simulator of(Problem problem) {
    return of(problem, () -> false);
  }

  /** Returns a simulator that polls a stop condition while it works. */
  public static Simulator of(Problem problem, BooleanSupplier stop) {
    return new Simulator(new Dynamics((Description) problem, stop));
  }

  /**
   * Returns the actions that can start in a state. Every step with a successor is a subset of them,
   * but static laws may still rule out any of them, or allow it only along with others.
   */
  public List<Atom> possibleActions(State state) {
    return dynamics.possibleActions(state);
  }

  /** Returns all states that a set of actions, taken at once, can lead to. */
  public List<State> successors(State state, List<Atom> step) {
    return dynamics.successors(state, step, Steps.PARALLEL);
  }

  /**
   * Returns those successors that a kind of step admits.
   *
   * @throws LimitException if there are too many orders to try
   */
  public List<State> successors(State state, List<Atom> step, Steps kind) {
    return dynamics.successors(state, step, dynamics.resolve(kind));
  }

  /** Tells whether the goal holds and nothing is running. */
  public boolean isGoal(State state) {
    return dynamics.isGoal(state);
  }

  /**
   * Returns the cost of an action.
   *
   * @throws IllegalArgumentException if the atom is not an action
   * @throws InputException if the laws give it a negative cost, or two
   */
  public long cost(Atom action) {
    return dynamics.cost(action);
  }

  /** Returns the steps that an action takes. It throws as {@link #cost} does. */
  public int duration(Atom action) {
    return dynamics.duration(action);
  }

  /** Checks whether a step of some kind can be taken in a state, and if not, says why. */
  public StepCheck checkStep(State state, List<Atom> step, Steps kind) {
    return dynamics.check(state, step, kind, null);
  }

  /** Checks whether a step of some kind can lead from a state to a given one. */
  public StepCheck checkStep(State state, List<Atom> step, Steps kind, State target) {
    return dynamics.check(state, step, kind, target);
  }

  /**
   * Finds for each step of a plan an order in which its actions, one at a time, reach its state.
   *
   * @throws LimitException if there are too many orders to try
   */
  public Linearization linearize(Plan plan) {
    return new PlanCheck(dynamics, plan, Steps.PARALLEL, List.of()).linearize();
  }

  /**
   * Returns the state in which some fluents are true and nothing is running. Fixed fluents keep
   * their values. Any other fluent that is not listed is false, even if its default is true, unless
   * the static laws cause it.
   *
   * @throws InputException if the laws allow no such state, or several
   */
  public State observe(Collection<Atom> trueFluents) {
    return observe(trueFluents, List.of());
  }

  /** Returns an observed state in which some actions are under way. */
  public State observe(Collection<Atom> trueFluents, List<State.Running> running) {
    return dynamics.observe(trueFluents, running);
  }

  /** Returns the graph of the states nearest to the initial one, at most so many of them. */
  public StateGraph graph(Steps kind, int maxStates) {
    if (maxStates < 1) {
      throw new IllegalArgumentException("maxStates must be at least 1, not " + maxStates);
    }
    return new Exploration(dynamics, kind, maxStates).graph();
  }
}
