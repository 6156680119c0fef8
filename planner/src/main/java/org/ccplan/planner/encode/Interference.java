package org.ccplan.planner.encode;

import java.util.Arrays;
import org.ccplan.planner.base.Components;
import org.ccplan.planner.base.Groups;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.task.Circuit;
import org.ccplan.planner.task.Effect;
import org.ccplan.planner.task.Invariants;
import org.ccplan.planner.task.Task;
import org.ccplan.planner.task.Traits;

/**
 * Keeps an operator from undoing what another one in its step relies on: any other for {@code
 * forall}, a later one for {@code exists}. An operator relies on the literals of its conditions,
 * and on those from which static laws could undo them. The clauses are chains of linear size, after
 * Rintanen, Heljanko and Niemelä (2006).
 *
 * <p>This settles every step of a task with only direct effects. What constraints and static laws
 * do to the states in between is left to a check of each step that a plan takes.
 */
final class Interference {
  /** Up to this many clauses for each operator, pairs are cheaper than a helper variable. */
  private static final int PAIRS_PER_LINK = 2;

  private final Task task;
  private final Traits traits;
  private final Clauses clauses;
  private final Meter meter;

  /** Pairs of a literal and an operator that relies on it. */
  private final IntList reliance = new IntList();

  /** Pairs of a literal and a position in {@link #undoers}, which has operators and conditions. */
  private final IntList threats = new IntList();

  private final IntList undoers = new IntList();

  Interference(Task task, Traits traits, Invariants invariants, Clauses clauses, Meter meter) {
    this.task = task;
    this.traits = traits;
    this.clauses = clauses;
    this.meter = meter;
    boolean[] threatened = new boolean[task.literals()];
    for (int index = 0; index < task.operators().length; index++) {
      if (invariants.canTake(index)) {
        addThreats(index, task.operators()[index].effects(), Circuit.TRUE, threatened);
        for (Effect effect : task.operators()[index].conditional()) {
          addThreats(index, effect.literals(), effect.condition(), threatened);
        }
      }
    }
    int[] seenBy = new int[task.literals()];
    Arrays.fill(seenBy, -1);
    IntList open = new IntList();
    for (int index = 0; index < task.operators().length; index++) {
      if (invariants.canTake(index)) {
        addReliance(index, threatened, seenBy, open);
      }
    }
  }

  private void addThreats(int operator, int[] effects, int condition, boolean[] threatened) {
    for (int literal : effects) {
      meter.spend(4);
      // Causing what it requires changes nothing: no step both causes and undoes a literal.
      if (!task.operators()[operator].requires(literal)) {
        threatened[literal ^ 1] = true;
        threats.add(literal ^ 1, undoers.size());
        undoers.add(operator, condition);
      }
    }
  }

  private void addReliance(int index, boolean[] threatened, int[] seenBy, IntList open) {
    task.operators()[index].addReliance(task.circuit(), open);
    Groups bodies = traits.bodies();
    while (!open.isEmpty()) {
      meter.spend(2);
      int literal = open.pop();
      if (seenBy[literal] == index) {
        continue;
      }
      seenBy[literal] = index;
      if (threatened[literal]) {
        reliance.add(literal, index);
      }
      for (int i = bodies.start(literal ^ 1); i < bodies.end(literal ^ 1); i++) {
        open.add(bodies.at(i) ^ 1);
      }
      if (task.needsNoCause(literal ^ 1)) {
        for (int i = bodies.start(literal); i < bodies.end(literal); i++) {
          open.add(bodies.at(i));
        }
      }
    }
  }

  /**
   * Writes the clauses for {@code exists}, and returns each operator's place in the order of a
   * step. Along the components of the disabling graph, whoever relies on a literal comes before
   * whoever undoes it. Inside a component, those that threaten the fewest come first.
   */
  int[] writeForOneOrder() {
    int operators = task.operators().length;
    Groups reliers = Groups.of(task.literals(), reliance);
    IntList edges = new IntList();
    long[] harm = new long[operators];
    for (int i = 0; i < reliance.size(); i += 2) {
      edges.add(operators + reliance.get(i), reliance.get(i + 1));
    }
    for (int i = 0; i < threats.size(); i += 2) {
      int operator = undoers.get(threats.get(i + 1));
      edges.add(operator, operators + threats.get(i));
      harm[operator] += reliers.size(threats.get(i));
    }
    meter.spend(8L * edges.size());
    Components components = new Components(Groups.of(operators + task.literals(), edges));
    for (int operator = 0; operator < operators; operator++) {
      harm[operator] = Math.min(harm[operator], Integer.MAX_VALUE) << 32 | operator;
    }
    Arrays.sort(harm);
    edges.clear();
    for (long entry : harm) {
      edges.add(components.of((int) entry), (int) entry);
    }
    Groups order = Groups.of(operators + task.literals(), edges);
    int[] rank = new int[operators];
    for (int place = 0; place < operators; place++) {
      rank[order.at(place)] = place;
    }
    write(rank, false);
    return rank;
  }

  /** Writes the clauses for {@code forall}. */
  void writeForEveryOrder() {
    int[] rank = new int[task.operators().length];
    Arrays.setAll(rank, operator -> operator);
    write(rank, true);
  }

  private void write(int[] rank, boolean everyOrder) {
    Groups reliers = Groups.of(task.literals(), reliance);
    Groups threatsTo = Groups.of(task.literals(), threats);
    Roles roles = new Roles(rank);
    for (int literal = 2; literal < task.literals(); literal++) {
      if (reliers.size(literal) > 0) {
        meter.spend(16L * (reliers.size(literal) + threatsTo.size(literal)));
        roles.collect(literal, reliers, threatsTo);
        roles.write(everyOrder);
      }
    }
  }

  /** The operators that have to do with one literal. */
  private final class Roles {
    private final int[] rank;
    private final int[] byRank;
    private final boolean[] relies;

    /** For each operator, the literal that says that it undoes this one. */
    private final int[] undoes;

    private final IntList members = new IntList();

    Roles(int[] rank) {
      this.rank = rank;
      byRank = new int[rank.length];
      for (int operator = 0; operator < rank.length; operator++) {
        byRank[rank[operator]] = operator;
      }
      relies = new boolean[rank.length];
      undoes = new int[rank.length];
      Arrays.fill(undoes, Circuit.FALSE);
    }

    void collect(int literal, Groups reliers, Groups threatsTo) {
      for (int i = reliers.start(literal); i < reliers.end(literal); i++) {
        relies[reliers.at(i)] = true;
        members.add(rank[reliers.at(i)]);
      }
      for (int i = threatsTo.start(literal); i < threatsTo.end(literal); i++) {
        int operator = undoers.get(threatsTo.at(i));
        int condition = undoers.get(threatsTo.at(i) + 1);
        undoes[operator] =
            condition == Circuit.TRUE
                ? clauses.operator(operator)
                : clauses.all(clauses.operator(operator), Clauses.before(clauses.of(condition)));
        members.add(rank[operator]);
      }
      members.sortDistinct(0);
      for (int i = 0; i < members.size(); i++) {
        members.set(i, byRank[members.get(i)]);
      }
    }

    void write(boolean everyOrder) {
      // Those that both rely on the literal and undo it exclude each other, in any order.
      IntList consumers = new IntList();
      IntList readers = new IntList();
      IntList writers = new IntList();
      IntList mixed = new IntList();
      for (int i = 0; i < members.size(); i++) {
        int operator = members.get(i);
        boolean consumes = relies[operator] && undoes[operator] == clauses.operator(operator);
        if (consumes) {
          consumers.add(undoes[operator]);
        }
        boolean writes = undoes[operator] != Circuit.FALSE;
        (!writes ? readers : !relies[operator] || consumes ? writers : mixed).add(operator);
      }
      clauses.atMostOne(consumers);
      if (everyOrder) {
        // Any order will do for the chains, and this one makes them shortest.
        members.clear();
        members.addAll(readers.toArray());
        members.addAll(mixed.toArray());
        addWriters(writers, true);
        addWriters(writers, false);
        chains(members.size() - 1, -1);
      }
      chains(0, 1);
      while (!members.isEmpty()) {
        relies[members.get(members.size() - 1)] = false;
        undoes[members.pop()] = Circuit.FALSE;
      }
    }

    private void addWriters(IntList writers, boolean relying) {
      for (int i = 0; i < writers.size(); i++) {
        if (relies[writers.get(i)] == relying) {
          members.add(writers.get(i));
        }
      }
    }

    /** Forbids each undoing before a reliance, but for the pairs of consumers. */
    private void chains(int first, int direction) {
      Chain fromConsumers = new Chain();
      Chain fromOthers = new Chain();
      for (int i = first; i >= 0 && i < members.size(); i += direction) {
        int operator = members.get(i);
        int taken = clauses.operator(operator);
        boolean consumes = relies[operator] && undoes[operator] == taken;
        if (relies[operator]) {
          fromOthers.forbid(taken);
          if (!consumes) {
            fromConsumers.forbid(taken);
          }
        }
        if (undoes[operator] != Circuit.FALSE) {
          (consumes ? fromConsumers : fromOthers).add(undoes[operator]);
        }
      }
    }
  }

  /** The undoings so far. A helper takes their place when there are too many to list. */
  private final class Chain {
    private final IntList undoings = new IntList();

    void add(int literal) {
      undoings.add(literal);
    }

    void forbid(int literal) {
      if (undoings.size() > PAIRS_PER_LINK) {
        int link = clauses.fresh();
        while (!undoings.isEmpty()) {
          clauses.implies(undoings.pop(), link);
        }
        undoings.add(link);
      }
      for (int i = 0; i < undoings.size(); i++) {
        clauses.implies(undoings.get(i), literal ^ 1);
      }
    }
  }
}
