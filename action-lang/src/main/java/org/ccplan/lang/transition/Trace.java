package org.ccplan.lang.transition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccplan.lang.Change;
import org.ccplan.lang.Plan;
import org.ccplan.lang.State;
import org.ccplan.lang.Steps;
import org.ccplan.lang.model.Law;
import org.ccplan.lang.query.Meter;
import org.ccplan.lang.query.Query;
import org.ccplan.lang.query.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Works out what each transition of a path changes, and why. */
public final class Trace {
  private final Dynamics dynamics;
  private final Vocabulary vocabulary;
  private final Meter meter;
  private final Map<Rule, Query> causes = new HashMap<>();

  public Trace(Dynamics dynamics) {
    this.dynamics = dynamics;
    this.vocabulary = dynamics.world.vocabulary;
    this.meter = dynamics.meter();
  }

  public List<List<Change>> along(Plan plan, List<State> states) {
    List<List<Change>> trace = new ArrayList<>();
    for (int i = 0; i + 1 < states.size(); i++) {
      Snapshot from = dynamics.own(states.get(i), meter);
      Snapshot to = dynamics.own(states.get(i + 1), meter);
      Step step = Step.of(plan.steps().get(i), Steps.PARALLEL, dynamics.world);
      Map<Fact, Effect> effects = new Move(from, step.actions(), meter).effects;
      List<Change> changes = new ArrayList<>();
      for (int table = 0; table < dynamics.world.fluentCount(); table++) {
        for (Fact fact : Fact.changes(table, from.tables[table], to.tables[table])) {
          changes.add(explain(fact, effects.get(fact), to));
        }
      }
      changes.sort(Comparator.comparing(Change::cause).thenComparing(Change::fluent));
      trace.add(List.copyOf(changes));
    }
    return List.copyOf(trace);
  }

  private Change explain(Fact fact, @Nullable Effect effect, Snapshot state) {
    Optional<Law> law = effect == null ? staticLaw(fact, state) : effect.law();
    Change.Cause cause;
    if (effect != null) {
      cause = Change.Cause.EFFECT;
    } else if (law.isPresent()) {
      cause = Change.Cause.STATIC_LAW;
    } else {
      cause = vocabulary.hasDefault(fact.table()) ? Change.Cause.DEFAULT : Change.Cause.FREE;
    }
    return new Change(
        vocabulary.atom(fact.table(), fact.row()),
        vocabulary.stored(fact.table(), fact.present()),
        cause,
        Optional.ofNullable(effect).map(Effect::action),
        law.map(Law::text),
        law.map(Law::location));
  }

  /** Returns a law that causes a fact, if possible one whose body does not need that very fact. */
  private Optional<Law> staticLaw(Fact fact, Snapshot state) {
    Bounds others = new Bounds(state.tables, state.tables, meter);
    others.forget(fact);
    for (Rule rule : dynamics.world.rules) {
      if (rule.table == fact.table() && rule.present == fact.present()) {
        Query query =
            causes.computeIfAbsent(
                rule, key -> key.heads(vocabulary).buildFor(key.law.head().pattern().arguments()));
        if (query.holds(others.certain(), fact.row(), meter)) {
          return Optional.of(rule.law);
        }
      }
    }
    return Optional.empty();
  }
}
