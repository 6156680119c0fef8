package org.ccplan.ccp.dialect.dlpt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.ccplan.ccp.dialect.aspcore.CoreChecks;
import org.ccplan.ccp.dialect.lowering.Bindings;
import org.ccplan.ccp.dialect.lowering.Dependencies;
import org.ccplan.ccp.dialect.lowering.Output;
import org.ccplan.ccp.dialect.lowering.Parts;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Budget;
import org.ccplan.ccp.text.Location;
import org.jspecify.annotations.Nullable;

/**
 * Gives values to the group-by variables in rules that do not bind them, such as the facts of a
 * template; Explode as published leaves those rules unsafe. A group exists if its actual predicate
 * has a tuple in it, or if a template atom asks for it. So a count can be zero, and a union has the
 * groups of both sides.
 */
final class Groups {
  private final Budget budget;
  private final Output output;
  private final Map<String, Domain> domains = new HashMap<>();
  private final List<Domain> needed = new ArrayList<>();
  private final Map<Expansion, List<Caller>> callers = new HashMap<>();

  /**
   * A template atom after its replacement.
   *
   * @param condition the conjunction around it, if it stands in an aggregate
   */
  record Site(Expansion expansion, Atom atom, List<Literal.Basic> condition) {}

  private record Caller(Site site, List<Literal> body, List<Site> neighbours) {}

  private record Domain(Expansion expansion, int formal) {}

  Groups(Output output) {
    this.budget = output.budget();
    this.output = output;
  }

  /** Returns the literals that bind the groups that the given atoms of a template leave open. */
  List<Literal> binders(Expansion scope, List<Atom> positive) {
    Set<String> bound = new HashSet<>();
    for (Atom atom : positive) {
      bound.addAll(Parts.variables(scope.prefix(atom.name())));
    }
    List<Literal> binders = new ArrayList<>();
    for (int i = 0; i < scope.call().actuals().size(); i++) {
      if (!bound.containsAll(Parts.variables(scope.groups(i)))) {
        Atom group = scope.group(i, scope.groups(i));
        Domain domain = new Domain(scope, i);
        if (domains.putIfAbsent(group.name(), domain) == null) {
          needed.add(domain);
        }
        binders.add(group.positive());
      }
    }
    return binders;
  }

  /** Notes the template atoms of one rule. */
  void called(List<Site> sites, List<Literal> body) {
    for (Site site : sites) {
      callers
          .computeIfAbsent(site.expansion(), key -> new ArrayList<>())
          .add(new Caller(site, body, sites));
    }
  }

  /** Adds the rules for the groups that are needed. */
  void define(List<Statement.Rule> rules) {
    if (needed.isEmpty()) {
      return;
    }
    for (Domain domain : needed) {
      Expansion expansion = domain.expansion();
      List<Term> variables = expansion.groups(domain.formal());
      rules.add(rule(domain, variables, List.of(expansion.inhabited(domain.formal(), variables))));
    }
    Dependencies<Signature> graph = CoreChecks.dependencies(rules, budget);
    for (Domain domain : needed) {
      for (Caller caller : callers.getOrDefault(domain.expansion(), List.of())) {
        for (Statement.Rule rule : demands(domain, caller, graph)) {
          rules.add(rule);
          for (Atom atom : Parts.positiveAtoms(rule.body())) {
            graph.add(((Atom) rule.head()).signature(), atom.signature());
          }
        }
      }
    }
  }

  private List<Statement.Rule> demands(
      Domain domain, Caller caller, Dependencies<Signature> graph) {
    budget.poll();
    Expansion expansion = domain.expansion();
    Atom atom = caller.site().atom();
    List<Term> terms = expansion.groupTerms(atom, domain.formal());
    Set<String> wanted = Parts.variables(terms);
    if (wanted.isEmpty()) {
      return List.of(rule(domain, terms, List.of()));
    }
    Signature group = expansion.group(domain.formal(), terms).signature();
    List<Literal> context = context(caller, wanted);
    // Asking must not depend on the answer, or a count in the template would become recursive.
    Predicate<Literal> circular =
        literal ->
            literal instanceof Literal.Atomic atomic
                && !graph.chain(atomic.atom().signature(), group).isEmpty();
    context.removeIf(circular);
    List<Literal> body = evaluable(context, wanted);
    if (body != null) {
      return List.of(rule(domain, terms, body));
    }
    List<Statement.Rule> demands = new ArrayList<>();
    for (int other = 0; other < expansion.call().actuals().size(); other++) {
      if (!expansion.groups(other).isEmpty()) {
        Literal source = expansion.inhabited(other, expansion.groupTerms(atom, other));
        body = evaluable(Rewriter.concat(context, List.of(source)), wanted);
        if (other != domain.formal() && body != null && !circular.test(source)) {
          demands.add(rule(domain, terms, body));
        }
      }
    }
    return demands;
  }

  /** Returns the positive atoms and comparisons around a call, without calls grouped alike. */
  private static List<Literal> context(Caller caller, Set<String> wanted) {
    Set<String> alike = new HashSet<>();
    for (Site site : caller.neighbours()) {
      List<Term> arguments = site.atom().arguments();
      int grouped = arguments.size() - site.expansion().call().outputs();
      if (!Collections.disjoint(Parts.variables(arguments.subList(0, grouped)), wanted)) {
        alike.add(site.atom().name());
      }
    }
    List<Literal> context = new ArrayList<>();
    for (Literal literal : Rewriter.concat(caller.body(), caller.site().condition())) {
      if (literal instanceof Literal.Comparison
          || (literal instanceof Literal.Atomic atomic
              && atomic.sign() == Sign.POSITIVE
              && !alike.contains(atomic.atom().name()))) {
        context.add(literal);
      }
    }
    return context;
  }

  /** Drops the comparisons that lack values; null if the rest does not bind what is wanted. */
  private @Nullable List<Literal> evaluable(List<Literal> literals, Set<String> wanted) {
    Set<String> bound =
        Bindings.close(Bindings.matched(literals), Bindings.equations(literals), budget);
    List<Literal> body = new ArrayList<>(literals);
    body.removeIf(literal -> !bound.containsAll(Parts.variables(literal)));
    return bound.containsAll(wanted) ? body : null;
  }

  private Statement.Rule rule(Domain domain, List<Term> terms, List<Literal> body) {
    Location location = domain.expansion().call().location();
    output.charge(body.size(), location);
    return new Statement.Rule(domain.expansion().group(domain.formal(), terms), body, location);
  }
}
