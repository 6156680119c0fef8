package org.ccplan.ccp.join;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ccplan.ccp.store.Database;
import org.ccplan.ccp.store.Extension;
import org.ccplan.ccp.store.IntList;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;
import org.ccplan.ccp.text.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A conjunction of literals in normal form. Each run finds the instances that use a row which no
 * earlier run has seen. Instances that agree on the outputs and the ground body may be merged.
 */
public final class Join {
  /** Receives instances. */
  @FunctionalInterface
  public interface Sink {
    /** Takes the values of the variables, and the literals of the body that are not yet decided. */
    void accept(int[] slots, IntList body);
  }

  // A plan is made again when an extension has grown by this factor.
  private static final int GROWTH = 4;
  private static final int SMALL = 16;

  /** A plan, with the state of the extensions that it was made for. */
  private record Cached(Plan plan, int[] sizes, int undecided, boolean incremental) {}

  private final Database database;
  private final Functions functions;
  private final boolean withBody;
  private final Variables variables;
  private final List<Goal> goals = new ArrayList<>();
  private final List<Goal> atoms = new ArrayList<>();
  private final BitSet outputs = new BitSet();
  private @Nullable Cached[] plans = {};
  private int[] ends = {};
  private int[] slots = {};
  private boolean finished;

  /**
   * Starts an empty conjunction.
   *
   * @param withBody whether the sink wants ground bodies, or only to know what may hold
   */
  public Join(Database database, Functions functions, boolean withBody) {
    this.database = database;
    this.functions = functions;
    this.withBody = withBody;
    variables = new Variables(database);
  }

  public void add(Literal.Basic literal) {
    if (literal instanceof Literal.Truth truth) {
      finished |= !truth.value();
    } else if (literal instanceof Literal.Atomic atomic) {
      add(new Goal(literal, database.extension(atomic.atom().signature()), variables));
    } else {
      add(new Goal(literal, null, variables));
    }
  }

  /** Adds a positive atom over rows that belong to no predicate. */
  public void add(Extension rows, List<Term> arguments) {
    add(new Goal(new Atom("", arguments).positive(), rows, variables));
  }

  private void add(Goal goal) {
    goals.add(goal);
    if (goal.isPositiveAtom()) {
      atoms.add(goal);
    }
  }

  /** Compiles terms that the sink will evaluate. */
  public Tuple output(List<Term> terms) {
    for (int slot : variables.slots(Terms.variables(terms))) {
      outputs.set(slot);
    }
    return variables.tuple(terms);
  }

  public void run(Sink sink) {
    if (finished) {
      return;
    }
    if (plans.length == 0) {
      plans = new Cached[atoms.size() + 1];
      ends = new int[atoms.size()];
      slots = new int[variables.count()];
    }
    for (int i = 0; i < ends.length; i++) {
      Goal atom = atoms.get(i);
      ends[i] = atom.rows().size();
      atom.from = 0;
      atom.to = ends[i];
      if (ends[i] == 0) {
        return;
      }
    }
    if (slots.length == 0 || atoms.isEmpty()) {
      // Without variables there is one instance to wait for, and without atoms nothing new comes.
      finished = execute(atoms.size(), null, sink) || atoms.isEmpty();
    } else {
      runNew(sink);
    }
  }

  /** The first atom with a new row ranges over new rows, those before it over old rows. */
  private void runNew(Sink sink) {
    for (int i = 0; i < ends.length; i++) {
      Goal atom = atoms.get(i);
      if (atom.seen < ends[i]) {
        atom.from = atom.seen;
        execute(i, atom.seen == 0 ? null : atom, sink);
      }
      if (atom.seen == 0) {
        break;
      }
      atom.from = 0;
      atom.to = atom.seen;
    }
    for (int i = 0; i < ends.length; i++) {
      atoms.get(i).seen = ends[i];
    }
  }

  private boolean execute(int number, @Nullable Goal first, Sink sink) {
    Budget budget = database.meter().budget();
    Cached cached = plans[number];
    if (cached == null || !fits(cached, first != null)) {
      boolean[] needed = needed();
      List<Goal> order = JoinOrder.of(goals, first, needed, budget);
      Plan plan = new PlanBuilder(variables, database, functions, needed).build(order, withBody);
      cached = new Cached(plan, ends.clone(), undecided(), first != null);
      plans[number] = cached;
    }
    return cached.plan().run(slots, sink, budget);
  }

  private boolean fits(Cached cached, boolean incremental) {
    for (int i = 0; i < ends.length && slots.length > 0; i++) {
      if (ends[i] > SMALL && ends[i] / GROWTH > cached.sizes()[i]) {
        return false;
      }
    }
    return cached.incremental() == incremental && (!withBody || cached.undecided() == undecided());
  }

  /** A goal that is undecided once counts as such for good, so this number only grows. */
  private int undecided() {
    int count = 0;
    for (Goal goal : goals) {
      count += goal.isUndecided() ? 1 : 0;
    }
    return count;
  }

  private boolean[] needed() {
    boolean[] needed = new boolean[slots.length];
    for (int slot = 0; slot < needed.length; slot++) {
      needed[slot] = outputs.get(slot);
    }
    for (Goal goal : goals) {
      if (withBody && goal.isUndecided()) {
        for (int slot : goal.variables) {
          needed[slot] = true;
        }
      }
    }
    return needed;
  }
}
