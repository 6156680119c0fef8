package org.ccplan.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ccplan.lang.Plan;
import org.ccplan.lang.State;
import org.ccplan.lang.Validation;
import org.ccplan.planner.search.Query;
import org.jspecify.annotations.Nullable;

/** The answer to a problem: a plan, a proof that there is none, or a limit and no verdict. */
public sealed interface Result {
  /** Returns what the solve took. */
  Statistics statistics();

  /** A plan that the validator has accepted. */
  final class Solved implements Result {
    private final Plan plan;
    private final Validation.Valid validation;
    private final boolean shortest;
    private final int bestWithin;
    private final List<Solved> others;
    private final Statistics statistics;

    Solved(
        Plan plan,
        Validation.Valid validation,
        boolean shortest,
        int bestWithin,
        List<Solved> others,
        Statistics statistics) {
      this.plan = plan;
      this.validation = validation;
      this.shortest = shortest;
      this.bestWithin = bestWithin;
      this.others = List.copyOf(others);
      this.statistics = statistics;
    }

    /** Returns the plan. */
    public Plan plan() {
      return plan;
    }

    /** Returns one path along the plan: the initial state, then the state after each step. */
    public List<State> states() {
      return validation.states();
    }

    /** Returns the sum of the actions' costs. */
    public long cost() {
      return validation.cost();
    }

    /** Tells whether it is proved that no plan with this kind of step has fewer steps. */
    public boolean shortest() {
      return shortest;
    }

    /** Tells whether it is proved that every path along the plan ends in the goal. */
    public boolean guaranteed() {
      return validation.guaranteed();
    }

    /** Returns what was proved about the objective. */
    public Optimality optimality() {
      if (bestWithin < plan.steps().size()) {
        return Optimality.UNPROVED;
      }
      return bestWithin == Query.NO_HORIZON ? Optimality.OVERALL : Optimality.WITHIN_HORIZON;
    }

    /** Returns the horizon of {@link Optimality#WITHIN_HORIZON}, and otherwise nothing. */
    public OptionalInt bestWithin() {
      return optimality() == Optimality.WITHIN_HORIZON
          ? OptionalInt.of(bestWithin)
          : OptionalInt.empty();
    }

    /** Returns all the plans that were asked for and found, this one first. */
    public List<Solved> plans() {
      List<Solved> all = new ArrayList<>(List.of(this));
      all.addAll(others);
      return List.copyOf(all);
    }

    @Override
    public Statistics statistics() {
      return statistics;
    }

    @Override
    public String toString() {
      return "solved: " + plan.steps();
    }
  }

  /** It is proved that no horizon has a plan. */
  final class Unsolvable implements Result {
    private final String reason;
    private final @Nullable Explanation explanation;
    private final Statistics statistics;

    Unsolvable(String reason, @Nullable Explanation explanation, Statistics statistics) {
      this.reason = reason;
      this.explanation = explanation;
      this.statistics = statistics;
    }

    /** Returns how it was proved. */
    public String reason() {
      return reason;
    }

    /** Returns the goals at fault, unless explanations are turned off. */
    public Optional<Explanation> explanation() {
      return Optional.ofNullable(explanation);
    }

    @Override
    public Statistics statistics() {
      return statistics;
    }

    @Override
    public String toString() {
      return "unsolvable: " + reason;
    }
  }

  /** A limit ended the search. There may or may not be a plan. */
  final class LimitReached implements Result {
    private final Limit limit;
    private final String reason;
    private final int refuted;
    private final @Nullable Explanation explanation;
    private final Statistics statistics;

    LimitReached(
        Limit limit,
        String reason,
        int refuted,
        @Nullable Explanation explanation,
        Statistics statistics) {
      this.limit = limit;
      this.reason = reason;
      this.refuted = refuted;
      this.explanation = explanation;
      this.statistics = statistics;
    }

    /** Returns which limit it was. */
    public Limit limit() {
      return limit;
    }

    /** Returns the same in words. */
    public String reason() {
      return reason;
    }

    /** Returns the largest horizon that is proved to have no plan, if any is. */
    public OptionalInt noPlanWithin() {
      return refuted < 0 ? OptionalInt.empty() : OptionalInt.of(refuted);
    }

    /** Returns, at {@link Limit#HORIZON}, the goals that conflict within that horizon. */
    public Optional<Explanation> explanation() {
      return Optional.ofNullable(explanation);
    }

    @Override
    public Statistics statistics() {
      return statistics;
    }

    @Override
    public String toString() {
      return "limit: " + reason;
    }
  }
}
