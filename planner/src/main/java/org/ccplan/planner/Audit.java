package org.ccplan.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ccplan.lang.Atom;
import org.ccplan.lang.Fault;
import org.ccplan.lang.LimitException;
import org.ccplan.lang.Plan;
import org.ccplan.lang.Steps;
import org.ccplan.lang.Validation;
import org.ccplan.lang.Validator;
import org.ccplan.lang.model.Description;
import org.ccplan.planner.base.Deadline;
import org.ccplan.planner.instantiate.Instantiation;
import org.ccplan.planner.search.Compiled;
import org.ccplan.planner.task.Task;
import org.ccplan.planner.task.Trajectory;

/**
 * Puts a plan into the user's names and past the validator, which shares no code with the search.
 */
final class Audit {
  /** A plan with the validator's word for it. */
  record Checked(Plan plan, Validation.Valid validation) {}

  private final Description description;
  private final Instantiation instantiation;
  private final Compiled compiled;
  private final Deadline deadline;

  Audit(Description description, Preparation.Ready ready, Deadline deadline) {
    this.description = description;
    this.instantiation = ready.instantiation();
    this.compiled = ready.compiled();
    this.deadline = deadline;
  }

  Checked check(Trajectory trajectory) {
    Plan plan = named(trajectory);
    Validator validator = Validator.of(description, deadline);
    boolean sampled = compiled.steps() == Steps.FORALL && !compiled.traits().hasOnlyDirectEffects();
    try {
      Validation verdict = validator.validate(plan, compiled.steps(), witness(trajectory));
      if (!(sampled
          && verdict instanceof Validation.Invalid invalid
          && invalid.fault().kind() == Fault.Kind.ORDER)) {
        return accept(plan, verdict);
      }
    } catch (LimitException e) {
      if (compiled.steps() != Steps.FORALL || e.kind() != LimitException.Kind.BUDGET) {
        throw e;
      }
    }
    // The search tried only some orders of a large step, and the validator could not confirm the
    // others. The printed order is among those tried, so the plan works one action at a time.
    Plan serial = oneAtATime(plan);
    return accept(serial, validator.validate(serial, compiled.steps()));
  }

  private static Checked accept(Plan plan, Validation verdict) {
    if (verdict instanceof Validation.Invalid invalid) {
      throw new IllegalStateException(
          "the search found a plan that the validator refuses at step "
              + invalid.step()
              + " ("
              + invalid.fault().message()
              + "): "
              + plan.steps());
    }
    return new Checked(plan, (Validation.Valid) verdict);
  }

  private Plan named(Trajectory trajectory) {
    Task task = compiled.task();
    List<List<Atom>> steps = new ArrayList<>();
    for (int[] step : trajectory.steps()) {
      List<Atom> actions = new ArrayList<>();
      for (int operator : step) {
        actions.add(instantiation.action(task.operators()[operator].action()));
      }
      if (compiled.steps() == Steps.PARALLEL) {
        actions.sort(null);
      }
      steps.add(actions);
    }
    return new Plan(steps);
  }

  private List<Set<Atom>> witness(Trajectory trajectory) {
    List<Set<Atom>> states = new ArrayList<>();
    if (compiled.traits().needsClosure()) {
      for (long[] state : trajectory.states()) {
        states.add(instantiation.decode(compiled.task(), state));
      }
    }
    return states;
  }

  private static Plan oneAtATime(Plan plan) {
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
