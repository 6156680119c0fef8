package org.ccplan.lang.transition;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.ccplan.lang.Atom;
import org.ccplan.lang.Fault;
import org.ccplan.lang.LimitException;
import org.ccplan.lang.State;
import org.ccplan.lang.StepCheck;
import org.ccplan.lang.Steps;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.model.Goal;
import org.ccplan.lang.query.Meter;
import org.ccplan.lang.query.Query;
import org.ccplan.lang.query.QueryBuilder;
import org.ccplan.lang.query.View;
import org.ccplan.lang.text.Diagnostics;
import org.jspecify.annotations.Nullable;

/** The transition system of one problem. It is immutable; each call brings its own meter. */
public final class Dynamics {
  final Description problem;
  final World world;
  final Snapshot initial;
  private final BooleanSupplier stop;
  private final List<Query> goals = new ArrayList<>();

  public Dynamics(Description problem, BooleanSupplier stop) {
    this.problem = problem;
    this.stop = stop;
    Meter meter = meter();
    world = World.of(problem, meter);
    initial = States.initial(problem, new Diagnostics(), meter);
    for (Goal goal : problem.goals()) {
      meter.spend(16);
      goals.add(new QueryBuilder(world.vocabulary, List.of()).require(goal.formula()).build());
    }
  }

  Meter meter() {
    return new Meter(stop);
  }

  Snapshot own(State state, Meter meter) {
    return States.adopt(world, state, meter);
  }

  /** Returns what a kind of step means for this problem. */
  public Steps resolve(Steps kind) {
    return kind == Steps.PARALLEL && world.allowsNoOps ? Steps.FORALL : kind;
  }

  /** Returns the first goal that fails in a view. */
  @Nullable Goal unmetGoal(View view, Meter meter) {
    for (int i = 0; i < goals.size(); i++) {
      if (!goals.get(i).holds(view, Query.NO_INPUT, meter)) {
        return problem.goals().get(i);
      }
    }
    return null;
  }

  boolean isGoal(Snapshot state, Meter meter) {
    return state.underWay.isEmpty() && unmetGoal(state.view(), meter) == null;
  }

  public boolean isGoal(State state) {
    Meter meter = meter();
    return isGoal(own(state, meter), meter);
  }

  public State observe(Collection<Atom> trueFluents, List<State.Running> running) {
    return States.observe(initial, trueFluents, running, meter());
  }

  List<Instance> possible(Snapshot state, Meter meter) {
    List<Instance> possible = new ArrayList<>();
    // The effects that land from actions under way would fail every step alike.
    Snapshot alone = new Snapshot(world, state.tables, List.of(), state.defined);
    for (Schema schema : world.schemas()) {
      for (long[] row : schema.candidates(state.view(), meter)) {
        Instance action = schema.instance(row);
        if (new Move(alone, List.of(action), meter).refusal() == null) {
          possible.add(action);
        }
      }
    }
    return possible;
  }

  public List<Atom> possibleActions(State state) {
    Meter meter = meter();
    return possible(own(state, meter), meter).stream().map(Instance::atom).toList();
  }

  public int cost(Atom atom) {
    Instance action = known(atom);
    return action.schema().cost(action, initial.view(), meter());
  }

  public int duration(Atom atom) {
    Instance action = known(atom);
    return action.schema().duration(action, initial.view(), meter());
  }

  private Instance known(Atom atom) {
    Instance action = world.instance(atom);
    if (action == null) {
      throw new IllegalArgumentException(Step.unknown(atom).message());
    }
    return action;
  }

  public List<State> successors(State state, List<Atom> atoms, Steps kind) {
    Step step = Step.of(atoms, kind, world);
    if (step.fault() != null) {
      return List.of();
    }
    Meter meter = meter();
    try {
      return List.copyOf(admitted(own(state, meter), step.actions(), kind, meter));
    } catch (Meter.Exhausted e) {
      throw undecided("whether " + Faults.list(atoms) + " work in every order");
    }
  }

  List<Snapshot> admitted(Snapshot from, List<Instance> actions, Steps kind, Meter meter) {
    List<Snapshot> admitted = new ArrayList<>();
    for (Snapshot to : Successors.of(from, actions, meter).all()) {
      if (new Orders(from, actions, to, meter).harm(kind) == null) {
        admitted.add(to);
      }
    }
    return admitted;
  }

  static LimitException undecided(String question) {
    return new LimitException(
        LimitException.Kind.BUDGET, "could not decide within the search budget " + question);
  }

  /** Checks a step; with a target, only the transition to that state counts. */
  public StepCheck check(State state, List<Atom> atoms, Steps kind, @Nullable State target) {
    Step step = Step.of(atoms, kind, world);
    Fault fault = step.fault();
    if (fault != null) {
      return new StepCheck.NoSuccessor(fault);
    }
    Meter meter = meter();
    Snapshot from = own(state, meter);
    Snapshot wanted = target == null ? null : own(target, meter);
    Successors successors =
        wanted == null
            ? Successors.of(from, step.actions(), meter)
            : Successors.of(from, step.actions(), Successors.towards(wanted), meter);
    if (successors.isOpen()) {
      meter.allow(PathSearch.BUDGET, Long.MAX_VALUE);
    }
    try {
      Orders.Harm harm = null;
      boolean any = false;
      for (Snapshot to = successors.next(); to != null; to = successors.next()) {
        any = true;
        if (wanted == null || wanted.equals(to)) {
          Orders.Harm found = new Orders(from, step.actions(), to, meter).harm(resolve(kind));
          if (found == null) {
            return new StepCheck.Fine(to);
          }
          harm = harm == null ? found : harm;
        }
      }
      meter.restore(Long.MAX_VALUE);
      if (harm != null) {
        return new StepCheck.HarmfulOrder(harm.atoms(), harm.fault());
      }
      return new StepCheck.NoSuccessor(
          any
              ? Faults.of(Fault.Kind.CONFLICT, "the step does not lead to the given state", null)
              : successors.refusal().fault());
    } catch (Meter.Exhausted e) {
      return new StepCheck.Undecided();
    }
  }
}
