package org.ccplan.planner.translate;

import static org.ccplan.planner.translate.Names.NOW;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.lang.model.Action;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Law;
import org.ccplan.lang.model.Parameter;
import org.ccplan.lang.model.Pattern;

/**
 * The rules for {@code forall} and {@code exists} steps. A program cannot check a step afterwards
 * as the search does, so these keep apart all that might interfere through static laws. A literal
 * is written as a fluent and a value, 1 or 0.
 */
final class StepOrders {
  private static final Term A = Term.variable("A");
  private static final Term B = Term.variable("B");
  private static final Term C = Term.variable("C");
  private static final Term F = Term.variable("F");
  private static final Term G = Term.variable("G");
  private static final Term V = Term.variable("V");
  private static final Term W = Term.variable("W");
  private static final Term LAW = Term.variable("L");
  private static final Term NEXT = Rules.plus(NOW, Term.of(1));
  private static final Atom SOLO = Atom.of("solo", NOW);

  /** A literal of a formula, with the variables around it. */
  private record Leaf(Formula.Literal literal, List<Parameter> scope) {}

  private final Rules rules;
  private final Conditions conditions;

  StepOrders(Rules rules, Conditions conditions) {
    this.rules = rules;
    this.conditions = conditions;
  }

  void write(boolean everyOrder) {
    rules.comment("What each action makes hold and relies on, and what static laws tie together.");
    List<Law> laws = rules.description().laws();
    for (int index = 0; index < laws.size(); index++) {
      describe(laws.get(index), index);
    }
    writeSoloSteps();
    Literal differ = new Literal.Comparison(A, Relation.NOT_EQUAL, B);
    Atom makes = Atom.of("makes", A, F, V, NOW);
    rules.comment("An effect reaches as far as static laws carry it.");
    rules.add(Atom.of("makes", A, G, W, NOW), Body.of(makes).and(Atom.of("feeds", F, V, G, W)));
    rules.comment("No two actions pull a fluent, or the parts of one static law, different ways.");
    rules.forbid(Body.of(makes).and(Atom.of("makes", B, F, flip(V), NOW)).and(differ));
    rules.add(Atom.of("tightens", A, LAW, NOW), Body.of(makes).and(Atom.of("part", LAW, F, V)));
    rules.add(
        Atom.of("loosens", A, LAW, NOW), Body.of(makes).and(Atom.of("part", LAW, F, flip(V))));
    rules.forbid(
        Body.of(Atom.of("tightens", A, LAW, NOW)).and(Atom.of("loosens", B, LAW, NOW)).and(differ));
    Atom disables = Atom.of("disables", A, B, NOW);
    rules.add(disables, Body.of(makes).and(Atom.of("relies", B, F, flip(V), NOW)).and(differ));
    if (everyOrder) {
      rules.comment("No action disables another.");
      rules.forbid(Body.of(disables));
    } else {
      rules.comment("Each action can follow those that it disables.");
      rules.add(Atom.of("follows", A, B, NOW), Body.of(disables));
      rules.add(
          Atom.of("follows", C, B, NOW), Body.of(Atom.of("follows", C, A, NOW)).and(disables));
      rules.forbid(Body.of(Atom.of("follows", A, A, NOW)));
    }
  }

  private static Term flip(Term value) {
    return new Term.Binary(Term.Operator.MINUS, Term.of(1), value);
  }

  private void describe(Law law, int index) {
    if (law instanceof Law.Dynamic dynamic) {
      describeEffects(dynamic);
      relies(dynamic.action(), law, law.condition());
      relies(dynamic.action(), law, Formula.negate(law.condition()));
    } else if (law instanceof Law.Executable permit) {
      relies(permit.action(), law, law.condition());
    } else if (law instanceof Law.Nonexecutable forbidden) {
      forbidden.actions().forEach(action -> relies(action, law, Formula.negate(law.condition())));
    } else if (law instanceof Law.Static || law instanceof Law.Constraint) {
      describeStatic(law, index);
    }
  }

  private void describeEffects(Law.Dynamic law) {
    Body active =
        Body.of(rules.atom("action", law.action(), NOW))
            .and(conditions.body(law.condition(), law.parameters(), true))
            .and(rules.types(law.parameters()))
            .and(Rules.step(NOW));
    for (Formula.Literal effect : law.effects()) {
      Term action = term("action", law.action());
      Term fluent = term("fluent", effect.pattern());
      rules.add(Atom.of("makes", action, fluent, value(effect.positive()), NOW), active);
      if (isFleeting(effect)) {
        rules.add(SOLO, active);
        rules.add(Atom.of("solo", NEXT), active);
      }
    }
  }

  private boolean isFleeting(Formula.Literal literal) {
    return rules.fluent(literal.pattern().name()).kind()
        == (literal.positive() ? Fluent.Kind.DEFAULT_FALSE : Fluent.Kind.DEFAULT_TRUE);
  }

  private void relies(Pattern action, Law law, Formula condition) {
    for (Leaf leaf : leaves(condition, law.parameters())) {
      Term fluent = term("fluent", leaf.literal().pattern());
      rules.add(
          Atom.of("relies", term("action", action), fluent, value(leaf.literal().positive()), NOW),
          Body.of(rules.atom("action", action, NOW)).and(instances(law, leaf.scope())));
    }
  }

  private void describeStatic(Law law, int index) {
    List<Term> variables = rules.terms().of(Rules.pattern("", law.parameters()).arguments());
    Term instance = new Term.Function("law" + (index + 1), variables);
    List<Leaf> parts = leaves(law.condition(), law.parameters());
    if (law instanceof Law.Static rule && !rules.isFixed(rule.head().pattern())) {
      Term head = term("fluent", rule.head().pattern());
      for (Leaf leaf : parts) {
        Term fluent = term("fluent", leaf.literal().pattern());
        for (boolean gained : new boolean[] {true, false}) {
          Term from = value(leaf.literal().positive() == gained);
          Term to = value(rule.head().positive() == gained);
          rules.add(
              Atom.of("feeds", fluent, from, head, to), Body.of(instances(law, leaf.scope())));
        }
      }
      parts.addAll(leaves(Formula.negate(rule.head()), law.parameters()));
    }
    for (Leaf leaf : parts) {
      Term fluent = term("fluent", leaf.literal().pattern());
      rules.add(
          Atom.of("part", instance, fluent, value(leaf.literal().positive())),
          Body.of(instances(law, leaf.scope())));
    }
  }

  /** Returns the types of some variables, and those conjuncts of a law that no step can change. */
  private List<Literal> instances(Law law, List<Parameter> scope) {
    List<Literal> literals = new ArrayList<>(rules.types(scope));
    List<Formula> conjuncts =
        law.condition() instanceof Formula.And and ? and.parts() : List.of(law.condition());
    for (Formula conjunct : conjuncts) {
      if (conjunct instanceof Formula.Comparison
          || (conjunct instanceof Formula.Literal literal && rules.isFixed(literal.pattern()))) {
        literals.addAll(conditions.body(conjunct, scope, false));
      }
    }
    return literals;
  }

  private List<Leaf> leaves(Formula formula, List<Parameter> scope) {
    List<Leaf> leaves = new ArrayList<>();
    if (formula instanceof Formula.Literal literal && !rules.isFixed(literal.pattern())) {
      leaves.add(new Leaf(literal, scope));
    }
    Parts parts = Parts.of(formula);
    List<Parameter> inner = Conditions.concat(scope, parts.variables());
    for (Formula part : parts.formulas()) {
      leaves.addAll(leaves(part, inner));
      if (formula instanceof Formula.Count) {
        leaves.addAll(leaves(Formula.negate(part), inner));
      }
    }
    return leaves;
  }

  private void writeSoloSteps() {
    rules.comment("A step has one action at most if the mere passing of steps would change it.");
    if (rules.description().initial().stream().anyMatch(this::isFleeting)) {
      rules.fact(Atom.of("solo", Term.of(1)));
    }
    for (Action action : rules.description().actions()) {
      if (rules.isTimed(action.name())) {
        Term before = new Term.Binary(Term.Operator.MINUS, NOW, Term.of(1));
        for (Term time : List.of(before, NOW, NEXT)) {
          rules.add(SOLO, Body.of(Atom.of("busy", time)).and(Rules.step(NOW)));
        }
        break;
      }
    }
    for (Fluent fluent : rules.description().fluents()) {
      if (fluent.kind() == Fluent.Kind.FREE) {
        Pattern pattern = Rules.pattern(fluent.name(), Rules.parameters(fluent.types()));
        for (boolean was : new boolean[] {true, false}) {
          rules.add(
              SOLO,
              Body.of(rules.holds(new Formula.Literal(pattern, was), NOW))
                  .and(rules.holds(new Formula.Literal(pattern, !was), NEXT))
                  .and(Rules.step(NOW)));
        }
      }
    }
    rules.forbid(Body.of(SOLO).and(Translator.severalActions(rules)).and(Rules.step(NOW)));
  }

  private Term term(String prefix, Pattern pattern) {
    return rules.atom(prefix, pattern, null).toTerm();
  }

  private static Term value(boolean positive) {
    return Term.of(positive ? 1 : 0);
  }
}
