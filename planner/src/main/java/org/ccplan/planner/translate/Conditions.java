package org.ccplan.planner.translate;

import static org.ccplan.planner.translate.Names.NOW;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Guard;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Parameter;
import org.ccplan.lang.model.Pattern;
import org.ccplan.lang.model.Term.Arithmetic;
import org.ccplan.lang.model.Term.Variable;
import org.jspecify.annotations.Nullable;

/** Writes formulas as rule bodies, with an auxiliary atom for each part that is no conjunction. */
final class Conditions {
  private final Rules rules;
  private int auxiliaries;

  Conditions(Rules rules) {
    this.rules = rules;
  }

  /**
   * Returns literals that hold when a formula does, at time I if it is timed. They do not include
   * the types of its free variables.
   */
  List<Literal> body(Formula formula, List<Parameter> scope, boolean timed) {
    if (formula instanceof Formula.And and) {
      List<Literal> literals = new ArrayList<>();
      for (Formula part : and.parts()) {
        literals.addAll(body(part, scope, timed));
      }
      return literals;
    } else if (formula instanceof Formula.Comparison test) {
      return List.of(rules.terms().of(test));
    } else if (formula instanceof Formula.Literal literal) {
      return List.of(literal(literal, scope, timed));
    } else if (formula instanceof Formula.Running running) {
      Atom atom = rules.atom("running", running.pattern(), NOW);
      return List.of(
          running.positive() ? atom.positive() : absent(atom, running.pattern(), scope, timed));
    } else if (formula instanceof Formula.Forall forall) {
      return List.of(instances(forall.parameters(), forall.body(), scope, timed));
    }
    List<Parameter> free = freeIn(formula, scope);
    Atom head = auxiliary(free, timed);
    if (formula instanceof Formula.Or or) {
      for (Formula part : or.parts()) {
        define(head, body(part, scope, timed), free, timed);
      }
    } else if (formula instanceof Formula.Exists exists) {
      List<Parameter> inner = concat(free, exists.parameters());
      define(head, body(exists.body(), inner, timed), inner, timed);
    } else {
      defineCount(head, (Formula.Count) formula, free, timed);
    }
    return List.of(head.positive());
  }

  private Literal literal(Formula.Literal literal, List<Parameter> scope, boolean timed) {
    Pattern pattern = literal.pattern();
    if (!literal.positive() && rules.isFixed(pattern)) {
      return absent(rules.holds(new Formula.Literal(pattern, true), NOW), pattern, scope, false);
    }
    Atom atom = rules.holds(literal, NOW);
    Atom inside = literal.positive() ? null : inside(pattern, scope);
    if (inside == null) {
      return atom.positive();
    }
    List<Parameter> free = freeIn(literal, scope);
    Atom head = auxiliary(free, timed);
    define(head, List.of(atom.positive()), free, timed);
    define(head, List.of(inside.not()), free, timed);
    return head.positive();
  }

  /** Negates an atom. Undefined arithmetic would drop the rule, so that goes into a rule apart. */
  private Literal absent(Atom atom, Pattern pattern, List<Parameter> scope, boolean timed) {
    if (!Terms.hasArithmetic(pattern.arguments())) {
      return atom.not();
    }
    List<Parameter> free = freeIn(new Formula.Literal(pattern, true), scope);
    Atom head = auxiliary(free, timed);
    define(head, List.of(atom.positive()), free, timed);
    return head.not();
  }

  /** Returns an atom that holds when a fluent is within its types, or null if it always is. */
  @Nullable Atom inside(Pattern pattern, List<Parameter> scope) {
    List<Literal> tests = typeTests(pattern, rules.fluent(pattern.name()).types(), scope);
    if (tests.isEmpty()) {
      return null;
    }
    List<Parameter> free = freeIn(new Formula.Literal(pattern, true), scope);
    Atom head = auxiliary(free, false);
    define(head, tests, free, false);
    return head;
  }

  /** Returns a test for each argument that may fall outside its type. */
  List<Literal> typeTests(Pattern pattern, List<String> types, List<Parameter> scope) {
    List<Literal> tests = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      var argument = pattern.arguments().get(i);
      boolean certain =
          rules.description().types().getOrDefault(types.get(i), List.of()).contains(argument);
      for (Parameter parameter : scope) {
        certain |=
            argument.equals(new Variable(parameter.name()))
                && parameter.types().contains(types.get(i));
      }
      if (!certain) {
        tests.add(rules.type(types.get(i), rules.terms().of(argument)));
      }
    }
    return tests;
  }

  private Literal.Conditional instances(
      List<Parameter> variables, Formula body, List<Parameter> scope, boolean timed) {
    List<Parameter> inner = concat(freeIn(body, scope), variables);
    Atom head = auxiliary(inner, timed);
    define(head, body(body, inner, timed), inner, timed);
    return new Literal.Conditional(head.positive(), rules.types(variables));
  }

  private void defineCount(Atom head, Formula.Count count, List<Parameter> free, boolean timed) {
    List<Literal.Conditional> elements =
        List.of(instances(count.parameters(), count.body(), free, timed));
    Term bound = rules.terms().of(count.bound());
    Guard above = Guard.atLeast(Rules.plus(bound, Term.of(1)));
    Guard below = Guard.atMost(new Term.Binary(Term.Operator.MINUS, bound, Term.of(1)));
    List<List<Guard>> alternatives =
        switch (count.relation()) {
          case EQUAL -> List.of(List.of(Guard.atLeast(bound), Guard.atMost(bound)));
          case NOT_EQUAL -> List.of(List.of(below), List.of(above));
          case LESS -> List.of(List.of(below));
          case LESS_OR_EQUAL -> List.of(List.of(Guard.atMost(bound)));
          case GREATER -> List.of(List.of(above));
          case GREATER_OR_EQUAL -> List.of(List.of(Guard.atLeast(bound)));
        };
    for (List<Guard> guards : alternatives) {
      define(head, List.of(new Literal.Cardinality(Sign.POSITIVE, elements, guards)), free, timed);
    }
  }

  private Atom auxiliary(List<Parameter> variables, boolean timed) {
    List<Term> arguments = rules.terms().of(Rules.pattern("", variables).arguments());
    if (timed) {
      arguments.add(NOW);
    }
    return new Atom("aux" + ++auxiliaries, arguments);
  }

  private void define(Atom head, List<Literal> body, List<Parameter> variables, boolean timed) {
    rules.add(head, Body.of(body).and(rules.types(variables)).and(timed ? Rules.state(NOW) : null));
  }

  static List<Parameter> concat(List<Parameter> first, List<Parameter> second) {
    List<Parameter> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  private static List<Parameter> freeIn(Formula formula, List<Parameter> scope) {
    Set<String> used = new HashSet<>();
    collect(formula, used);
    List<Parameter> free = new ArrayList<>(scope);
    free.removeIf(parameter -> !used.contains(parameter.name()));
    return free;
  }

  private static void collect(Formula formula, Set<String> used) {
    if (formula instanceof Formula.Literal literal) {
      literal.pattern().arguments().forEach(term -> collect(term, used));
    } else if (formula instanceof Formula.Running running) {
      running.pattern().arguments().forEach(term -> collect(term, used));
    } else if (formula instanceof Formula.Comparison test) {
      collect(test.left(), used);
      collect(test.right(), used);
    } else if (formula instanceof Formula.Count count) {
      collect(count.bound(), used);
    }
    Parts.of(formula).formulas().forEach(part -> collect(part, used));
  }

  private static void collect(org.ccplan.lang.model.Term term, Set<String> used) {
    if (term instanceof Variable variable) {
      used.add(variable.name());
    } else if (term instanceof Arithmetic sum) {
      collect(sum.left(), used);
      collect(sum.right(), used);
    }
  }
}
