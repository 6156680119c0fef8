package org.ccplan.planner;

import java.util.List;
import java.util.StringJoiner;
import org.ccplan.lang.Location;
import org.ccplan.planner.search.Query;

/** Why a problem has no plan, or none within a horizon, in the user's own names. */
public final class Explanation {
  /**
   * A part of the goal.
   *
   * @param text a formula without free variables, as {@code Problem.withGoal} reads it
   * @param location the goal entry that it comes from
   */
  public record Goal(String text, Location location) {}

  /**
   * One link of a chain of missing conditions.
   *
   * @param condition what can never hold
   * @param reason why, as the rest of a sentence that starts with the condition
   * @param location the law or declaration that says so
   */
  public record Link(String condition, String reason, Location location) {}

  private final List<Goal> goals;
  private final boolean minimal;
  private final List<Link> chain;
  private final int horizon;

  Explanation(List<Goal> goals, boolean minimal, List<Link> chain, int horizon) {
    this.horizon = horizon;
    this.goals = List.copyOf(goals);
    this.minimal = minimal;
    this.chain = List.copyOf(chain);
  }

  /** Returns parts of the goal that no plan, or none within the horizon, achieves together. */
  public List<Goal> goals() {
    return goals;
  }

  /** Tells whether it is proved that there is a plan if any one of those goals is dropped. */
  public boolean minimal() {
    return minimal;
  }

  /** Returns, for a goal that no law can reach, the missing conditions behind it; else nothing. */
  public List<Link> chain() {
    return chain;
  }

  /** Returns the explanation as lines of text. */
  @Override
  public String toString() {
    StringJoiner lines = new StringJoiner("\n");
    String within =
        horizon == Query.NO_HORIZON
            ? ""
            : " within " + horizon + (horizon == 1 ? " step" : " steps");
    if (goals.isEmpty()) {
      lines.add("The actions that are under way cannot come to an end" + within + ".");
    } else if (goals.size() == 1) {
      lines.add("This goal cannot be reached" + within + ":");
    } else if (minimal) {
      lines.add(
          "These goals conflict"
              + within
              + ", and without any one of them the others can be reached:");
    } else {
      lines.add("These goals conflict" + within + ", though fewer of them may too:");
    }
    for (Goal goal : goals) {
      lines.add("  " + goal.location() + ": " + goal.text());
    }
    if (!chain.isEmpty()) {
      lines.add("The chain of missing conditions:");
    }
    for (Link link : chain) {
      lines.add("  " + link.location() + ": " + link.condition() + " " + link.reason());
    }
    return lines.toString();
  }
}
