package org.ccplan.planner.explain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.ccplan.lang.Location;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Law;
import org.ccplan.lang.model.Parameter;
import org.ccplan.lang.model.Pattern;
import org.ccplan.lang.model.Term;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.instantiate.Instantiation;
import org.ccplan.planner.instantiate.Laws;
import org.ccplan.planner.instantiate.Subgoal;
import org.ccplan.planner.instantiate.Substitution;
import org.ccplan.planner.instantiate.Vocabulary;
import org.ccplan.planner.task.Reachability;
import org.jspecify.annotations.Nullable;

/**
 * Follows a goal that cannot be reached back to where the trouble starts. For each missing literal
 * it picks the instance of a law that comes nearest to causing it, and goes on with what that
 * lacks.
 */
public final class MissingConditions {
  private static final int MAX_LINKS = 25;

  /** So many instances are compared for one link. */
  private static final int MAX_INSTANCES = 50_000;

  /** How far a missing condition puts a law from applying. What may yet change is nearest. */
  private static final int CHANGEABLE = 1;

  private static final int UNCAUSED = 100;
  private static final int CIRCULAR = 1_000;
  private static final int FIXED = 10_000;

  /** What a condition lacks: a score, and the missing part to follow. */
  private record Gap(long distance, @Nullable Formula missing, Location location) {
    Gap plus(Gap other) {
      Gap first =
          missing == null || (other.missing != null && other.distance > distance) ? other : this;
      return new Gap(distance + other.distance, first.missing, first.location);
    }
  }

  private record Way(Gap gap, String means, Location location) {}

  private final Instantiation instantiation;
  private final Vocabulary vocabulary;
  private final Reachability reachable;
  private final Meter meter;
  private final Set<String> onChain = new HashSet<>();
  private int instancesLeft;
  private boolean comparedAll;

  public MissingConditions(Instantiation instantiation, Reachability reachable, Meter meter) {
    this.instantiation = instantiation;
    this.vocabulary = instantiation.vocabulary();
    this.reachable = reachable;
    this.meter = meter;
  }

  public List<Link> behind(Subgoal goal) {
    List<Link> chain = new ArrayList<>();
    Formula formula = goal.formula();
    Location place = goal.location();
    while (formula != null && chain.size() < MAX_LINKS) {
      String text = Substitution.text(formula);
      if (!onChain.add(text)) {
        chain.add(new Link(text, "is needed for itself, so the chain is a circle", place));
        break;
      }
      instancesLeft = MAX_INSTANCES;
      comparedAll = true;
      Way way = formula instanceof Formula.Literal literal ? way(literal) : way(formula, place);
      chain.add(new Link(text, way.means(), way.location()));
      formula = way.gap().missing();
      place = way.gap().location();
    }
    return chain;
  }

  private Way way(Formula compound, Location place) {
    Formula part = gap(compound, place).missing();
    if (part == null || Substitution.text(part).equals(Substitution.text(compound))) {
      return end("never holds", place);
    }
    return new Way(new Gap(0, part, place), "lacks " + Substitution.text(part), place);
  }

  private Way way(Formula.Literal literal) {
    Fluent fluent = vocabulary.fluent(literal.pattern().name());
    if (fluent.kind() == Fluent.Kind.FIXED) {
      return end("does not hold at the start, and the fluent is fixed", fluent.location());
    }
    List<Way> ways = new ArrayList<>();
    for (Law law : vocabulary.description().laws()) {
      for (Formula.Literal head : Laws.heads(law)) {
        if (head.positive() == literal.positive()) {
          forEachMatch(
              law,
              head.pattern(),
              literal.pattern(),
              values -> {
                Way way = way(law, values);
                if (ways.isEmpty() || way.gap().distance() < ways.get(0).gap().distance()) {
                  ways.add(0, way);
                }
              });
        }
      }
    }
    if (ways.isEmpty()) {
      String cause = comparedAll ? "no law causes it" : "no law that can apply causes it";
      return end("does not hold at the start, and " + cause, fluent.location());
    }
    return ways.get(0);
  }

  private Way way(Law law, Substitution values) {
    Gap gap = gap(values.apply(law.condition()), law.location());
    String means = "would follow from a static law, which ";
    if (law instanceof Law.Dynamic dynamic) {
      Pattern action = values.apply(dynamic.action());
      gap = gap.plus(permitGap(action, law.location()));
      means = "would be caused by " + action.toString().replace(", ", ",") + ", which ";
    }
    Formula missing = gap.missing();
    if (missing == null) {
      return new Way(
          new Gap(2L * FIXED, null, law.location()), means + "can never be taken", law.location());
    }
    return new Way(gap, means + "needs " + Substitution.text(missing), gap.location());
  }

  private Gap permitGap(Pattern action, Location place) {
    List<Gap> gaps = new ArrayList<>();
    for (Law law : vocabulary.description().laws()) {
      if (law instanceof Law.Executable permit) {
        forEachMatch(
            law,
            permit.action(),
            action,
            values -> gaps.add(gap(values.apply(law.condition()), law.location())));
      }
    }
    return nearest(gaps, new Gap(0, null, place));
  }

  private static Gap nearest(List<Gap> gaps, Gap otherwise) {
    Gap best = gaps.isEmpty() ? otherwise : gaps.get(0);
    for (Gap gap : gaps) {
      best = gap.distance() < best.distance() ? gap : best;
    }
    return best;
  }

  private Gap gap(Formula formula, Location place) {
    Gap none = new Gap(0, null, place);
    if (reachable.canHold(instantiation.ground(formula, meter))) {
      return none;
    }
    List<Gap> gaps = new ArrayList<>();
    if (formula instanceof Formula.And and) {
      and.parts().forEach(part -> gaps.add(gap(part, place)));
    } else if (formula instanceof Formula.Or or) {
      or.parts().forEach(part -> gaps.add(gap(part, place)));
    } else if (formula instanceof Formula.Forall forall) {
      addInstances(forall.parameters(), forall.body(), place, gaps);
    } else if (formula instanceof Formula.Exists exists) {
      addInstances(exists.parameters(), exists.body(), place, gaps);
    }
    if (gaps.isEmpty()) {
      return new Gap(distance(formula), formula, place);
    } else if (formula instanceof Formula.Or || formula instanceof Formula.Exists) {
      return nearest(gaps, none);
    }
    Gap sum = none;
    for (Gap gap : gaps) {
      sum = sum.plus(gap);
    }
    return sum.missing() == null ? new Gap(CHANGEABLE, formula, place) : sum;
  }

  private void addInstances(
      List<Parameter> variables, Formula body, Location place, List<Gap> gaps) {
    extend(Substitution.empty(), variables, values -> gaps.add(gap(values.apply(body), place)));
  }

  private int distance(Formula missing) {
    if (missing instanceof Formula.Literal literal
        && vocabulary.fluent(literal.pattern().name()).kind() != Fluent.Kind.FIXED) {
      if (onChain.contains(Substitution.text(missing))) {
        return CIRCULAR;
      }
      return hasCause(literal) ? CHANGEABLE : UNCAUSED;
    }
    return missing instanceof Formula.Comparison ? 10 * FIXED : FIXED;
  }

  private boolean hasCause(Formula.Literal literal) {
    for (Law law : vocabulary.description().laws()) {
      for (Formula.Literal head : Laws.heads(law)) {
        if (head.positive() == literal.positive()
            && head.pattern().name().equals(literal.pattern().name())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Visits the instances of a law in which a pattern is a given ground atom. */
  private void forEachMatch(
      Law law, Pattern pattern, Pattern atom, Consumer<Substitution> visitor) {
    if (!pattern.name().equals(atom.name())) {
      return;
    }
    Substitution bound = Substitution.empty();
    for (int i = 0; i < atom.arguments().size(); i++) {
      if (pattern.arguments().get(i) instanceof Term.Variable variable
          && atom.arguments().get(i) instanceof Term.Value value) {
        bound = bound.with(variable.name(), value);
      }
    }
    extend(
        bound,
        law.parameters(),
        values -> {
          if (values.apply(pattern).arguments().equals(atom.arguments())) {
            visitor.accept(values);
          }
        });
  }

  private void extend(
      Substitution bound, List<Parameter> variables, Consumer<Substitution> visitor) {
    comparedAll &=
        bound.extend(
            variables,
            vocabulary.universe(),
            values -> {
              meter.spend(64);
              visitor.accept(values);
              return --instancesLeft > 0;
            });
  }

  private static Way end(String reason, Location place) {
    return new Way(new Gap(0, null, place), reason, place);
  }
}
