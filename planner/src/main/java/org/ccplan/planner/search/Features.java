package org.ccplan.planner.search;

import java.util.BitSet;
import org.ccplan.planner.base.Bits;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.task.Circuit;
import org.ccplan.planner.task.Operator;
import org.ccplan.planner.task.Task;
import org.ccplan.planner.task.Traits;

/**
 * The literals by which a state can be new: its true key fluents, and the false ones that an
 * operator or a static law can tell from true. Without the latter, undoing would never be progress.
 */
final class Features {
  private final int[] literals;

  /** Whether they are just the fluents, so that a state is its own set of features. */
  private final boolean plain;

  private final Meter meter;

  Features(Task task, Traits traits, Meter meter) {
    this.meter = meter;
    BitSet readWhenFalse = new BitSet();
    IntList leaves = new IntList();
    for (Operator operator : task.operators()) {
      operator.addReliance(task.circuit(), leaves);
      meter.spend(2L * leaves.size());
      while (!leaves.isEmpty()) {
        readWhenFalse.set(leaves.pop());
      }
    }
    for (int i = 0; i < traits.bodies().total(); i++) {
      readWhenFalse.set(traits.bodies().at(i) | 1);
    }
    long[] key = traits.keyFluents(task);
    boolean same = true;
    for (int fluent = 0; fluent < task.fluents(); fluent++) {
      if (Bits.get(key, fluent)) {
        leaves.add(2 * fluent);
        if (readWhenFalse.get(2 * fluent + 1)) {
          leaves.add(2 * fluent + 1);
        }
      }
      same &= leaves.size() == fluent + 1;
    }
    literals = leaves.toArray();
    plain = same;
  }

  int count() {
    return literals.length;
  }

  /** Writes the set of the features that a state has. */
  void read(long[] state, long[] into) {
    if (plain) {
      Bits.copy(state, into);
      return;
    }
    meter.spend(literals.length / 2);
    for (int word = 0; word < into.length; word++) {
      long bits = 0;
      for (int i = word << 6, end = Math.min(i + Long.SIZE, literals.length); i < end; i++) {
        bits |= (Circuit.isTrue(literals[i], state) ? 1L : 0L) << i;
      }
      into[word] = bits;
    }
  }
}
