package org.ccplan.ccp.join;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;
import org.ccplan.ccp.text.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Orders goals greedily by the estimated number of partial instances. Tests run as soon as they
 * can; an atom is rated together with the tests that it enables.
 */
final class JoinOrder {
  // A cross product must be this much smaller than a join on a bound variable to go before it.
  private static final double CROSS_PENALTY = 16;
  // What looking at a row costs, compared with passing it on.
  private static final double VISIT_COST = 0.05;
  private static final double UNKNOWN_RANGE = 100;
  // Other starting atoms are tried only when the join is likely to cost more than trying them.
  private static final double WORTH_SEARCH = 50_000;
  private static final int MOST_GOALS_TO_SEARCH = 48;

  private final List<Goal> goals;
  private final boolean[] needed;
  private final Budget budget;
  private final List<Goal> order = new ArrayList<>();
  private final List<Goal> open;
  private final boolean[] bound;
  private final double[] spread;
  private double instances = 1;
  private double cost;

  private JoinOrder(List<Goal> goals, boolean[] needed, Budget budget) {
    this.goals = goals;
    this.needed = needed;
    this.budget = budget;
    open = new ArrayList<>(goals);
    bound = new boolean[needed.length];
    spread = new double[needed.length];
  }

  /**
   * Returns the goals in the order of their execution.
   *
   * @param first the atom to start with, or null to choose one
   * @param needed the variables whose values the result uses
   */
  static List<Goal> of(List<Goal> goals, @Nullable Goal first, boolean[] needed, Budget budget) {
    JoinOrder best = new JoinOrder(goals, needed, budget).startingWith(first);
    if (first == null && goals.size() <= MOST_GOALS_TO_SEARCH) {
      for (Goal start : goals) {
        if (start.isPositiveAtom() && best.cost > WORTH_SEARCH) {
          JoinOrder other = new JoinOrder(goals, needed, budget).startingWith(start);
          best = other.cost < best.cost ? other : best;
        }
      }
    }
    return best.order;
  }

  private JoinOrder startingWith(@Nullable Goal first) {
    placeTests();
    if (first != null && open.remove(first)) {
      place(first);
      placeTests();
    }
    while (!open.isEmpty()) {
      place(open.remove(cheapest()));
      placeTests();
    }
    return this;
  }

  private int cheapest() {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < open.size(); i++) {
      Goal goal = open.get(i);
      if (goal.canRun(bound)) {
        if (!goal.isPositiveAtom() && !goal.isEnumeration()) {
          return i;
        }
        double score = score(goal);
        if (best < 0 || score < least) {
          best = i;
          least = score;
        }
      }
    }
    if (best < 0) {
      throw new IllegalStateException("an unsafe rule reached the grounder");
    }
    return best;
  }

  private void placeTests() {
    int kept = 0;
    for (Goal goal : open) {
      budget.tick();
      if (Goal.all(goal.variables, bound)) {
        place(goal);
      } else {
        open.set(kept++, goal);
      }
    }
    open.subList(kept, open.size()).clear();
  }

  private void place(Goal goal) {
    double matches = matches(goal, bound);
    cost += instances * Math.max(1, matches);
    instances *= matches;
    for (int column = 0; column < goal.columns.length; column++) {
      for (int slot : goal.columns[column]) {
        if (!bound[slot]) {
          spread[slot] = goal.isPositiveAtom() ? goal.rows().spread(column) : matches;
        }
      }
    }
    for (int slot : goal.variables) {
      bound[slot] = true;
    }
    order.add(goal);
  }

  private double score(Goal candidate) {
    double matches = matches(candidate, bound);
    boolean[] after = bound.clone();
    boolean connected = order.isEmpty();
    boolean used = false;
    for (int slot : candidate.variables) {
      connected |= bound[slot];
      used |= !bound[slot] && needed[slot];
      after[slot] = true;
    }
    double survivors = matches;
    for (Goal other : open) {
      budget.tick();
      if (other != candidate && sharesNewVariable(other, after)) {
        used = true;
        if (Goal.all(other.variables, after)) {
          survivors *= Math.min(1, matchesAfter(other, candidate, after));
        }
      }
    }
    double score = used ? survivors + VISIT_COST * matches : Math.min(1, matches);
    return connected || matches <= 1 || goals.size() == open.size() ? score : score * CROSS_PENALTY;
  }

  private boolean sharesNewVariable(Goal goal, boolean[] after) {
    for (int slot : goal.variables) {
      if (after[slot] && !bound[slot]) {
        return true;
      }
    }
    return false;
  }

  /** Rates a test as if the candidate had bound its variables. */
  private double matchesAfter(Goal test, Goal candidate, boolean[] after) {
    for (int column = 0; column < candidate.columns.length; column++) {
      for (int slot : candidate.columns[column]) {
        if (!bound[slot]) {
          spread[slot] = candidate.isPositiveAtom() ? candidate.rows().spread(column) : 1;
        }
      }
    }
    return matches(test, after);
  }

  /** Estimates how many instances one partial instance leads to. */
  private double matches(Goal goal, boolean[] known) {
    boolean test = Goal.all(goal.variables, known);
    if (!goal.isPositiveAtom()) {
      if (test) {
        return goal.modes.length > 0 && !goal.isEnumeration() ? 0.1 : 0.7;
      }
      return goal.isEnumeration() ? length(Terms.of(goal.literal).get(1)) : 1;
    }
    double matches = goal.to - goal.from;
    for (int column = 0; column < goal.columns.length; column++) {
      int[] slots = goal.columns[column];
      int boundCount = 0;
      for (int slot : slots) {
        boundCount += known[slot] ? 1 : 0;
      }
      double values = goal.rows().spread(column);
      if (boundCount == slots.length) {
        matches /= slots.length == 1 ? Math.max(values, spread[slots[0]]) : values;
      } else if (boundCount > 0) {
        matches /= Math.pow(values, (double) boundCount / slots.length);
      }
    }
    return test ? Math.min(1, matches) : matches;
  }

  private static double length(Term several) {
    if (several instanceof Term.Interval interval) {
      return interval.from() instanceof Term.Int from && interval.to() instanceof Term.Int to
          ? Math.max(0, 1.0 + to.value() - from.value())
          : UNKNOWN_RANGE;
    }
    return 1;
  }
}
