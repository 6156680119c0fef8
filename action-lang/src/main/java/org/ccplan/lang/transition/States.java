package org.ccplan.lang.transition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.ccplan.lang.Atom;
import org.ccplan.lang.InputException;
import org.ccplan.lang.Location;
import org.ccplan.lang.State;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.query.Meter;
import org.ccplan.lang.text.Diagnostics;

/** Makes the states that no step leads to: the initial one, and those that come from outside. */
public final class States {
  private static final Location OBSERVED = Location.of("<observed state>");

  private States() {}

  /** Returns the initial state. The diagnostics supply the source lines for errors. */
  public static Snapshot initial(Description problem, Diagnostics diagnostics, Meter meter) {
    return (Snapshot)
        problem.startCache().get(State.class, () -> close(problem, diagnostics, meter));
  }

  private static Snapshot close(Description problem, Diagnostics diagnostics, Meter meter) {
    World world = World.of(problem, meter);
    InitialState state =
        new InitialState(world, problem.origin(), "the initial state", diagnostics, meter);
    for (int i = 0; i < problem.initial().size(); i++) {
      state.list(problem.initial().get(i), problem.initialLocations().get(i));
    }
    return state.close(world.initially, List.of());
  }

  /** Returns a state of any problem as a state of this one, which must allow it. */
  public static Snapshot adopt(Description problem, State state, Meter meter) {
    return adopt(World.of(problem, meter), state, meter);
  }

  static Snapshot adopt(World world, State state, Meter meter) {
    Snapshot given = (Snapshot) state;
    if (given.world == world) {
      return given;
    }
    InitialState copy = observing(world, meter);
    listTrue(given.trueFluents(), copy, world);
    return copy.close(world.initially, underWay(given.running(), copy, world));
  }

  /** Returns the state with some true fluents, running actions, and another's fixed fluents. */
  static Snapshot observe(
      Snapshot start, Collection<Atom> trueFluents, List<State.Running> running, Meter meter) {
    World world = start.world;
    InitialState state = observing(world, meter);
    for (int table = 0; table < world.fluentCount(); table++) {
      if (world.vocabulary.is(table, Fluent.Kind.FIXED)) {
        state.assume(table, start.tables[table]);
      }
    }
    for (Atom atom : trueFluents) {
      Fact fact = world.fact(atom, true);
      if (fact != null
          && world.vocabulary.is(fact.table(), Fluent.Kind.FIXED)
          && !fact.holdsIn(start.view())) {
        throw new InputException(
            OBSERVED, atom + " is fixed, and false in this problem", "Declare it 'inertial'.");
      }
    }
    listTrue(trueFluents, state, world);
    Theory theory = new Theory(world.later.components(), world.later.prohibitions(), new BitSet());
    return state.close(theory, underWay(running, state, world));
  }

  /** Starts a state in which all that is not listed or caused is false, defaults included. */
  private static InitialState observing(World world, Meter meter) {
    InitialState state = new InitialState(world, OBSERVED, "the state", new Diagnostics(), meter);
    for (int table = 0; table < world.fluentCount(); table++) {
      Fluent fluent = world.vocabulary.fluents().get(table);
      if (fluent.kind() == Fluent.Kind.DEFAULT_TRUE) {
        state.assume(table, world.everyRow(table, fluent.location(), meter));
      }
    }
    return state;
  }

  private static void listTrue(Collection<Atom> atoms, InitialState state, World world) {
    for (Fact fact : facts(atoms, true, state, world)) {
      state.list(fact, OBSERVED);
    }
  }

  private static List<Fact> facts(
      Collection<Atom> atoms, boolean value, InitialState state, World world) {
    List<Fact> facts = new ArrayList<>();
    for (Atom atom : new TreeSet<>(atoms)) {
      Fact fact = world.fact(atom, value);
      if (fact == null) {
        state.unknown(atom, OBSERVED);
      } else {
        facts.add(fact);
      }
    }
    return facts;
  }

  private static List<Started> underWay(
      List<State.Running> running, InitialState state, World world) {
    Map<Atom, Started> underWay = new LinkedHashMap<>();
    for (State.Running given : running) {
      Instance action = world.instance(given.action());
      if (action == null || underWay.containsKey(action.atom())) {
        String message = given.action() + " is not an action of this problem, or runs twice";
        throw new InputException(OBSERVED, message, "Check the running actions.");
      }
      List<Fact> facts = facts(given.makesTrue(), true, state, world);
      facts.addAll(facts(given.makesFalse(), false, state, world));
      List<Effect> effects = new ArrayList<>();
      for (Fact fact : facts) {
        if (world.vocabulary.is(fact.table(), Fluent.Kind.FIXED)) {
          String message = action.atom() + " cannot change a fixed fluent";
          throw new InputException(OBSERVED, message, "Check the running actions.");
        }
        effects.add(new Effect(fact, action.atom(), Optional.empty()));
      }
      underWay.put(action.atom(), new Started(action, given.remaining(), effects));
    }
    return List.copyOf(underWay.values());
  }
}
