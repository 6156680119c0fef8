package org.ccplan.ccp.dialect.dlpt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ccplan.ccp.dialect.aspcore.CoreProgram;
import org.ccplan.ccp.dialect.lowering.Output;
import org.ccplan.ccp.dialect.lowering.Parts;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Location;
import org.jspecify.annotations.Nullable;

/** The Explode algorithm: replaces template atoms, and unfolds a template once a signature. */
final class Explode {
  private final Templates templates;
  private final Calls calls;
  private final Output output;
  private final Map<String, Expansion> bySignature = new HashMap<>();
  private final List<Expansion> expansions = new ArrayList<>();
  private final List<Statement.Rule> rules = new ArrayList<>();
  private final Groups groups;

  Explode(Templates templates, Calls calls, Output output) {
    this.templates = templates;
    this.calls = calls;
    this.output = output;
    this.groups = new Groups(output);
  }

  /** Returns the program without template atoms. The templates must have passed their checks. */
  List<Statement.Rule> run(List<Statement.Rule> program, boolean boundedIntegers) {
    for (Statement.Rule rule : program) {
      rules.add(rule.body().isEmpty() ? rule : unfold(rule, null, rule.location()));
    }
    for (int next = 0; next < expansions.size(); next++) {
      Expansion expansion = expansions.get(next);
      Template template = expansion.template();
      for (Statement.Rule rule : template.rules()) {
        Location location = template.library() ? expansion.call().location() : rule.location();
        output.charge(rule.body().size() + 4L, location);
        rules.add(unfold(rule, expansion, location));
      }
      rules.addAll(new Projections(expansion, boundedIntegers).rules());
    }
    groups.define(rules);
    return rules;
  }

  /** Rewrites a rule of the program, or of a template for one of its expansions. */
  private Statement.Rule unfold(Statement.Rule rule, @Nullable Expansion scope, Location location) {
    List<Atom> head = new ArrayList<>();
    for (Atom atom : Parts.atoms(rule.head())) {
      head.add(scope == null ? atom : scope.copy(atom));
    }
    List<Groups.Site> sites = new ArrayList<>();
    List<Literal> body = new ArrayList<>();
    if (scope != null) {
      body.addAll(groups.binders(scope, ordinaryPositive(rule)));
    }
    for (Literal literal : rule.body()) {
      if (literal instanceof Literal.Aggregate aggregate) {
        body.add(unfold(aggregate, scope, location, sites));
      } else {
        body.add(unfold((Literal.Basic) literal, scope, location, sites, List.of()));
      }
    }
    groups.called(sites, body);
    return new Statement.Rule(Parts.disjunction(head), body, location);
  }

  private List<Atom> ordinaryPositive(Statement.Rule rule) {
    List<Atom> atoms = Parts.positiveAtoms(rule.body());
    atoms.removeIf(atom -> calls.of(atom) != null || atom.name().equals(CoreProgram.INTEGERS));
    return atoms;
  }

  private Literal unfold(
      Literal.Aggregate aggregate,
      @Nullable Expansion scope,
      Location location,
      List<Groups.Site> sites) {
    List<Literal.Element> elements = new ArrayList<>();
    for (Literal.Element element : aggregate.elements()) {
      List<Literal.Basic> condition = new ArrayList<>();
      for (Literal.Basic literal : element.condition()) {
        condition.add(unfold(literal, scope, location, sites, condition));
      }
      elements.add(new Literal.Element(element.tuple(), condition));
    }
    return new Literal.Aggregate(
        aggregate.sign(), aggregate.operation(), elements, aggregate.guards());
  }

  private Literal.Basic unfold(
      Literal.Basic literal,
      @Nullable Expansion scope,
      Location location,
      List<Groups.Site> sites,
      List<Literal.Basic> condition) {
    if (!(literal instanceof Literal.Atomic atomic)) {
      return literal;
    }
    Atom atom = atomic.atom();
    Calls.Call call = calls.of(atom);
    if (call == null) {
      return scope == null ? literal : new Literal.Atomic(atomic.sign(), scope.copy(atom));
    }
    List<Actual> actuals = new ArrayList<>();
    List<Term> arguments = new ArrayList<>();
    int taken = 0;
    for (Actual actual : call.actuals()) {
      Actual copy = scope == null ? actual : scope.copy(actual);
      if (scope != null && copy.pattern().length() > actual.pattern().length()) {
        arguments.addAll(scope.prefix(actual.name()));
      }
      arguments.addAll(atom.arguments().subList(taken, taken + actual.count(Actual.GROUP)));
      taken += actual.count(Actual.GROUP);
      actuals.add(copy);
    }
    arguments.addAll(atom.arguments().subList(taken, atom.arguments().size()));
    Expansion expansion =
        expansion(
            new Calls.Call(
                call.template(), actuals, call.outputs(), location.find(call.template())));
    Atom replacement = expansion.own(call.template(), arguments, atom.negated());
    sites.add(new Groups.Site(expansion, replacement, condition));
    return new Literal.Atomic(atomic.sign(), replacement);
  }

  private Expansion expansion(Calls.Call call) {
    Expansion expansion = bySignature.get(call.key());
    if (expansion == null) {
      expansion = new Expansion(call, Objects.requireNonNull(templates.of(call)), output);
      bySignature.put(call.key(), expansion);
      expansions.add(expansion);
    }
    return expansion;
  }
}
