package org.ccplan.planner.task;

import java.util.function.Predicate;
import org.ccplan.planner.base.Groups;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;

/**
 * Completes a state where static laws only {@linkplain Traits#isDefinite define} default fluents.
 * One pass over the laws, stratum by stratum, gives the one successor that there can be.
 */
final class Definitions implements Completion {
  private final Circuit circuit;
  private final Meter meter;

  /** By rule, its head and the parts of its body. */
  private final int[] heads;

  private final Groups bodies;

  /** The rules that may apply before their own stratum has derived anything, lowest first. */
  private final int[] seeds;

  /** For each literal, the rules of its stratum that read it. */
  private final Groups readers;

  private final IntList stack = new IntList();

  Definitions(Task task, Traits traits, Meter meter) {
    this.circuit = task.circuit();
    this.meter = meter;
    IntList headList = new IntList();
    IntList bodyPairs = new IntList();
    IntList seedList = new IntList();
    IntList readerPairs = new IntList();
    IntList alternatives = new IntList();
    IntList parts = new IntList();
    Groups order = byStratum(task, traits);
    for (int i = 0; i < order.total(); i++) {
      int head = order.at(i);
      int stratum = traits.stratum(head >> 1);
      circuit.disjuncts(task.causes()[head], alternatives);
      while (!alternatives.isEmpty()) {
        int rule = headList.size();
        int body = alternatives.pop();
        headList.add(head);
        boolean waits = false;
        for (circuit.conjuncts(body, parts); !parts.isEmpty(); ) {
          int part = parts.pop();
          bodyPairs.add(rule, part);
          waits |=
              !Circuit.isGate(part)
                  && traits.stratum(part >> 1) == stratum
                  && !traits.isFleeting(part);
        }
        if (!waits) {
          seedList.add(rule);
        }
        for (circuit.leaves(body, parts); !parts.isEmpty(); ) {
          meter.spend(8);
          int leaf = parts.pop();
          if (traits.stratum(leaf >> 1) == stratum) {
            readerPairs.add(leaf, rule);
          }
        }
      }
    }
    heads = headList.toArray();
    bodies = Groups.of(heads.length, bodyPairs);
    seeds = seedList.toArray();
    readers = Groups.of(task.literals(), readerPairs);
  }

  private static Groups byStratum(Task task, Traits traits) {
    IntList pairs = new IntList();
    for (int literal = 2; literal < task.literals(); literal++) {
      if (task.isDerived(literal)) {
        pairs.add(traits.stratum(literal >> 1), literal);
      }
    }
    return Groups.of(task.fluents(), pairs);
  }

  @Override
  public boolean complete(
      long[] state, LiteralSet effects, long[] next, long[] hint, Predicate<long[]> sink) {
    long work = 2L * seeds.length;
    for (int seed : seeds) {
      fire(seed, next);
      while (!stack.isEmpty()) {
        int literal = stack.pop();
        work += readers.size(literal);
        for (int i = readers.start(literal), end = readers.end(literal); i < end; i++) {
          fire(readers.at(i), next);
        }
      }
    }
    meter.spend(2 * work);
    return !effects.holdsIn(next) || sink.test(next);
  }

  private void fire(int rule, long[] next) {
    if (Circuit.isTrue(heads[rule], next)) {
      return;
    }
    for (int i = bodies.start(rule), end = bodies.end(rule); i < end; i++) {
      if (!circuit.holds(bodies.at(i), next)) {
        return;
      }
    }
    Circuit.assign(heads[rule], next);
    stack.add(heads[rule]);
  }
}
