package org.ccplan.planner.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ccplan.planner.Explanation;
import org.ccplan.planner.Limit;
import org.ccplan.planner.Objective;
import org.ccplan.planner.Result;

/** Puts the planner's results into JSON and into words, with the parts that the line asked for. */
final class Results {
  private final Arguments arguments;

  Results(Arguments arguments) {
    this.arguments = arguments;
  }

  Json toJson(Result result) {
    Json json = new Json();
    if (result instanceof Result.Solved solved) {
      json.putAll(plan(solved));
      if (arguments.has(SearchOptions.PLANS)) {
        json.put("plans", solved.plans().stream().map(this::plan).toList());
      }
    } else if (result instanceof Result.Unsolvable unsolvable) {
      json.put("status", "unsolvable").put("reason", unsolvable.reason());
    } else if (result instanceof Result.LimitReached limit) {
      json.put("status", "limit")
          .put("reason", reason(limit))
          .put("limit", Option.spell(limit.limit()));
      limit.noPlanWithin().ifPresent(horizon -> json.put("noPlanWithin", horizon));
    }
    json.putIfPresent("explanation", explanation(result).map(Results::toJson));
    return arguments.has(Options.STATS) ? json.put("statistics", statistics(result)) : json;
  }

  private Json plan(Result.Solved solved) {
    Json json =
        new Json()
            .put("status", "solved")
            .put("steps", solved.plan().steps())
            .put("length", solved.plan().length())
            .put("actions", solved.plan().actions().size())
            .put("cost", solved.cost())
            .put("shortest", solved.shortest())
            .put("guaranteed", solved.guaranteed());
    if (arguments.has(SearchOptions.OPTIMIZE)) {
      json.put("optimality", Option.spell(solved.optimality()));
      solved.bestWithin().ifPresent(horizon -> json.put("bestWithin", horizon));
    }
    return json;
  }

  private static Json toJson(Explanation explanation) {
    List<Json> goals = new ArrayList<>();
    for (Explanation.Goal goal : explanation.goals()) {
      goals.add(new Json().put("goal", goal.text()).put("location", goal.location()));
    }
    List<Json> chain = new ArrayList<>();
    for (Explanation.Link link : explanation.chain()) {
      chain.add(
          new Json()
              .put("condition", link.condition())
              .put("reason", link.reason())
              .put("location", link.location()));
    }
    return new Json().put("goals", goals).put("minimal", explanation.minimal()).put("chain", chain);
  }

  static Json statistics(Result result) {
    Json json = new Json();
    result.statistics().counts().forEach(json::put);
    result.statistics().times().forEach((phase, time) -> json.put(phase + "Seconds", time));
    return json;
  }

  /** Says how large a plan is, and what is proved about it. */
  String summary(Result.Solved solved) {
    StringBuilder text = new StringBuilder(Wording.size(solved.plan(), solved.cost()));
    if (solved.plan().length() == 0) {
      return text + "; the goal holds at the start";
    }
    text.append(solved.shortest() ? "; no plan has fewer steps" : "");
    if (arguments.has(SearchOptions.OPTIMIZE)) {
      boolean cost = arguments.choice(SearchOptions.OPTIMIZE, Objective.class) == Objective.COST;
      String better = cost ? "costs less" : "has fewer actions";
      text.append(
          switch (solved.optimality()) {
            case OVERALL -> "; no plan " + better;
            case WITHIN_HORIZON ->
                "; no plan within "
                    + Wording.count(solved.bestWithin().orElseThrow(), "step")
                    + " "
                    + better;
            case UNPROVED -> "; the best so far, not proved optimal";
          });
    }
    return text + (solved.guaranteed() ? "" : "; not guaranteed on every path");
  }

  /** Returns the verdict of a result that has no plan. */
  Verdict verdict(Result result) {
    String why = explanation(result).map(explanation -> "\n" + explanation).orElse("");
    if (result instanceof Result.Unsolvable unsolvable) {
      return new Verdict(
          ExitCode.NO, toJson(result), "No plan: " + unsolvable.reason() + "." + why);
    }
    Result.LimitReached limit = (Result.LimitReached) result;
    String refuted =
        limit.noPlanWithin().isPresent() && limit.limit() != Limit.HORIZON
            ? "\nThere is no plan within "
                + Wording.count(limit.noPlanWithin().getAsInt(), "step")
                + "."
            : "";
    return new Verdict(
        ExitCode.LIMIT, toJson(result), "Limit reached: " + reason(limit) + refuted + why);
  }

  private static String reason(Result.LimitReached limit) {
    return Failure.withAdvice(limit.reason());
  }

  private static Optional<Explanation> explanation(Result result) {
    if (result instanceof Result.Unsolvable unsolvable) {
      return unsolvable.explanation();
    }
    return result instanceof Result.LimitReached limit ? limit.explanation() : Optional.empty();
  }
}
