package org.ccplan.planner.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.ccplan.lang.Atom;
import org.ccplan.lang.Diagnostic;
import org.ccplan.lang.Location;
import org.ccplan.lang.Steps;
import org.ccplan.lang.model.Action;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Law;
import org.ccplan.lang.model.Pattern;
import org.ccplan.planner.base.Bits;
import org.ccplan.planner.base.Deadline;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.instantiate.Instantiation;
import org.ccplan.planner.instantiate.Laws;
import org.ccplan.planner.instantiate.Subgoal;
import org.ccplan.planner.instantiate.Vocabulary;
import org.ccplan.planner.search.Branching;
import org.ccplan.planner.search.Compiled;
import org.ccplan.planner.task.Achievers;
import org.ccplan.planner.task.Pruning;
import org.ccplan.planner.task.Reachability;
import org.ccplan.planner.task.Task;
import org.jspecify.annotations.Nullable;

/** Finds what is well formed in a description and yet is probably not what its author meant. */
public final class Suspicions {
  private static final long BRANCHING_WORK = 50_000_000;

  private final Description description;
  private final Meter meter;
  private final Instantiation instantiation;
  private final Vocabulary vocabulary;
  private final Reachability reachable;
  private final Task task;

  /** For each law, pairs of an action and a condition. */
  private final IdentityHashMap<Law, IntList> instances = new IdentityHashMap<>();

  private final BitSet possibleActions = new BitSet();
  private final BitSet possibleNames = new BitSet();
  private final List<Diagnostic> found = new ArrayList<>();

  private Suspicions(Description description, long maxSize, Deadline deadline) {
    this.description = description;
    meter = new Meter(deadline);
    Instantiation.Witness witness =
        (law, action, condition) ->
            instances.computeIfAbsent(law, key -> new IntList()).add(action, condition);
    instantiation =
        new Instantiation(
            description, description.initialState(), List.of(), maxSize, witness, deadline);
    vocabulary = instantiation.vocabulary();
    reachable = Reachability.of(instantiation.task(), new BitSet(), meter);
    task = Pruning.forAnyGoal(instantiation.task(), reachable, meter).task();
    for (var operator : task.operators()) {
      possibleActions.set(operator.action());
      possibleNames.set(vocabulary.actions().schema(operator.action()));
    }
  }

  public static List<Diagnostic> of(Description description, long maxSize, Deadline deadline) {
    Suspicions suspicions = new Suspicions(description, maxSize, deadline);
    suspicions.findImpossibleActions();
    suspicions.findIdleLaws();
    suspicions.findLatches();
    suspicions.findUnreachableGoals();
    suspicions.findFork();
    return suspicions.found;
  }

  private void warn(Location place, String message, String remedy) {
    found.add(new Diagnostic(place, message, "", remedy));
  }

  private void findImpossibleActions() {
    for (int schema = 0; schema < description.actions().size(); schema++) {
      Action action = description.actions().get(schema);
      if (!possibleNames.get(schema)) {
        warn(
            action.location(),
            "the action " + action.name() + " can never be taken",
            "It needs objects of its types, conditions that can hold, and an effect that applies.");
      }
    }
  }

  /** A prohibition that never applies does no harm, and an impossible action has its warning. */
  private void findIdleLaws() {
    for (Law law : description.laws()) {
      boolean prohibits = law instanceof Law.Constraint || law instanceof Law.Nonexecutable;
      if (!prohibits
          && !Laws.definesFixed(law, vocabulary)
          && hasPossibleAction(law)
          && !applies(law)) {
        warn(
            law.location(),
            "this law never applies: " + law.text(),
            "Its condition holds in no state that can be reached.");
      }
    }
  }

  private boolean hasPossibleAction(Law law) {
    for (Pattern action : Laws.actions(law)) {
      if (!possibleNames.get(vocabulary.actions().schemaNamed(action.name()))) {
        return false;
      }
    }
    return true;
  }

  private boolean applies(Law law) {
    IntList pairs = instances.getOrDefault(law, new IntList());
    for (int i = 0; i < pairs.size(); i += 2) {
      meter.spend(8);
      if ((pairs.get(i) < 0 || possibleActions.get(pairs.get(i)))
          && reachable.canHold(pairs.get(i + 1))) {
        return true;
      }
    }
    return false;
  }

  /** Finds inertial fluents that static laws make true, while nothing makes any of them false. */
  private void findLatches() {
    Task whole = instantiation.task();
    Achievers achievers = new Achievers(whole, meter);
    BitSet derived = new BitSet();
    BitSet undone = new BitSet();
    for (int fluent = 1; fluent < whole.fluents(); fluent++) {
      int schema = vocabulary.fluents().schema(fluent);
      int negative = 2 * fluent + 1;
      if (schema < 0 || !whole.isInertial(negative)) {
        continue;
      }
      if (reachable.canHold(whole.causes()[negative ^ 1])) {
        derived.set(schema);
      }
      boolean unset = reachable.canHold(whole.causes()[negative]);
      for (int i = achievers.start(negative); i < achievers.end(negative); i++) {
        unset |=
            achievers.operator(i) == Achievers.NONE || reachable.canTake(achievers.operator(i));
      }
      if (unset) {
        undone.set(schema);
      }
    }
    derived.andNot(undone);
    for (int schema = derived.nextSetBit(0); schema >= 0; schema = derived.nextSetBit(schema + 1)) {
      Fluent fluent = description.fluents().get(schema);
      warn(
          fluent.location(),
          "static laws make the inertial fluent "
              + fluent.name()
              + " true, but nothing can make it false again",
          "If it should hold only while those laws apply, declare it 'default false'.");
    }
  }

  private void findUnreachableGoals() {
    for (Subgoal goal : instantiation.subgoals(description.goals(), meter.deadline())) {
      if (!reachable.canHold(goal.ground())) {
        warn(
            goal.location(),
            "the goal " + goal.text() + " can never hold",
            "Solve the problem to see the chain of missing conditions.");
        return;
      }
    }
  }

  private void findFork() {
    // Single actions first: they reach deeper, and a fork among them is easier to understand.
    Branching.Fork fork = fork(Steps.SEQUENTIAL);
    if (fork == null && description.defaultSteps() == Steps.PARALLEL) {
      fork = fork(Steps.PARALLEL);
    }
    if (fork == null) {
      return;
    }
    int differing = 1;
    while (Bits.get(fork.first(), differing) == Bits.get(fork.second(), differing)) {
      differing++;
    }
    Atom fluent = Objects.requireNonNull(vocabulary.fluents().named(task.atoms()[differing]));
    StringJoiner path = new StringJoiner("; ", " after ", "").setEmptyValue(" at the start");
    for (int[] step : fork.path().steps()) {
      path.add(text(step));
    }
    warn(
        vocabulary.fluent(fluent.name()).location(),
        "the step "
            + text(fork.step())
            + " has several successors"
            + path
            + ": static laws leave "
            + fluent
            + " open",
        "A plan through such a step may not be guaranteed.");
  }

  private Branching.@Nullable Fork fork(Steps steps) {
    return Branching.find(Compiled.of(task, steps, false, meter), BRANCHING_WORK, meter);
  }

  private String text(int[] step) {
    StringJoiner actions = new StringJoiner(", ").setEmptyValue("(wait)");
    for (int operator : step) {
      actions.add(instantiation.action(task.operators()[operator].action()).toString());
    }
    return actions.toString();
  }
}
