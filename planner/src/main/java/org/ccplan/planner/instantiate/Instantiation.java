package org.ccplan.planner.instantiate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ccplan.lang.Atom;
import org.ccplan.lang.Location;
import org.ccplan.lang.State;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Goal;
import org.ccplan.lang.model.Law;
import org.ccplan.planner.base.Bits;
import org.ccplan.planner.base.Deadline;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.task.Circuit;
import org.ccplan.planner.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * A description's laws without variables, as far as they can apply from its initial state. Goals
 * and other states are grounded against it afterwards.
 */
public final class Instantiation {
  /** Hears of each instance of a law whose condition is not plainly false. */
  public interface Witness {
    /** Receives the law, its first action or -1, and its condition. */
    void instance(Law law, int action, int condition);
  }

  private final Vocabulary vocabulary;
  private final Task task;
  private final long maxSize;
  private final boolean startsBusy;

  /**
   * Grounds a description.
   *
   * @param alsoTrue fluents to count as reachable, because other initial states have them
   */
  public Instantiation(
      Description description,
      State start,
      Collection<Atom> alsoTrue,
      long maxSize,
      @Nullable Witness witness,
      Deadline deadline) {
    this.maxSize = maxSize;
    Meter meter = Meter.forGroundSize(deadline, maxSize);
    vocabulary = new Vocabulary(description);
    LawInstances instances = new LawInstances(vocabulary, start, alsoTrue, maxSize, meter);
    Task laws = new TaskDraft(vocabulary, instances, witness, meter).build(start.running());
    startsBusy = !start.running().isEmpty();
    task = laws.with(Objects.requireNonNull(encode(start, laws.initial())), laws.subgoals());
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  /** Returns the task from the description's initial state, with no goal. */
  public Task task() {
    return task;
  }

  /** Returns another initial state in the task's terms, or null if the task does not cover it. */
  public long @Nullable [] encode(State state) {
    if (startsBusy || !state.running().isEmpty()) {
      return null;
    }
    long[] empty = Bits.ofSize(task.fluents());
    Circuit.assign(Circuit.TRUE, empty);
    return encode(state, empty);
  }

  private long @Nullable [] encode(State state, long[] bits) {
    int facts = 0;
    for (Atom atom : state.trueFluents()) {
      boolean fixed = vocabulary.fluent(atom.name()).kind() == Fluent.Kind.FIXED;
      Atoms table = fixed ? vocabulary.facts() : vocabulary.fluents();
      int number = table.find(table.key(atom));
      if (number < 0) {
        return null;
      } else if (fixed) {
        facts++;
      } else {
        Bits.set(bits, number);
      }
    }
    return facts == vocabulary.facts().size() ? bits : null;
  }

  /** Returns the true fluents of a state of this task, or of one that was pruned from it. */
  public Set<Atom> decode(Task pruned, long[] state) {
    Set<Atom> atoms = new HashSet<>();
    for (int fluent = 0; fluent >= 0; fluent = Bits.next(state, fluent + 1)) {
      Atom atom = vocabulary.fluents().named(pruned.atoms()[fluent]);
      if (atom != null) {
        atoms.add(atom);
      }
    }
    return atoms;
  }

  public Atom action(int number) {
    return Objects.requireNonNull(vocabulary.actions().named(number));
  }

  /** Grounds a formula that has no free variables. */
  public int ground(Formula formula, Meter meter) {
    meter.spend(64);
    return new Scope(vocabulary, task.circuit(), List.of(), meter).formula(formula).get();
  }

  /**
   * Splits goals at each outer {@code and} and {@code forall}, and leaves out what always holds.
   */
  public List<Subgoal> subgoals(List<Goal> goals, Deadline deadline) {
    Meter meter = Meter.forGroundSize(deadline, maxSize);
    List<Subgoal> parts = new ArrayList<>();
    for (Goal goal : goals) {
      split(goal.formula(), Substitution.empty(), goal.location(), parts, meter);
    }
    return parts;
  }

  private void split(
      Formula formula, Substitution values, Location place, List<Subgoal> parts, Meter meter) {
    if (formula instanceof Formula.And and) {
      for (Formula part : and.parts()) {
        split(part, values, place, parts, meter);
      }
    } else if (formula instanceof Formula.Forall forall) {
      values.extend(
          forall.parameters(),
          vocabulary.universe(),
          more -> {
            split(forall.body(), more, place, parts, meter);
            return true;
          });
    } else {
      Formula instance = values.apply(formula);
      int ground = ground(instance, meter);
      if (ground != Circuit.TRUE) {
        parts.add(new Subgoal(instance, place, ground));
      }
    }
  }
}
