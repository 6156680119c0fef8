package org.ccplan.planner.translate;

import static org.ccplan.planner.translate.Names.DURATION;
import static org.ccplan.planner.translate.Names.NOW;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Guard;
import org.ccplan.ccp.syntax.Head;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Location;
import org.ccplan.lang.State;
import org.ccplan.lang.Steps;
import org.ccplan.lang.model.Action;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Goal;
import org.ccplan.lang.model.Law;
import org.ccplan.lang.model.Parameter;
import org.ccplan.lang.model.Pattern;
import org.ccplan.lang.model.Term.Value;

/**
 * The translation tl of Syrjänen's thesis, §10.6, with its faults corrected: an inertial fluent is
 * made total in the first state only, an action needs an effect that applies, the conditions of a
 * law stay with that law, and the goal may be reached before the horizon.
 */
public final class Translator {
  private static final Term FIRST = Term.of(1);
  private static final Term NEXT = Rules.plus(NOW, FIRST);
  private static final Atom REACHED = Atom.of("reached", NOW);
  private static final Atom BUSY = Atom.of("busy", NOW);

  private final Description description;
  private final Rules rules;
  private final Conditions conditions;
  private final List<State.Running> underWay;

  private Translator(Description description) {
    this.description = description;
    rules = new Rules(description);
    conditions = new Conditions(rules);
    underWay = description.initialState().running();
  }

  public static List<Statement> translate(Description description, Steps steps, int horizon) {
    Translator tl = new Translator(description);
    tl.writeInstance(horizon);
    for (Fluent fluent : description.fluents()) {
      tl.writeFluent(fluent);
    }
    for (Action action : description.actions()) {
      tl.writeAction(action);
    }
    for (Law law : description.laws()) {
      tl.writeLaw(law);
    }
    tl.writeSteps(steps);
    tl.writeGoal(horizon);
    return tl.rules.statements();
  }

  private void writeInstance(int horizon) {
    rules.comment("Step I leads from state I to state I+1.");
    rules.fact(Rules.step(new Term.Interval(FIRST, Term.of(horizon))));
    rules.fact(Rules.state(new Term.Interval(FIRST, Term.of(horizon + 1))));
    rules.comment("The types.");
    for (var type : description.types().entrySet()) {
      for (Value member : type.getValue()) {
        rules.fact(rules.atom("type", type.getKey(), List.of(rules.terms().of(member)), null));
      }
    }
    rules.comment("The initial state.");
    for (Formula.Literal literal : description.initial()) {
      rules.fact(rules.holds(literal, FIRST));
    }
    for (State.Running running : underWay) {
      Term during = new Term.Interval(FIRST, Term.of(running.remaining()));
      Term end = Term.of(running.remaining() + 1);
      rules.fact(rules.atom("running", pattern(running.action()), during));
      rules.fact(Atom.of("busy", during));
      for (var fluent : running.makesTrue()) {
        rules.add(
            rules.holds(new Formula.Literal(pattern(fluent), true), end),
            Body.of(Rules.state(end)));
      }
      for (var fluent : running.makesFalse()) {
        rules.add(
            rules.holds(new Formula.Literal(pattern(fluent), false), end),
            Body.of(Rules.state(end)));
      }
    }
  }

  private Pattern pattern(org.ccplan.lang.Atom atom) {
    List<org.ccplan.lang.model.Term> arguments = new ArrayList<>();
    for (String argument : atom.arguments()) {
      description.types().values().stream()
          .flatMap(List::stream)
          .filter(member -> member.toString().equals(argument))
          .findFirst()
          .ifPresent(arguments::add);
    }
    return new Pattern(atom.name(), arguments);
  }

  private void writeFluent(Fluent fluent) {
    if (fluent.kind() == Fluent.Kind.FIXED) {
      return;
    }
    rules.comment(fluent.name() + " is " + fluent.kind().label() + ".");
    List<Parameter> parameters = Rules.parameters(fluent.types());
    List<Literal.Basic> types = rules.types(parameters);
    Pattern pattern = Rules.pattern(fluent.name(), parameters);
    boolean usually = fluent.kind() == Fluent.Kind.DEFAULT_TRUE;
    Formula.Literal usual = new Formula.Literal(pattern, usually);
    Formula.Literal other = new Formula.Literal(pattern, !usually);
    if (fluent.kind() == Fluent.Kind.INERTIAL) {
      rules.add(rules.holds(usual, FIRST), Body.of(rules.holds(other, FIRST).not()).and(types));
      writeInertia(other, usual, types);
      writeInertia(usual, other, types);
      return;
    }
    rules.add(
        rules.holds(usual, NOW),
        Body.of(rules.holds(other, NOW).not()).and(types).and(Rules.state(NOW)));
    if (fluent.kind() == Fluent.Kind.FREE) {
      rules.add(choice(rules.holds(other, NEXT)), Body.of(types).and(Rules.step(NOW)));
    } else {
      rules.add(
          rules.holds(other, NEXT),
          Body.of(rules.holds(other, NOW)).and(REACHED).and(types).and(Rules.step(NOW)));
    }
  }

  private void writeInertia(
      Formula.Literal kept, Formula.Literal other, List<Literal.Basic> types) {
    rules.add(
        rules.holds(kept, NEXT),
        Body.of(rules.holds(kept, NOW))
            .and(rules.holds(other, NEXT).not())
            .and(types)
            .and(Rules.step(NOW)));
  }

  private static Head choice(Atom atom) {
    return new Head.Choice(List.of(new Literal.Conditional(atom)), List.of());
  }

  private void writeAction(Action action) {
    rules.comment("When " + action.name() + " may be taken.");
    Pattern pattern = Rules.pattern(action);
    List<Literal.Basic> types = rules.types(Rules.parameters(action.types()));
    List<Literal> needs = new ArrayList<>();
    for (Law law : description.laws()) {
      if (needs.isEmpty()
          && law instanceof Law.Executable permit
          && permit.action().name().equals(action.name())) {
        needs.add(rules.atom("executable", pattern, NOW).positive());
      }
    }
    if (!description.allowsNoOps()) {
      needs.add(rules.atom("effective", pattern, NOW).positive());
    }
    if (rules.isTimed(action.name())) {
      needs.add(rules.atom("running", pattern, NOW).not());
    }
    Atom taken = rules.atom("action", pattern, NOW);
    rules.add(choice(taken), Body.of(needs).and(REACHED.not()).and(types).and(Rules.step(NOW)));
    if (rules.isTimed(action.name())) {
      writeDuration(pattern, types);
    }
    rules.statements().add(new Statement.Show(taken.signature(), Location.GENERATED));
  }

  private void writeDuration(Pattern action, List<Literal.Basic> types) {
    Atom stated = rules.atom("takes", action, DURATION);
    Atom timed = rules.atom("timed", action, null);
    Atom duration = rules.atom("duration", action, DURATION);
    rules.add(duration, Body.of(stated));
    rules.add(timed, Body.of(stated));
    rules.add(rules.atom("duration", action, FIRST), Body.of(timed.not()).and(types));
    Term later = Term.variable("J");
    rules.add(
        rules.atom("running", action, later),
        Body.of(rules.atom("action", action, NOW))
            .and(duration)
            .and(new Literal.Comparison(NOW, Relation.LESS, later))
            .and(new Literal.Comparison(later, Relation.LESS, Rules.plus(NOW, DURATION)))
            .and(Rules.step(NOW))
            .and(Rules.state(later)));
    rules.add(BUSY, Body.of(rules.atom("running", action, NOW)).and(types).and(Rules.state(NOW)));
  }

  private void writeLaw(Law law) {
    if (law instanceof Law.Costs) {
      return;
    }
    rules.comment(law.text());
    boolean timed =
        !(law instanceof Law.Takes
            || (law instanceof Law.Static rule && rules.isFixed(rule.head().pattern())));
    Body body =
        Body.of(conditions.body(law.condition(), law.parameters(), timed))
            .and(rules.types(law.parameters()));
    if (law instanceof Law.Dynamic dynamic) {
      writeEffects(dynamic, body);
    } else if (law instanceof Law.Static rule) {
      Pattern head = rule.head().pattern();
      rules.add(
          rules.holds(rule.head(), NOW),
          body.and(conditions.typeTests(head, rules.fluent(head.name()).types(), law.parameters()))
              .and(timed ? Rules.state(NOW) : null));
    } else if (law instanceof Law.Executable permit) {
      rules.add(rules.atom("executable", permit.action(), NOW), body.and(Rules.step(NOW)));
    } else if (law instanceof Law.Nonexecutable forbidden) {
      List<Literal> taken = new ArrayList<>();
      forbidden
          .actions()
          .forEach(action -> taken.add(rules.atom("action", action, NOW).positive()));
      rules.forbid(Body.of(taken).and(body).and(Rules.step(NOW)));
    } else if (law instanceof Law.Takes takes) {
      rules.add(rules.atom("takes", takes.action(), rules.terms().of(takes.amount())), body);
    } else {
      rules.forbid(body.and(Rules.state(NOW)));
    }
  }

  private void writeEffects(Law.Dynamic law, Body body) {
    if (!description.allowsNoOps()) {
      rules.add(rules.atom("effective", law.action(), NOW), body.and(Rules.step(NOW)));
    }
    Body active = Body.of(rules.atom("action", law.action(), NOW)).and(body).and(Rules.step(NOW));
    boolean timed = rules.isTimed(law.action().name());
    Term end = timed ? Rules.plus(NOW, DURATION) : NEXT;
    Body lands =
        timed
            ? Body.of(rules.atom("duration", law.action(), DURATION)).and(Rules.state(end))
            : Body.TRUE;
    for (Formula.Literal effect : law.effects()) {
      Atom inside = conditions.inside(effect.pattern(), law.parameters());
      rules.add(rules.holds(effect, end), active.and(lands).and(inside));
      if (inside != null) {
        rules.forbid(active.and(inside.not()));
      }
    }
  }

  private void writeSteps(Steps steps) {
    if (steps == Steps.SEQUENTIAL) {
      rules.comment("A step has at most one action.");
      rules.forbid(Body.of(severalActions(rules)).and(Rules.step(NOW)));
    } else if (steps != Steps.PARALLEL) {
      new StepOrders(rules, conditions).write(steps == Steps.FORALL);
    }
  }

  /** Returns the literal that holds when step I has two actions or more. */
  static Literal severalActions(Rules rules) {
    List<Literal.Conditional> actions = new ArrayList<>();
    for (Action action : rules.description().actions()) {
      actions.add(
          new Literal.Conditional(
              rules.atom("action", Rules.pattern(action), NOW).positive(),
              rules.types(Rules.parameters(action.types()))));
    }
    return new Literal.Cardinality(Sign.POSITIVE, actions, List.of(Guard.atLeast(Term.of(2))));
  }

  private void writeGoal(int horizon) {
    rules.comment("The goal holds in some state. After that there is no action and no default.");
    List<Literal> body = new ArrayList<>();
    for (Goal goal : description.goals()) {
      body.addAll(conditions.body(goal.formula(), List.of(), true));
    }
    if (!underWay.isEmpty() || description.laws().stream().anyMatch(Law.Takes.class::isInstance)) {
      body.add(BUSY.not());
    }
    rules.add(REACHED, Body.of(body).and(Rules.state(NOW)));
    rules.forbid(Body.of(Atom.of("reached", Term.of(horizon + 1)).not()));
    rules.statements().add(new Statement.HideAll(Location.GENERATED));
  }
}
