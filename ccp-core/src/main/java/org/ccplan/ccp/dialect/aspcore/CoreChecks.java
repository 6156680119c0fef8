package org.ccplan.ccp.dialect.aspcore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.ccp.dialect.FrontEnd;
import org.ccplan.ccp.dialect.lowering.Dependencies;
import org.ccplan.ccp.dialect.lowering.Parts;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.text.Budget;
import org.ccplan.ccp.text.Location;
import org.jspecify.annotations.Nullable;

/** The conditions of ASP-RfC that concern a program as a whole. */
public final class CoreChecks {
  private CoreChecks() {}

  /** Returns the dependency graph: from each head to the body, and among the atoms of a head. */
  public static Dependencies<Signature> dependencies(List<Statement.Rule> rules, Budget budget) {
    Dependencies<Signature> graph = new Dependencies<>(budget);
    for (Statement.Rule rule : rules) {
      budget.tick();
      List<Atom> head = Parts.atoms(rule.head());
      // A ring through the head reaches all that its pairs would.
      for (int i = 0; head.size() > 1 && i < head.size(); i++) {
        graph.add(head.get(i).signature(), head.get((i + 1) % head.size()).signature());
      }
      for (Literal literal : head.isEmpty() ? List.<Literal>of() : rule.body()) {
        for (Atom atom : Parts.atoms(literal)) {
          graph.add(head.get(0).signature(), atom.signature());
        }
      }
    }
    return graph;
  }

  /** Refuses each aggregate that lies on a cycle of dependencies. */
  static void refuseRecursiveAggregates(List<Statement.Rule> rules, FrontEnd.Context context) {
    Dependencies<Signature> graph = null;
    for (Statement.Rule rule : rules) {
      List<Atom> head = Parts.atoms(rule.head());
      for (Literal literal : rule.body()) {
        if (literal instanceof Literal.Aggregate && !head.isEmpty()) {
          graph = graph == null ? dependencies(rules, context.budget()) : graph;
          refuseCycle(head.get(0).signature(), literal, graph, rule.location(), context);
        }
      }
    }
  }

  private static void refuseCycle(
      Signature head,
      Literal aggregate,
      Dependencies<Signature> graph,
      Location location,
      FrontEnd.Context context) {
    for (Atom atom : Parts.atoms(aggregate)) {
      if (graph.onOneCycle(head, atom.signature())) {
        String cycle = graph.cycle(head, atom.signature(), CoreChecks::written);
        context
            .diagnostics()
            .error(
                location, "an aggregate of this rule is recursive: " + cycle + "; break the cycle");
        return;
      }
    }
  }

  private static String written(Signature signature) {
    String name = signature.name();
    int prime = name.startsWith("\"") ? -1 : name.indexOf('\'');
    return (signature.negated() ? "-" : "") + (prime < 0 ? name : name.substring(0, prime));
  }

  /** Checks the use of each predicate, and returns a place where {@code #int} occurs, if any. */
  static @Nullable Location checkPredicates(List<Statement.Rule> rules, FrontEnd.Context context) {
    Map<String, Integer> arities = new HashMap<>();
    Location integers = null;
    for (Statement.Rule rule : rules) {
      context.budget().tick();
      List<Atom> atoms = new ArrayList<>(Parts.atoms(rule.head()));
      for (Literal literal : rule.body()) {
        atoms.addAll(Parts.atoms(literal));
      }
      for (Atom atom : atoms) {
        int arity = atom.arguments().size();
        Integer first = arities.putIfAbsent(atom.name(), arity);
        if (first == null && atom.name().equals(CoreProgram.INTEGERS)) {
          integers = rule.location().find("#int");
        } else if (first != null
            && first != arity
            && written(atom.signature()).endsWith(atom.name())) {
          context
              .diagnostics()
              .warning(
                  rule.location().find(atom.name()),
                  atom.name()
                      + " has arity "
                      + arity
                      + " here and "
                      + first
                      + " before; these are two predicates");
        }
      }
    }
    return integers;
  }
}
