package org.ccplan.lang.transition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ccplan.lang.Atom;
import org.ccplan.lang.Fault;
import org.ccplan.lang.Linearization;
import org.ccplan.lang.Plan;
import org.ccplan.lang.Steps;
import org.ccplan.lang.Validation;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Goal;
import org.ccplan.lang.query.Meter;
import org.ccplan.lang.query.Table;
import org.ccplan.lang.query.View;
import org.jspecify.annotations.Nullable;

/** One check of one plan: a search for a path along it that ends in the goal. */
public final class PlanCheck implements PathSearch.Course {
  private static final long GUARANTEE_BUDGET = 5_000_000;

  private final Dynamics dynamics;
  private final World world;
  private final Plan plan;
  private final Steps kind;
  private final List<Set<Atom>> witness;
  private final Meter meter;
  private final List<List<Instance>> steps = new ArrayList<>();

  /** What is wrong with the step after {@link #steps}, whatever the state. */
  private @Nullable Fault malformed;

  /** For a linearization, the order found for each step. */
  private final Map<Integer, List<Instance>> orders = new HashMap<>();

  private boolean ordering;
  private int undecidedStep;

  /** Takes the kind of step at its word: PARALLEL is any set with a successor. */
  public PlanCheck(Dynamics dynamics, Plan plan, Steps kind, List<Set<Atom>> witness) {
    this.dynamics = dynamics;
    this.world = dynamics.world;
    this.plan = plan;
    this.kind = kind;
    this.witness = witness;
    this.meter = dynamics.meter();
    for (int i = 0; i < plan.length() && malformed == null; i++) {
      meter.spend(1 + 16 * plan.steps().get(i).size());
      Step step = Step.of(plan.steps().get(i), kind, world);
      malformed = step.fault();
      if (malformed == null) {
        steps.add(step.actions());
      }
    }
  }

  public Validation validate() {
    PathSearch search = new PathSearch(this, meter);
    if (!run(search)) {
      return failure(search);
    }
    long cost = 0;
    for (List<Instance> step : steps) {
      for (Instance action : step) {
        cost += action.schema().cost(action, dynamics.initial.view(), meter);
      }
    }
    boolean guaranteed =
        !search.branched() || meter.within(GUARANTEE_BUDGET, this::everyPathSucceeds, false);
    return new Validation.Valid(List.copyOf(search.states()), guaranteed, cost);
  }

  public Linearization linearize() {
    ordering = true;
    PathSearch search = new PathSearch(this, meter);
    if (!run(search)) {
      Validation.Invalid invalid = failure(search);
      return new Linearization.Unordered(invalid.step(), invalid.fault());
    }
    List<List<Atom>> ordered = new ArrayList<>();
    for (int step = 0; step < steps.size(); step++) {
      ordered.add(orders.getOrDefault(step, List.of()).stream().map(Instance::atom).toList());
    }
    return new Linearization.Ordered(new Plan(ordered));
  }

  private boolean run(PathSearch search) {
    try {
      if (search.run(dynamics.initial)) {
        return true;
      }
    } catch (Meter.Exhausted e) {
      throw Dynamics.undecided("which of its many successors each step should take");
    }
    return false;
  }

  /** Returns the failure. Where orders stayed undecided, only a failure without them counts. */
  private Validation.Invalid failure(PathSearch search) {
    if (undecidedStep == 0) {
      int step = Math.min(search.states().size(), plan.length());
      return new Validation.Invalid(step, search.refusal().fault(), List.copyOf(search.states()));
    }
    Validation unordered = new PlanCheck(dynamics, plan, Steps.PARALLEL, witness).validate();
    if (unordered instanceof Validation.Invalid invalid) {
      return invalid;
    }
    throw Dynamics.undecided("which orders of step " + undecidedStep + " work");
  }

  /** Follows every successor, also one that the kind of step does not admit. */
  private boolean everyPathSucceeds() {
    Set<Snapshot> layer = Set.of(dynamics.initial);
    for (int step = 0; step < steps.size(); step++) {
      Set<Snapshot> next = new LinkedHashSet<>();
      for (Snapshot from : layer) {
        Successors successors = Successors.of(from, steps.get(step), meter);
        boolean admitted = false;
        for (Snapshot to = successors.next(); to != null; to = successors.next()) {
          if (next.add(to) && !isViable(step + 1, to)) {
            return false;
          }
          admitted = admitted || new Orders(from, steps.get(step), to, meter).harm(kind) == null;
        }
        if (!admitted) {
          return false;
        }
      }
      layer = next;
    }
    return true;
  }

  private boolean isViable(int step, Snapshot state) {
    return step == steps.size() ? dynamics.isGoal(state, meter) : allows(step, state.view());
  }

  /** Tells whether a step's actions are enabled in a view, or at the end, the goal holds. */
  private boolean allows(int step, View view) {
    if (step == steps.size()) {
      return malformed != null || dynamics.unmetGoal(view, meter) == null;
    }
    for (Instance action : steps.get(step)) {
      if (!action.schema().isEnabled(action.row(), view, meter)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int length() {
    return steps.size();
  }

  @Override
  public List<Instance> actions(int step) {
    return steps.get(step);
  }

  @Override
  public Successors.Guide guide(int step, Snapshot from) {
    return new Successors.Guide() {
      @Override
      public Table[] preferred() {
        return step + 1 < witness.size() ? tables(witness.get(step + 1)) : from.tables;
      }

      @Override
      public boolean isViable(Bounds bounds) {
        return allows(step + 1, bounds.possible());
      }
    };
  }

  private Table[] tables(Set<Atom> trueFluents) {
    Tables tables = new Tables(world.empty, meter);
    for (int table = 0; table < world.fluentCount(); table++) {
      Fluent fluent = world.vocabulary.fluents().get(table);
      if (fluent.kind() == Fluent.Kind.DEFAULT_TRUE) {
        tables.replace(table, world.everyRow(table, fluent.location(), meter));
      }
    }
    for (Atom atom : trueFluents) {
      Fact fact = world.fact(atom, true);
      if (fact != null) {
        tables.set(fact);
      }
    }
    return tables.live();
  }

  @Override
  public @Nullable Refusal refuseStep(int step, Snapshot from, Snapshot to) {
    Orders transition = new Orders(from, steps.get(step), to, meter);
    try {
      if (!ordering) {
        return transition.harm(kind);
      }
      List<Instance> order = transition.workingOrder();
      if (order == null) {
        return () -> noOrder(Objects.requireNonNull(transition.harm(Steps.EXISTS)).fault());
      }
      orders.put(step, order);
      return null;
    } catch (Meter.Exhausted e) {
      undecidedStep = step + 1;
      return () -> Faults.of(Fault.Kind.ORDER, "undecided", null);
    }
  }

  private static Fault noOrder(Fault example) {
    return new Fault(
        Fault.Kind.ORDER,
        "no order of these actions works; " + example.message(),
        example.action(),
        example.literal(),
        example.law(),
        example.location());
  }

  @Override
  public @Nullable Refusal refuseEnd(Snapshot last) {
    Fault fault = malformed;
    if (fault != null) {
      return () -> fault;
    } else if (!last.underWay.isEmpty()) {
      Atom action = last.running().get(0).action();
      String message = "the plan ends while " + action + " is still running";
      return () -> Faults.of(Fault.Kind.STILL_RUNNING, message, action);
    }
    Goal goal = dynamics.unmetGoal(last.view(), meter);
    return goal == null ? null : () -> new Blame(last, meter).unmet(goal);
  }
}
