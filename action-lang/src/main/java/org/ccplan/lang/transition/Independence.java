package org.ccplan.lang.transition;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.query.Meter;
import org.ccplan.lang.query.Trigger;
import org.ccplan.lang.query.View;

/**
 * Proves, without trying orders, that every order of a transition's actions reaches its target.
 *
 * <p>Each action alone changes some inertial and free atoms. The claim is that after any subset of
 * the actions just their changes are made, and the default fluents are as their laws define them.
 * It is proved by induction on the last action taken, over bounds in which the changes of all the
 * other actions are open: the action must keep its effects, its changes must follow from them, and
 * no constraint that reads one of its changes may be violated. A failed proof decides nothing.
 */
final class Independence {
  /** The static laws, split into definitions of default fluents and checks on them. */
  private record Split(
      List<Component> definitions,
      List<Prohibition> checks,
      List<Trigger> checkTriggers,
      Map<Rule, List<Trigger>> influences) {}

  private final World world;
  private final Split laws;
  private final Snapshot from;
  private final Meter meter;

  private Independence(Snapshot from, Meter meter) {
    this.world = from.world;
    this.laws = world.cache.get(Split.class, () -> split(from.world, meter));
    this.from = from;
    this.meter = meter;
  }

  static boolean holds(Snapshot from, List<Instance> actions, Snapshot target, Meter meter) {
    return from.underWay.isEmpty()
        && target.underWay.isEmpty()
        && new Independence(from, meter).proves(actions, target);
  }

  private static Split split(World world, Meter meter) {
    BitSet changing = new BitSet();
    for (int table = 0; table < world.fluentCount(); table++) {
      changing.set(table, !world.vocabulary.is(table, Fluent.Kind.FIXED));
    }
    Map<Rule, List<Trigger>> influences = new LinkedHashMap<>();
    List<Prohibition> checks = new ArrayList<>(world.later.prohibitions());
    for (Rule rule : world.rules) {
      if (rule.present && world.vocabulary.hasDefault(rule.table)) {
        influences.put(rule, rule.heads(world.vocabulary).triggers(changing));
      } else if (changing.get(rule.table)) {
        checks.add(new Prohibition(rule.law, world.vocabulary));
      }
    }
    List<Trigger> triggers = new ArrayList<>();
    for (Prohibition check : checks) {
      triggers.addAll(check.body.triggers(changing));
    }
    List<Component> definitions = Strata.of(List.copyOf(influences.keySet()), world, meter);
    return new Split(definitions, checks, triggers, influences);
  }

  private boolean proves(List<Instance> actions, Snapshot target) {
    if (!laws.definitions().stream().allMatch(component -> component.monotone) || !baseHolds()) {
      return false;
    }
    List<List<Fact>> changes = new ArrayList<>();
    Map<Fact, Integer> makers = new HashMap<>();
    Bounds anywhere = new Bounds(from.tables, from.tables, meter);
    Bounds end = anywhere.copy();
    for (Instance action : actions) {
      Snapshot alone = Successors.of(from, List.of(action), () -> target.tables, meter).next();
      if (alone == null) {
        return false;
      }
      changes.add(changes(alone));
      for (Fact change : changes.get(changes.size() - 1)) {
        makers.merge(change, 1, Integer::sum);
        anywhere.forget(change.opposite());
        end.forget(change.opposite());
        end.learn(change);
      }
    }
    boolean proved = define(end).admits(target.tables, world.fluentCount());
    define(anywhere);
    for (int i = 0; proved && i < actions.size(); i++) {
      Bounds before = anywhere.copy();
      Bounds after = anywhere.copy();
      for (Fact change : changes.get(i)) {
        after.learn(change);
        if (makers.getOrDefault(change, 0) == 1) {
          before.learn(change.opposite());
        }
      }
      Set<Fact> effects = effects(actions.get(i), from.view());
      proved =
          keepsEffects(actions.get(i), effects, define(before))
              && follows(effects, changes.get(i), define(after))
              && breaksNothing(changes.get(i), anywhere, after);
    }
    return proved;
  }

  /** The induction starts from the state in which passing values of default fluents are gone. */
  private boolean baseHolds() {
    Bounds settled = define(new Bounds(from.tables, from.tables, meter));
    return settled.admits(from.tables, world.fluentCount())
        || laws.checks().stream().noneMatch(check -> check.isViolated(settled.certain(), meter));
  }

  private List<Fact> changes(Snapshot after) {
    List<Fact> changes = new ArrayList<>();
    for (int table = 0; table < world.fluentCount(); table++) {
      if (!world.vocabulary.hasDefault(table)) {
        changes.addAll(Fact.changes(table, from.tables[table], after.tables[table]));
      }
    }
    return changes;
  }

  /** Bounds the default fluents by their definitions, given the bounds on the other fluents. */
  private Bounds define(Bounds bounds) {
    for (int table = 0; table < world.fluentCount(); table++) {
      if (world.vocabulary.hasDefault(table)) {
        bounds.settle(table, world.empty[table]);
      }
    }
    for (Component component : laws.definitions()) {
      Bounds possible = bounds.dual();
      component.saturate(possible, (rule, head) -> true, meter);
      component.saturate(bounds, (rule, head) -> true, meter);
      component.tables.stream().forEach(t -> bounds.upper.replace(t, possible.lower.share(t)));
    }
    return bounds;
  }

  private Set<Fact> effects(Instance action, View view) {
    Set<Fact> facts = new HashSet<>();
    for (Effect effect : action.schema().effects(action, view, meter)) {
      facts.add(effect.fact());
    }
    return facts;
  }

  private boolean keepsEffects(Instance action, Set<Fact> effects, Bounds before) {
    return action.schema().isExecutable(action.row(), before.certain(), meter)
        && Move.forbidden(world, List.of(action), before.possible(), meter) == null
        && effects.equals(effects(action, before.certain()))
        && effects.equals(effects(action, before.possible()));
  }

  /** Tells whether the effects hold afterwards, and cause the changes that need a cause. */
  private boolean follows(Set<Fact> effects, List<Fact> changes, Bounds after) {
    if (!effects.stream().allMatch(effect -> effect.holdsIn(after.certain()))) {
      return false;
    }
    List<Fact> indirect = new ArrayList<>(changes);
    indirect.removeIf(fact -> effects.contains(fact) || world.later.free().get(fact.table()));
    if (indirect.isEmpty()) {
      return true;
    }
    Bounds founded = after.copy();
    indirect.forEach(founded::forget);
    for (int table = 0; table < world.fluentCount(); table++) {
      if (world.vocabulary.hasDefault(table)) {
        founded.lower.replace(table, world.empty[table]);
      }
    }
    effects.forEach(founded::learn);
    for (Component component : world.later.components()) {
      component.saturate(founded, (rule, head) -> true, meter);
    }
    return indirect.stream().allMatch(fact -> fact.holdsIn(founded.certain()));
  }

  /** Follows the changes through the definitions, and looks for a check that one may violate. */
  private boolean breaksNothing(List<Fact> changes, Bounds anywhere, Bounds after) {
    if (laws.checkTriggers().isEmpty()) {
      return true;
    }
    Set<Fact> seen = new HashSet<>(changes);
    Deque<Fact> pending = new ArrayDeque<>(changes);
    while (!pending.isEmpty()) {
      Fact changed = pending.remove();
      for (Trigger check : laws.checkTriggers()) {
        if (check.table() == changed.table()
            && check.query().holds(after.possible(), changed.row(), meter)) {
          return false;
        }
      }
      for (Fact head : influenced(changed, anywhere)) {
        if (!head.holdsIn(anywhere.certain()) && seen.add(head)) {
          pending.add(head);
        }
      }
    }
    return true;
  }

  private List<Fact> influenced(Fact changed, Bounds anywhere) {
    List<Fact> heads = new ArrayList<>();
    for (Map.Entry<Rule, List<Trigger>> rule : laws.influences().entrySet()) {
      for (Trigger trigger : rule.getValue()) {
        if (trigger.table() == changed.table()) {
          for (long[] row : trigger.query().all(anywhere.possible(), changed.row(), meter)) {
            heads.add(new Fact(rule.getKey().table, row, true));
          }
        }
      }
    }
    return heads;
  }
}
