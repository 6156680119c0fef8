package org.ccplan.planner.instantiate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.ccplan.lang.Atom;
import org.ccplan.lang.State;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Law;
import org.ccplan.lang.model.Pattern;
import org.ccplan.planner.base.Bits;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.task.Circuit;
import org.ccplan.planner.task.Operator;
import org.ccplan.planner.task.Persistence;
import org.ccplan.planner.task.Task;
import org.jspecify.annotations.Nullable;

/** Grounds the conditions and effects of each law instance, and builds the task from them. */
final class TaskDraft {
  private final Vocabulary vocabulary;
  private final LawInstances instances;
  private final Instantiation.@Nullable Witness witness;
  private final Meter meter;
  private final Circuit circuit = new Circuit();
  private final GroundLaws laws;
  private final Timers timers;
  private final int[] costs;
  private final int[] durations;

  TaskDraft(
      Vocabulary vocabulary,
      LawInstances instances,
      Instantiation.@Nullable Witness witness,
      Meter meter) {
    this.vocabulary = vocabulary;
    this.instances = instances;
    this.witness = witness;
    this.meter = meter;
    laws = new GroundLaws(vocabulary, circuit, meter);
    timers = new Timers(vocabulary, circuit, meter);
    costs = new int[vocabulary.actions().size()];
    durations = new int[costs.length];
    Arrays.fill(costs, vocabulary.description().defaultCost());
  }

  /** Returns the task without a goal. Of its initial state it has only the actions under way. */
  Task build(List<State.Running> underWay) {
    // Conditions may read running(A), so the durations come first.
    groundLaws(true);
    for (int action = 0; action < durations.length; action++) {
      if (durations[action] > 1) {
        timers.add(action, durations[action]);
      }
    }
    IntList started = new IntList();
    for (State.Running running : underWay) {
      started.add(addUnderWay(running));
    }
    groundLaws(false);
    BitSet guarded = new BitSet();
    for (Law law : vocabulary.description().laws()) {
      if (law instanceof Law.Executable permit) {
        guarded.set(vocabulary.actions().schemaNamed(permit.action().name()));
      }
    }
    Operator[] operators = laws.operators(guarded, costs, timers);
    int[] atoms = new int[vocabulary.fluents().size()];
    Arrays.setAll(atoms, fluent -> fluent);
    long[] initial = Bits.ofSize(atoms.length);
    started.add(Circuit.TRUE);
    while (!started.isEmpty()) {
      Circuit.assign(started.pop(), initial);
    }
    return new Task(
        circuit,
        atoms,
        persistence(),
        laws.causes(2 * atoms.length),
        laws.constraints(),
        operators,
        timers.events(),
        laws.exclusions(operators),
        initial,
        new int[0],
        timers.atRest());
  }

  private int addUnderWay(State.Running running) {
    Atoms fluents = vocabulary.fluents();
    IntList effects = new IntList();
    for (Atom atom : running.makesTrue()) {
      effects.add(2 * fluents.find(fluents.key(atom)));
    }
    for (Atom atom : running.makesFalse()) {
      int fluent = fluents.find(fluents.key(atom));
      if (fluent >= 0) {
        effects.add(2 * fluent + 1);
      }
    }
    int action = vocabulary.actions().find(vocabulary.actions().key(running.action()));
    return timers.addUnderWay(action, running.remaining(), effects.toArray());
  }

  private void groundLaws(boolean measures) {
    for (int index = 0; index < instances.variants().size(); index++) {
      Variant variant = instances.variants().get(index);
      if (variant.law() instanceof Law.Measure != measures) {
        continue;
      }
      Scope scope = new Scope(vocabulary, circuit, variant.parameters(), meter);
      Scope.Ground ground = scope.formula(variant.condition());
      Instance recorder = recorder(variant.law(), scope);
      IntConsumer visitor =
          action -> {
            int condition = ground.get();
            if (condition != Circuit.FALSE) {
              recorder.record(action, condition);
              if (witness != null) {
                witness.instance(variant.law(), action, condition);
              }
            }
          };
      instances.forEach(index, scope, visitor);
    }
  }

  private interface Instance {
    void record(int action, int condition);
  }

  private Instance recorder(Law law, Scope scope) {
    List<Scope.Ground> heads = new ArrayList<>();
    for (Formula.Literal head : Laws.heads(law)) {
      heads.add(scope.head(head));
    }
    if (law instanceof Law.Dynamic) {
      return (action, condition) -> {
        for (int i = 0; i < heads.size(); i++) {
          laws.effect(action, heads.get(i).get(), condition);
        }
      };
    } else if (law instanceof Law.Static) {
      return (action, condition) -> laws.cause(heads.get(0).get(), condition);
    } else if (law instanceof Law.Executable) {
      return laws::permit;
    } else if (law instanceof Law.Nonexecutable forbidden) {
      return exclusionRecorder(forbidden, scope);
    } else if (law instanceof Law.Measure measure) {
      Scope.Code amount = scope.term(measure.amount());
      int[] amounts = law instanceof Law.Costs ? costs : durations;
      return (action, condition) -> {
        if (Universe.isInteger(amount.get())) {
          amounts[action] = (int) amount.get();
        }
      };
    }
    return (action, condition) -> laws.cause(Circuit.FALSE, condition);
  }

  private Instance exclusionRecorder(Law.Nonexecutable law, Scope scope) {
    List<Scope.Ground> others = new ArrayList<>();
    for (Pattern pattern : law.actions().subList(1, law.actions().size())) {
      others.add(scope.action(pattern));
    }
    IntList members = new IntList();
    return (action, condition) -> {
      members.add(action);
      for (int i = 0; i < others.size(); i++) {
        members.add(others.get(i).get());
      }
      laws.exclude(members, condition);
    };
  }

  private Persistence[] persistence() {
    Persistence[] result = new Persistence[2 * vocabulary.fluents().size()];
    Arrays.fill(result, Persistence.IF_HELD);
    setDefault(result, Circuit.TRUE);
    for (int tick : timers.ticks()) {
      setDefault(result, tick ^ 1);
    }
    for (int fluent = 1; 2 * fluent < result.length; fluent++) {
      int schema = vocabulary.fluents().schema(fluent);
      Fluent.Kind kind =
          schema < 0 ? Fluent.Kind.INERTIAL : vocabulary.description().fluents().get(schema).kind();
      if (kind == Fluent.Kind.FREE) {
        Arrays.fill(result, 2 * fluent, 2 * fluent + 2, Persistence.ALWAYS);
      } else if (kind != Fluent.Kind.INERTIAL) {
        setDefault(result, kind == Fluent.Kind.DEFAULT_TRUE ? 2 * fluent : 2 * fluent + 1);
      }
    }
    return result;
  }

  private static void setDefault(Persistence[] persistence, int literal) {
    persistence[literal] = Persistence.ALWAYS;
    persistence[literal ^ 1] = Persistence.NEVER;
  }
}
