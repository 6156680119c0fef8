package org.ccplan.ccp.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ccplan.ccp.input.Diagnostic;
import org.ccplan.ccp.rewrite.Binding;
import org.ccplan.ccp.rewrite.NormalProgram;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Head;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Literal.Basic;
import org.ccplan.ccp.syntax.Literal.Conditional;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Statement.Rule;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;
import org.ccplan.ccp.text.Budget;
import org.ccplan.ccp.text.Diagnostics;
import org.ccplan.ccp.text.Location;

/**
 * The check for omega-restriction, which promises a finite grounding. A variable is restricted if
 * it is an argument of a positive atom from a lower stratum, or is computed from restricted ones.
 */
public final class Restriction extends Rewriter {
  private final Strata strata;
  private final Diagnostics findings;
  private final Location location;
  private final Set<String> globals;
  private final int ceiling;

  private Restriction(Rule rule, Strata strata, Diagnostics findings) {
    this.strata = strata;
    this.findings = findings;
    location = rule.location();
    globals = Terms.globals(rule);
    int lowest = Strata.OMEGA;
    for (Atom head : rule.head().atoms()) {
      if (!NormalProgram.isInternal(head.name())) {
        lowest = Math.min(lowest, strata.of(head.signature()));
      }
    }
    ceiling = lowest;
  }

  /** Returns a remark for each variable or condition that is not restricted. */
  public static List<Diagnostic> check(Strata strata, Budget budget) {
    Diagnostics findings = new Diagnostics();
    for (Rule rule : strata.rules()) {
      budget.tick();
      Restriction check = new Restriction(rule, strata, findings);
      Set<String> free = new LinkedHashSet<>(check.globals);
      free.removeAll(check.restricted(rule.body(), Set.of()));
      check.report(free);
      check.rule(rule);
    }
    return findings.warnings();
  }

  private Set<String> restricted(List<? extends Literal> literals, Set<String> given) {
    Set<String> known = new HashSet<>(given);
    known.add("_");
    List<Basic> equations = new ArrayList<>();
    for (Literal literal : literals) {
      if (literal instanceof Literal.Comparison test) {
        equations.add(test);
      } else if (literal instanceof Literal.Atomic atomic
          && atomic.sign() == Sign.POSITIVE
          && isBelow(atomic)) {
        addFirstLevel(atomic.atom().arguments(), known);
      } else if (literal instanceof Literal.Aggregate aggregate && isAssignment(aggregate)) {
        addFirstLevel(List.of(aggregate.guards().get(0).term()), known);
      }
    }
    return Binding.close(equations, known);
  }

  private boolean isAssignment(Literal.Aggregate aggregate) {
    return aggregate.sign() == Sign.POSITIVE
        && aggregate.guards().size() == 1
        && aggregate.guards().get(0).relation() == Relation.EQUAL
        && aggregate.elements().stream()
            .allMatch(e -> e.condition().stream().allMatch(this::isBelow));
  }

  private boolean isBelow(Basic literal) {
    return !(literal instanceof Literal.Atomic atomic)
        || strata.of(atomic.atom().signature()) < ceiling;
  }

  private static void addFirstLevel(List<Term> arguments, Set<String> known) {
    for (Term argument : arguments) {
      if (argument instanceof Term.Variable variable) {
        known.add(variable.name());
      }
    }
  }

  @Override
  public Conditional conditional(Conditional conditional) {
    scope(Terms.of(conditional.literal()), conditional.condition());
    for (Basic condition : conditional.condition()) {
      if (condition instanceof Literal.Atomic atomic
          && strata.of(atomic.atom().signature()) == Strata.OMEGA) {
        findings.warning(
            location.find(atomic.atom().name()),
            "the condition " + atomic.atom().signature() + " is not a domain predicate");
      }
    }
    return conditional;
  }

  @Override
  public Literal.Element element(Literal.Element element) {
    scope(element.tuple(), element.condition());
    return element;
  }

  @Override
  public Head.Element headElement(Head.Element element) {
    conditional(element.choice());
    return element;
  }

  private void scope(List<Term> terms, List<Basic> condition) {
    Set<String> free = Terms.variables(terms);
    free.addAll(Terms.variablesIn(condition));
    free.removeAll(restricted(condition, globals));
    report(free);
  }

  private void report(Set<String> free) {
    for (String variable : free) {
      if (!NormalProgram.isInternal(variable)) {
        String name = NormalProgram.sourceName(variable);
        findings.warning(
            location.find(name),
            "the variable "
                + name
                + " is not restricted; add a positive domain literal from a lower stratum");
      }
    }
  }
}
