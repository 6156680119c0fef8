package org.ccplan.lang.transition;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.lang.query.Meter;
import org.ccplan.lang.query.Table;
import org.ccplan.lang.query.View;
import org.jspecify.annotations.Nullable;

/** The actions of one step, evaluated in the state before it. */
final class Move {
  final Snapshot from;

  /** The effects that land in the next state, by their literal. */
  final Map<Fact, Effect> effects = new LinkedHashMap<>();

  final List<Started> underWay = new ArrayList<>();
  private final World world;
  private final Meter meter;
  private final @Nullable Refusal refusal;

  Move(Snapshot from, List<Instance> actions, Meter meter) {
    this.from = from;
    this.world = from.world;
    this.meter = meter;
    refusal = take(actions);
  }

  /** Returns what makes the step impossible whatever the static laws say. */
  @Nullable Refusal refusal() {
    return refusal;
  }

  private @Nullable Refusal take(List<Instance> actions) {
    List<Started> all = new ArrayList<>(from.underWay);
    View state = from.view();
    for (Instance action : actions) {
      meter.spend(16);
      Schema schema = action.schema();
      if (from.tables[schema.runningTable].contains(action.row())) {
        return () -> Faults.stillRunning(action.atom());
      } else if (!schema.isExecutable(action.row(), state, meter)) {
        return () -> new Blame(from, meter).notExecutable(action);
      }
      List<Effect> own = schema.effects(action, state, meter);
      if (!world.allowsNoOps && own.isEmpty()) {
        return () -> new Blame(from, meter).noEffect(action);
      }
      for (Effect effect : own) {
        if (!world.vocabulary.fits(effect.fact().table(), effect.fact().row())) {
          return () -> Faults.outsideType(effect, world.vocabulary);
        }
      }
      all.add(new Started(action, schema.duration(action, state, meter), own));
    }
    Refusal forbidden = forbidden(world, actions, state, meter);
    return forbidden != null ? forbidden : advance(all);
  }

  /** Returns the refusal of a {@code nonexecutable} law that applies to actions in a view. */
  static @Nullable Refusal forbidden(World world, List<Instance> actions, View view, Meter meter) {
    if (world.nonexecutable.isEmpty()) {
      return null;
    }
    Tables positive = new Tables(view.positive(), meter);
    for (Instance action : actions) {
      positive.set(new Fact(action.schema().startedTable, action.row(), true));
    }
    View step = new View(positive.live(), view.negative());
    for (Prohibition law : world.nonexecutable) {
      if (law.isViolated(step, meter)) {
        return () -> Faults.forbidden(law.law, law.witness(world.vocabulary, step, meter));
      }
    }
    return null;
  }

  private @Nullable Refusal advance(List<Started> all) {
    for (Started started : all) {
      if (started.remaining() > 1) {
        underWay.add(new Started(started.action(), started.remaining() - 1, started.effects()));
        continue;
      }
      for (Effect effect : started.effects()) {
        meter.spend(1);
        Effect opposite = effects.get(effect.fact().opposite());
        if (opposite != null) {
          return () -> Faults.conflict(opposite, effect, world.vocabulary);
        }
        effects.putIfAbsent(effect.fact(), effect);
      }
    }
    return null;
  }

  /** Returns the tables as they are if the static laws change nothing. */
  Table[] base() {
    Tables base = new Tables(from.tables, meter);
    for (int table = 0; table < world.fluentCount(); table++) {
      if (world.vocabulary.hasDefault(table)) {
        base.replace(table, world.empty[table]);
      }
    }
    for (Started started : from.underWay) {
      base.set(new Fact(started.action().schema().runningTable, started.action().row(), false));
    }
    for (Started started : underWay) {
      base.set(new Fact(started.action().schema().runningTable, started.action().row(), true));
    }
    for (Fact fact : effects.keySet()) {
      base.set(fact);
    }
    return base.live();
  }
}
