package org.ccplan.lang.pddl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.lang.model.Draft;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Goal;

/** Reads what a problem adds to its domain: the initial state, the goal and the metric. */
final class ProblemReader {
  private final Reading reading;
  private final Vocabulary vocabulary;
  private final Draft draft;

  ProblemReader(Reading reading, Vocabulary vocabulary, Draft draft) {
    this.reading = reading;
    this.vocabulary = vocabulary;
    this.draft = draft;
  }

  void read(Definition problem, Definition domain) {
    for (Expression name : problem.entries(":domain")) {
      if (!name.word().equals(domain.name())) {
        String message = "the problem is for the domain '" + name.excerpt() + "'";
        reading.warning(name, message, "The domain given is '" + domain.name() + "'.");
      }
    }
    readInitialState(problem.entries(":init"));
    readGoal(problem);
    for (Expression.Group metric : problem.sections(":metric")) {
      if (metric.size() != 3
          || !metric.get(1).word().equals("minimize")
          || !CostFunctions.isTotalCost(metric.get(2))) {
        reading.unsupported(metric, "metrics other than minimize (total-cost)");
      }
    }
  }

  private void readInitialState(List<Expression> facts) {
    Scope scope = new Scope(reading, vocabulary.universe());
    Map<String, Boolean> listed = new HashMap<>();
    for (Expression fact : facts) {
      if (fact instanceof Expression.Group group && group.head().equals("=")) {
        vocabulary.functions().assign(group, scope);
      } else if (fact instanceof Expression.Group group
          && group.head().equals("at")
          && group.size() == 3
          && group.get(2) instanceof Expression.Group) {
        reading.unsupported(fact, "timed initial literals");
      } else {
        Formula.Literal literal = vocabulary.assertion(fact, scope);
        if (literal != null) {
          list(literal, fact, listed);
        }
      }
    }
  }

  private void list(Formula.Literal literal, Expression fact, Map<String, Boolean> listed) {
    String atom = literal.pattern().name() + literal.pattern().arguments();
    Boolean before = listed.putIfAbsent(atom, literal.positive());
    if (before == null && literal.positive()) {
      draft.initial(literal, fact.location());
    } else if (before != null && before != literal.positive()) {
      reading.error(fact, fact.excerpt() + " contradicts an earlier fact", "Remove one of them.");
    }
  }

  private void readGoal(Definition problem) {
    List<Expression.Group> goals = problem.sections(":goal");
    if (goals.isEmpty()) {
      reading.error(problem.title(), "the problem has no goal", "Add (:goal CONDITION).");
    }
    for (Expression.Group goal : goals) {
      if (reading.hasOperands(goal, 1, "one condition, as in (:goal (and ...))")) {
        addGoals(goal.get(1));
      }
    }
  }

  /** Each conjunct is a goal of its own, so that an explanation can name it. */
  private void addGoals(Expression condition) {
    if (condition instanceof Expression.Group group
        && group.head().equals("and")
        && group.size() > 1
        && !vocabulary.predicates().matches(group)) {
      for (Expression part : group.tail()) {
        addGoals(part);
      }
    } else {
      Scope scope = new Scope(reading, vocabulary.universe());
      Formula formula =
          new ConditionReader(reading, vocabulary.predicates(), scope).read(condition);
      draft.goal(new Goal(formula, condition.excerpt(), condition.location()));
    }
  }
}
