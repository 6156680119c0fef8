package org.ccplan.planner.task;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ccplan.planner.base.Bits;
import org.ccplan.planner.base.Groups;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pairs of literals that may hold together, as the fixpoint of a planning graph does. A
 * caused literal goes with what can persist beside its cause, and with what another cause can bring
 * about in the same step. A literal that static laws cause, or that needs no cause, goes with all
 * that no static law keeps from it.
 */
final class PairReachability {
  private static final int EVENT = -1;

  /**
   * One way to cause literals.
   *
   * @param before literals that hold before it
   * @param after literals that hold after it, the caused ones included
   * @param undone literals that it makes false whenever they hold
   */
  private record Cause(int operator, int[] before, int[] caused, int[] after, int[] undone) {}

  private final Task task;
  private final Groups implications;
  private final boolean concurrent;
  private final Meter meter;
  private final List<Cause> causes = new ArrayList<>();

  /** Where the causes of each operator start; the events follow those of the last. */
  private final int[] firstCause;

  private final Groups causesOf;
  private final Groups rivals;
  private final int[] rivalOf;
  private final BitSet active = new BitSet();
  private final long[][] together;
  private final long[] reached;
  private final long[] inertial;
  private final long[] spontaneous;
  private final long[] possibleBefore;
  private final long[] possibleAfter;
  private final long[] companions;
  private final long[] changedAt;
  private final long[] visitedAt;
  private long clock = 1;
  private long lastChange = 1;

  PairReachability(Task task, Traits traits, boolean concurrent, Meter meter) {
    this.task = task;
    this.implications = traits.implications();
    this.concurrent = concurrent;
    this.meter = meter;
    int operators = task.operators().length;
    firstCause = new int[operators + 1];
    for (int index = 0; index < operators; index++) {
      addCauses(index);
      firstCause[index + 1] = causes.size();
    }
    int[] nothing = {};
    for (Effect event : task.events()) {
      int[] before = literalsOf(nothing, event.condition());
      causes.add(new Cause(EVENT, before, event.literals(), event.literals(), nothing));
    }
    IntList pairs = new IntList();
    for (int index = 0; index < causes.size(); index++) {
      for (int literal : causes.get(index).caused()) {
        pairs.add(literal, index);
      }
    }
    causesOf = Groups.of(task.literals(), pairs);
    rivals = rivals(task);
    rivalOf = new int[operators];
    Arrays.fill(rivalOf, Integer.MIN_VALUE);
    reached = Bits.ofSize(task.literals());
    together = new long[task.literals()][reached.length];
    inertial = reached.clone();
    spontaneous = reached.clone();
    possibleBefore = reached.clone();
    possibleAfter = reached.clone();
    companions = reached.clone();
    changedAt = new long[task.literals()];
    visitedAt = new long[causes.size()];
  }

  private void addCauses(int index) {
    Operator operator = task.operators()[index];
    meter.spend(32L + 32L * operator.conditional().length);
    IntList list = new IntList();
    for (Effect effect : operator.conditional()) {
      if (Arrays.binarySearch(effect.literals(), effect.condition() ^ 1) >= 0) {
        list.add(effect.condition());
      }
    }
    int[] undone = list.toArray();
    int[] before = literalsOf(operator.precondition(), Circuit.TRUE);
    causes.add(new Cause(index, before, operator.effects(), operator.effects(), undone));
    for (Effect effect : operator.conditional()) {
      list.clear();
      list.addAll(operator.effects());
      list.addAll(effect.literals());
      int[] guarded = literalsOf(before, effect.condition());
      causes.add(new Cause(index, guarded, effect.literals(), list.toArray(), undone));
    }
  }

  private int[] literalsOf(int[] formulas, int condition) {
    IntList parts = new IntList();
    parts.addAll(formulas);
    task.circuit().conjuncts(condition, parts);
    parts.sortDistinct(0);
    while (!parts.isEmpty() && Circuit.isGate(parts.get(parts.size() - 1))) {
      parts.pop();
    }
    return parts.toArray();
  }

  private static Groups rivals(Task task) {
    IntList pairs = new IntList();
    for (Exclusion exclusion : task.exclusions()) {
      if (exclusion.operators().length == 2 && exclusion.condition() == Circuit.TRUE) {
        pairs.add(exclusion.operators()[0], exclusion.operators()[1]);
        pairs.add(exclusion.operators()[1], exclusion.operators()[0]);
      }
    }
    return Groups.of(task.operators().length, pairs);
  }

  /** Returns null if the work runs out first: half a fixpoint proves nothing. */
  @Nullable Invariants run(long[][] known, long maxWork) {
    long end = meter.work() + maxWork;
    start(known);
    for (long round = 0; lastChange > round; ) {
      round = clock;
      for (int index = 0; index < causes.size(); index++) {
        if (meter.work() > end) {
          return null;
        }
        if (isStale(index)) {
          visit(index);
        }
      }
    }
    BitSet impossible = new BitSet();
    for (int operator = 0; operator < task.operators().length; operator++) {
      impossible.set(operator, !active.get(firstCause[operator]));
    }
    return new Invariants(together, impossible);
  }

  private void start(long[][] known) {
    for (int literal = 0; literal < task.literals(); literal++) {
      if (Circuit.isTrue(literal, task.initial())) {
        Bits.set(companions, literal);
      }
      if (task.isInertial(literal)) {
        Bits.set(inertial, literal);
      }
      if (task.needsNoCause(literal) || task.isDerived(literal)) {
        Bits.set(spontaneous, literal);
      }
    }
    for (int p = 0; p < task.literals(); p++) {
      meter.spend(reached.length);
      long[] row = together[p];
      boolean holds = Circuit.isTrue(p, task.initial());
      boolean free = Bits.get(spontaneous, p);
      findPossibleAfter(new int[] {p});
      for (int word = 0; word < row.length; word++) {
        row[word] = (free ? -1L : spontaneous[word]) & possibleAfter[word];
        row[word] |= (holds ? companions[word] : 0) | (known.length > 0 ? known[p][word] : 0);
      }
      if (Bits.get(row, p)) {
        Bits.set(reached, p);
      }
      changedAt[p] = clock;
    }
  }

  /** A cause that no other can join is worth a visit only if a row that it reads has grown. */
  private boolean isStale(int index) {
    Cause cause = causes.get(index);
    meter.spend(2L + cause.before().length);
    boolean anchored = false;
    for (int literal : cause.before()) {
      if (changedAt[literal] >= visitedAt[index]) {
        return true;
      }
      anchored |= !Bits.get(spontaneous, literal);
    }
    return !anchored
        || concurrent
        || task.events().length > 0
        || task.operators()[cause.operator()].conditional().length > 0;
  }

  private void visit(int index) {
    Cause cause = causes.get(index);
    visitedAt[index] = ++clock;
    if (!active.get(index)) {
      if (!areCompatible(cause.before())) {
        return;
      }
      active.set(index);
      lastChange = clock;
    }
    meter.spend((3L + cause.before().length + cause.caused().length) * reached.length / 3);
    Bits.copy(reached, possibleBefore);
    for (int literal : cause.before()) {
      long[] row = together[literal];
      for (int word = 0; word < row.length; word++) {
        possibleBefore[word] &= row[word];
      }
    }
    findPossibleAfter(cause.after());
    for (int word = 0; word < companions.length; word++) {
      companions[word] = possibleBefore[word] & inertial[word] & possibleAfter[word];
    }
    for (int literal : cause.undone()) {
      Bits.clear(companions, literal);
    }
    setAll(cause.after());
    if (concurrent || cause.operator() == EVENT) {
      addAnyPartners(cause);
    } else {
      addPartners(firstCause[cause.operator()] + 1, firstCause[cause.operator() + 1]);
      addPartners(firstCause[task.operators().length], causes.size());
    }
    for (int literal : cause.caused()) {
      join(literal);
    }
  }

  private boolean areCompatible(int[] literals) {
    meter.spend((long) literals.length * literals.length);
    for (int p : literals) {
      if (!containsAll(together[p], literals)) {
        return false;
      }
    }
    return true;
  }

  private void findPossibleAfter(int[] literals) {
    Arrays.fill(possibleAfter, -1L);
    possibleAfter[possibleAfter.length - 1] = -1L >>> -task.literals();
    for (int literal : literals) {
      Bits.clear(possibleAfter, literal ^ 1);
      meter.spend(implications.size(literal));
      for (int i = implications.start(literal); i < implications.end(literal); i++) {
        Bits.clear(possibleAfter, implications.at(i) ^ 1);
      }
    }
  }

  private void addPartners(int from, int to) {
    for (int index = from; index < to; index++) {
      if (canJoin(index)) {
        setAll(causes.get(index).caused());
      }
    }
  }

  /** Looks for a partner only for the literals that some caused literal still lacks. */
  private void addAnyPartners(Cause cause) {
    int operator = cause.operator();
    if (operator != EVENT) {
      meter.spend(rivals.size(operator));
      for (int i = rivals.start(operator); i < rivals.end(operator); i++) {
        rivalOf[rivals.at(i)] = operator;
      }
    }
    for (int word = 0; word < companions.length; word++) {
      long lacking = 0;
      for (int literal : cause.caused()) {
        lacking |= ~together[literal][word];
      }
      lacking &= possibleAfter[word] & reached[word] & ~companions[word];
      for (; lacking != 0; lacking &= lacking - 1) {
        int literal = (word << 6) + Long.numberOfTrailingZeros(lacking);
        for (int i = causesOf.start(literal); i < causesOf.end(literal); i++) {
          int other = causes.get(causesOf.at(i)).operator();
          if (canJoin(causesOf.at(i)) && (other == EVENT || rivalOf[other] != operator)) {
            Bits.set(companions, literal);
            break;
          }
        }
      }
    }
  }

  private boolean canJoin(int index) {
    meter.spend(3);
    return active.get(index)
        && containsAll(possibleBefore, causes.get(index).before())
        && containsAll(possibleAfter, causes.get(index).after());
  }

  private void join(int literal) {
    long[] row = together[literal];
    for (int word = 0; word < row.length; word++) {
      for (long fresh = companions[word] & ~row[word]; fresh != 0; fresh &= fresh - 1) {
        int other = (word << 6) + Long.numberOfTrailingZeros(fresh);
        Bits.set(row, other);
        Bits.set(together[other], literal);
        changedAt[other] = clock;
        changedAt[literal] = clock;
        lastChange = clock;
      }
    }
    Bits.set(reached, literal);
  }

  private void setAll(int[] literals) {
    for (int literal : literals) {
      Bits.set(companions, literal);
    }
  }

  private static boolean containsAll(long[] set, int[] literals) {
    for (int literal : literals) {
      if (!Bits.get(set, literal)) {
        return false;
      }
    }
    return true;
  }
}
