package org.ccplan.ccp.dialect.aspcore;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ccplan.ccp.dialect.FrontEnd;
import org.ccplan.ccp.dialect.lowering.Bindings;
import org.ccplan.ccp.dialect.lowering.Parts;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Guard;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;
import org.jspecify.annotations.Nullable;

/** The safety rules of ASP-RfC, which are stricter than the grounder's. */
final class CoreSafety {
  private final Statement.Rule rule;
  private final FrontEnd.Context context;

  CoreSafety(Statement.Rule rule, FrontEnd.Context context) {
    this.rule = rule;
    this.context = context;
  }

  /** Returns the variable that a literal of the form {@code X = Y + Z} computes, if it is one. */
  static @Nullable String computedBy(Literal literal) {
    return literal instanceof Literal.Comparison comparison
            && comparison.relation() == Relation.EQUAL
            && comparison.left() instanceof Term.Variable variable
            && comparison.right() instanceof Term.Binary
        ? variable.name()
        : null;
  }

  /** Returns the variable of a positive aggregate of the form {@code X = #f{...}}, if any. */
  static @Nullable String assignedBy(Literal.Aggregate aggregate) {
    Guard guard = aggregate.guards().get(0);
    return aggregate.sign() == Sign.POSITIVE
            && guard.relation() == Relation.EQUAL
            && guard.term() instanceof Term.Variable variable
        ? variable.name()
        : null;
  }

  /** Reports each unsafe variable, taking the given ones as global wherever they occur. */
  void check(Set<String> alsoGlobal) {
    Set<String> globals = new LinkedHashSet<>(alsoGlobal);
    for (Atom atom : Parts.atoms(rule.head())) {
      globals.addAll(Parts.variables(atom.arguments()));
    }
    globals.addAll(Parts.variablesOfAll(rule.body()));
    List<Bindings.Assignment> assignments = computations(rule.body());
    for (Literal literal : rule.body()) {
      if (literal instanceof Literal.Aggregate aggregate) {
        Set<String> needs = new HashSet<>();
        for (Literal.Element element : aggregate.elements()) {
          context.budget().tick();
          needs.addAll(checkLocals(element.condition(), globals));
        }
        String assigned = assignedBy(aggregate);
        if (assigned != null) {
          assignments.add(new Bindings.Assignment(assigned, needs));
        }
      }
    }
    Set<String> safe = Bindings.close(Bindings.matched(rule.body()), assignments, context.budget());
    report(globals, safe, "the body");
  }

  /** Checks the local variables of a conjunction, and returns its global ones. */
  private Set<String> checkLocals(List<Literal.Basic> condition, Set<String> globals) {
    Set<String> variables = Parts.variablesOfAll(condition);
    Set<String> outer = new HashSet<>(variables);
    outer.retainAll(globals);
    Set<String> known = Bindings.matched(condition);
    known.addAll(outer);
    report(variables, Bindings.close(known, computations(condition), context.budget()), "its set");
    return outer;
  }

  private static List<Bindings.Assignment> computations(List<? extends Literal> literals) {
    List<Bindings.Assignment> assignments = new ArrayList<>();
    for (Literal literal : literals) {
      String variable = computedBy(literal);
      if (variable != null) {
        Term value = ((Literal.Comparison) literal).right();
        assignments.add(new Bindings.Assignment(variable, Parts.variables(value)));
      }
    }
    return assignments;
  }

  private void report(Set<String> variables, Set<String> safe, String where) {
    for (String variable : variables) {
      if (!safe.contains(variable)) {
        String name = CoreTerms.written(variable);
        String remedy =
            name.equals("_")
                ? "it is a new variable, and can stand only in a positive atom"
                : "put it in a positive atom of "
                    + where
                    + ", or compute it as in "
                    + name
                    + " = Y + 0";
        context
            .diagnostics()
            .error(rule.location().find(name), "the variable " + name + " is unsafe; " + remedy);
      }
    }
  }
}
