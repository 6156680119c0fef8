package org.ccplan.planner.task;

import java.util.Arrays;
import java.util.BitSet;
import org.ccplan.planner.base.Bits;
import org.ccplan.planner.base.Components;
import org.ccplan.planner.base.Groups;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;

/** Properties of a task's laws that decide which shortcuts are sound. */
public final class Traits {
  private final BitSet fleeting = new BitSet();
  private final RelaxedGraph laws;
  private final Groups bodies;
  private final Components dependencies;
  private final Groups implications;
  private boolean branches;
  private boolean conditional;
  private boolean drifts;
  private boolean derivesOnlyExceptions = true;
  private final boolean constrained;

  /**
   * Analyses a task.
   *
   * @param anyStart whether they must hold whatever the initial state is
   */
  public Traits(Task task, boolean anyStart, Meter meter) {
    IntList reads = new IntList();
    IntList edges = new IntList();
    IntList leaves = new IntList();
    for (int literal = 2; literal < task.literals(); literal++) {
      leaves.clear();
      task.circuit().leaves(task.causes()[literal], leaves);
      leaves.sortDistinct(0);
      meter.spend(4L + 8L * leaves.size());
      for (int i = 0; i < leaves.size(); i++) {
        reads.add(literal, leaves.get(i));
        edges.add(literal >> 1, leaves.get(i) >> 1);
      }
      branches |= task.isDerived(literal) || task.isFree(literal >> 1);
      drifts |= task.isFree(literal >> 1);
      derivesOnlyExceptions &=
          !task.isDerived(literal) || task.persistence()[literal] == Persistence.NEVER;
    }
    bodies = Groups.of(task.literals(), reads);
    dependencies = new Components(Groups.of(task.fluents(), edges));
    for (int i = 0; i < reads.size(); i += 2) {
      drifts |=
          task.needsNoCause(reads.get(i + 1))
              && dependencies.of(edges.get(i)) == dependencies.of(edges.get(i + 1));
    }
    laws = RelaxedGraph.ofStaticLaws(task, meter);
    findFleeting(task, anyStart, meter);
    implications = findImplications(task, meter);
    constrained = task.constraints().length > 0 || task.exclusions().length > 0;
  }

  private void findFleeting(Task task, boolean anyStart, Meter meter) {
    for (Operator operator : task.operators()) {
      meter.spend(4);
      markFleeting(task, operator.effects());
      for (Effect effect : operator.conditional()) {
        markFleeting(task, effect.literals());
        conditional = true;
      }
    }
    for (Effect event : task.events()) {
      markFleeting(task, event.literals());
    }
    fleeting.or(underived(task, meter));
    for (int literal = 2; anyStart && literal < task.literals(); literal++) {
      if (task.persistence()[literal] == Persistence.NEVER) {
        fleeting.set(literal);
      }
    }
  }

  /**
   * Returns the exceptions to defaults that hold at the start although no static law causes them.
   */
  private BitSet underived(Task task, Meter meter) {
    BitSet underived = new BitSet();
    int[] missing = laws.need().clone();
    IntList stack = new IntList();
    for (int literal = 0; literal < task.literals(); literal++) {
      if (Circuit.isTrue(literal, task.initial())) {
        if (task.persistence()[literal] == Persistence.NEVER) {
          underived.set(literal);
        } else {
          meter.spend(laws.reach(literal, missing, stack));
        }
      }
    }
    for (int i = underived.nextSetBit(0); i >= 0; i = underived.nextSetBit(i + 1)) {
      underived.set(i, i > Circuit.FALSE && missing[i] > 0);
    }
    return underived;
  }

  /** Tells whether these traits hold for the same laws with another initial state. */
  public boolean holdFor(Task task, Meter meter) {
    BitSet unexpected = underived(task, meter);
    unexpected.andNot(fleeting);
    return unexpected.isEmpty();
  }

  private void markFleeting(Task task, int[] literals) {
    for (int literal : literals) {
      if (task.persistence()[literal] == Persistence.NEVER) {
        fleeting.set(literal);
      }
    }
  }

  private static Groups findImplications(Task task, Meter meter) {
    IntList pairs = new IntList();
    for (int[] clause : task.constraints()) {
      meter.spend(4);
      if (clause.length == 2 && !Circuit.isGate(clause[0]) && !Circuit.isGate(clause[1])) {
        pairs.add(clause[0] ^ 1, clause[1]);
        pairs.add(clause[1] ^ 1, clause[0]);
      }
    }
    IntList alternatives = new IntList();
    for (int literal = 2; literal < task.literals(); literal++) {
      task.circuit().disjuncts(task.causes()[literal], alternatives);
      while (!alternatives.isEmpty()) {
        int body = alternatives.pop();
        if (!Circuit.isGate(body) && body != Circuit.TRUE) {
          pairs.add(body, literal);
          pairs.add(literal ^ 1, body ^ 1);
        }
      }
    }
    return Groups.of(task.literals(), pairs);
  }

  /** Tells whether a literal can be true now and false after a step that does nothing. */
  public boolean isFleeting(int literal) {
    return fleeting.get(literal);
  }

  public boolean hasFleeting() {
    return !fleeting.isEmpty();
  }

  /** Tells whether waiting always leaves a state as it is. */
  public boolean restsWhenIdle() {
    return !drifts && !hasFleeting();
  }

  /** Tells whether there are static laws with a head, or free fluents. */
  public boolean needsClosure() {
    return branches;
  }

  /**
   * Tells whether static laws only define default fluents: they never cause an inertial or default
   * value, and no cycle reads a default. A step then has at most one successor.
   */
  public boolean isDefinite() {
    return derivesOnlyExceptions && !drifts;
  }

  /** Returns the fluents whose values decide those of all others, in every reachable state. */
  public long[] keyFluents(Task task) {
    long[] key = Bits.ofSize(task.fluents());
    Arrays.fill(key, -1L);
    for (int literal = 2; isDefinite() && literal < task.literals(); literal++) {
      if (task.isDerived(literal) && !isFleeting(literal)) {
        Bits.clear(key, literal >> 1);
      }
    }
    return key;
  }

  /** Numbers the cycles of static laws, so that a law reads no higher number than its head's. */
  int stratum(int fluent) {
    return dependencies.of(fluent);
  }

  /** Tells whether effects alone decide the next state, and every state is allowed. */
  public boolean hasOnlyDirectEffects() {
    return !branches && !constrained && !hasFleeting();
  }

  public boolean hasConditionalEffects() {
    return conditional;
  }

  public RelaxedGraph staticLaws() {
    return laws;
  }

  /** Returns, for each literal, the literals in the bodies of the static laws that cause it. */
  public Groups bodies() {
    return bodies;
  }

  /** Tells whether a fluent depends on itself through static laws. */
  public boolean isRecursive(int fluent) {
    return dependencies.isCyclic(fluent);
  }

  /** Returns, for each literal, the literals that one static law makes hold wherever it does. */
  public Groups implications() {
    return implications;
  }
}
