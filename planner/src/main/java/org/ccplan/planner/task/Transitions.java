package org.ccplan.planner.task;

import java.util.function.Predicate;
import org.ccplan.planner.base.Bits;
import org.ccplan.planner.base.Groups;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.jspecify.annotations.Nullable;

/**
 * Computes the successors of a task's states, for one thread. The validator has a transition system
 * of its own, and shares nothing with this one.
 */
public final class Transitions {
  private final Task task;
  private final Circuit circuit;
  private final Meter meter;
  private final @Nullable Completion completion;
  private final boolean definite;

  /** The fluents that keep their value unless something changes it, and the values of the rest. */
  private final long[] keptMask;

  private final long[] defaults;

  /** For each literal, the constraints that may break when it turns false, and their size. */
  private final Groups watchers;

  private final long[] watchedSize;

  private final Groups exclusions;

  private final boolean[] inStep;
  private final LiteralSet effects;
  private final long[] next;

  private long[] current;
  private Predicate<long[]> sink = state -> false;
  private @Nullable Predicate<long[]> known;

  /** Made once, so that a step allocates nothing. */
  private final Predicate<long[]> filter = this::offer;

  public Transitions(Task task, Traits traits, Meter meter) {
    this.task = task;
    this.circuit = task.circuit();
    this.meter = meter;
    definite = traits.isDefinite();
    if (traits.needsClosure()) {
      completion =
          definite ? new Definitions(task, traits, meter) : new Closure(task, traits, meter);
    } else {
      completion = null;
    }
    effects = new LiteralSet(task);
    keptMask = Bits.ofSize(task.fluents());
    defaults = Bits.ofSize(task.fluents());
    for (int fluent = 0; fluent < task.fluents(); fluent++) {
      if (task.isInertial(2 * fluent)) {
        Bits.set(keptMask, fluent);
      } else if (task.needsNoCause(2 * fluent)) {
        Bits.set(defaults, fluent);
      }
    }
    IntList pairs = new IntList();
    IntList leaves = new IntList();
    watchedSize = new long[task.literals()];
    for (int index = 0; index < task.constraints().length; index++) {
      for (int formula : task.constraints()[index]) {
        circuit.leaves(formula, leaves);
      }
      meter.spend(4L * leaves.size());
      int size = leaves.size();
      for (leaves.sortDistinct(0); !leaves.isEmpty(); ) {
        int leaf = leaves.pop();
        pairs.add(leaf, index);
        watchedSize[leaf] += size;
      }
    }
    watchers = Groups.of(task.literals(), pairs);
    pairs.clear();
    for (int index = 0; index < task.exclusions().length; index++) {
      pairs.add(task.exclusions()[index].operators()[0], index);
    }
    exclusions = Groups.of(task.operators().length, pairs);
    inStep = new boolean[task.operators().length];
    next = Bits.ofSize(task.fluents());
    current = next;
  }

  public boolean isApplicable(int operator, long[] state) {
    return circuit.allHold(task.operators()[operator].precondition(), state);
  }

  /**
   * Lets it leave out successors that pass a test, where that is cheap to tell. The test is given a
   * state that is right in its {@linkplain Traits#keyFluents key fluents} only.
   */
  public void skipKnown(Predicate<long[]> test) {
    known = definite ? test : null;
  }

  /** Adds the literals that are caused in a state whatever is done. */
  public void addEvents(long[] state, LiteralSet literals) {
    addActive(task.events(), state, literals);
  }

  /** Adds the literals that an operator causes in a state. */
  public void addEffects(int operator, long[] state, LiteralSet literals) {
    literals.addAll(task.operators()[operator].effects());
    addActive(task.operators()[operator].conditional(), state, literals);
  }

  private void addActive(Effect[] conditional, long[] state, LiteralSet literals) {
    meter.spend(conditional.length);
    for (Effect effect : conditional) {
      if (circuit.holds(effect.condition(), state)) {
        literals.addAll(effect.literals());
      }
    }
  }

  /**
   * Hands each successor of a step of applicable operators to a sink, which returns whether to go
   * on. The sink must copy what it keeps, and must not call this method.
   *
   * @param hint where there is a choice, this state's values come first
   * @return false if the sink asked to stop
   */
  public boolean forEachSuccessor(
      long[] state, int[] step, int size, long[] hint, Predicate<long[]> receiver) {
    meter.spend(next.length + 4L * size);
    if (size > 1 && isExcluded(state, step, size)) {
      return true;
    }
    effects.clear();
    for (int i = 0; i < size; i++) {
      addEffects(step[i], state, effects);
    }
    addEvents(state, effects);
    return forEachOutcome(state, effects, hint, receiver);
  }

  /** As {@link #forEachSuccessor}, for a step that is allowed and has the given direct effects. */
  public boolean forEachOutcome(
      long[] state, LiteralSet caused, long[] hint, Predicate<long[]> receiver) {
    meter.spend(6L + 2L * next.length);
    if (caused.contradicts(caused)) {
      return true;
    }
    for (int word = 0; word < next.length; word++) {
      next[word] = caused.applyTo(word, (state[word] & keptMask[word]) | defaults[word]);
    }
    if (known != null && known.test(next)) {
      return true;
    }
    current = state;
    sink = receiver;
    return completion == null
        ? offer(next)
        : completion.complete(state, caused, next, hint, filter);
  }

  /** Returns, for each operator, the positions of the task's exclusions that name it first. */
  public Groups exclusionsByFirstOperator() {
    return exclusions;
  }

  /** Tells whether a {@code nonexecutable} law forbids some of the operators together. */
  public boolean isExcluded(long[] state, int[] step, int size) {
    if (exclusions.total() == 0) {
      return false;
    }
    for (int i = 0; i < size; i++) {
      inStep[step[i]] = true;
    }
    boolean excluded = false;
    long work = 0;
    for (int i = 0; i < size && !excluded; i++) {
      work += exclusions.size(step[i]);
      for (int j = exclusions.start(step[i]); j < exclusions.end(step[i]) && !excluded; j++) {
        excluded = applies(task.exclusions()[exclusions.at(j)], state);
      }
    }
    for (int i = 0; i < size; i++) {
      inStep[step[i]] = false;
    }
    meter.spend(2 * work);
    return excluded;
  }

  private boolean applies(Exclusion exclusion, long[] state) {
    for (int operator : exclusion.operators()) {
      if (!inStep[operator]) {
        return false;
      }
    }
    return circuit.holds(exclusion.condition(), state);
  }

  /** The state before satisfies every constraint, so only those with a changed literal are read. */
  private boolean satisfiesConstraints(long[] state) {
    if (watchers.total() == 0) {
      return true;
    }
    for (int word = 0; word < state.length; word++) {
      for (long changed = state[word] ^ current[word]; changed != 0; changed &= changed - 1) {
        int lost = Circuit.literalIn((word << 6) + Long.numberOfTrailingZeros(changed), current);
        meter.spend(watchedSize[lost]);
        for (int i = watchers.start(lost); i < watchers.end(lost); i++) {
          if (!anyHolds(task.constraints()[watchers.at(i)], state)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private boolean anyHolds(int[] clause, long[] state) {
    for (int formula : clause) {
      if (circuit.holds(formula, state)) {
        return true;
      }
    }
    return false;
  }

  private boolean offer(long[] state) {
    return !satisfiesConstraints(state) || sink.test(state);
  }
}
