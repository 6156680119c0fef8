package org.ccplan.lang.transition;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.lang.query.Meter;
import org.ccplan.lang.query.Query;
import org.ccplan.lang.query.Table;
import org.ccplan.lang.query.Trigger;

/** The rules for a set of fluents that depend on each other, closed semi-naively. */
final class Component {
  /** Decides whether a derived fact is added. */
  interface Gate {
    boolean admits(Rule rule, Fact head);
  }

  private record Recursion(Rule rule, Trigger trigger) {}

  /** The tables of the heads. */
  final BitSet tables = new BitSet();

  /** The tables of the heads and of the bodies. */
  final BitSet touched = new BitSet();

  /** Whether the rules only add rows and never ask for the absence of a row that they add. */
  final boolean monotone;

  private final List<Rule> rules;
  private final Map<Integer, List<Recursion>> recursions = new HashMap<>();
  private final World world;

  Component(List<Rule> rules, World world) {
    this.rules = rules;
    this.world = world;
    for (Rule rule : rules) {
      tables.set(rule.table);
      touched.set(rule.table);
      touched.or(rule.body.reads());
    }
    boolean adds = true;
    for (Rule rule : rules) {
      adds &= rule.present && !rule.body.readsAbsence().intersects(tables);
      for (Trigger trigger : rule.body.triggers(tables)) {
        recursions
            .computeIfAbsent(key(trigger.table(), trigger.present()), key -> new ArrayList<>())
            .add(new Recursion(rule, trigger));
      }
    }
    monotone = adds;
  }

  private static int key(int table, boolean present) {
    return 2 * table + (present ? 1 : 0);
  }

  /** Learns all that the rules derive from what is known, and tells whether that was anything. */
  boolean saturate(Bounds known, Gate gate, Meter meter) {
    Deque<Fact> pending = new ArrayDeque<>();
    boolean learnt = false;
    for (Rule rule : rules) {
      learnt |= fire(rule, rule.newHeads, Query.NO_INPUT, known, gate, pending, meter);
    }
    while (!pending.isEmpty()) {
      Fact fact = pending.remove();
      for (Recursion next : recursions.getOrDefault(key(fact.table(), fact.present()), List.of())) {
        fire(next.rule(), next.trigger().query(), fact.row(), known, gate, pending, meter);
      }
    }
    return learnt;
  }

  private boolean fire(
      Rule rule,
      Query query,
      long[] input,
      Bounds known,
      Gate gate,
      Deque<Fact> pending,
      Meter meter) {
    boolean recursive = recursions.containsKey(key(rule.table, rule.present));
    boolean learnt = false;
    Table heads = world.collect(query, known.certain(), input, rule.law, meter);
    for (long[] row : heads.rows()) {
      Fact head = new Fact(rule.table, row, rule.present);
      if (gate.admits(rule, head) && known.learn(head)) {
        learnt = true;
        if (recursive) {
          pending.add(head);
        }
      }
    }
    world.checkSize(known.lower.get(rule.table).size(), query.outputCount(), rule.law.location());
    return learnt;
  }
}
