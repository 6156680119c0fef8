package org.ccplan.ccp.dialect.aspcore;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ccplan.ccp.dialect.FrontEnd;
import org.ccplan.ccp.dialect.lowering.Bindings;
import org.ccplan.ccp.dialect.lowering.Parts;
import org.ccplan.ccp.input.Diagnostic;
import org.ccplan.ccp.input.ProgramException;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Location;

/** The bounds on derived integers and on the depth of derived terms. */
public final class Bounds {
  private static final int NONE = -1;

  private final int maxInt;
  private final int maxDepth;

  /** Takes each bound from the constants given from outside, or else from the program. */
  public Bounds(CoreProgram program, FrontEnd.Context context) {
    maxInt = bound("maxint", program, context);
    maxDepth = bound("maxdepth", program, context);
  }

  private static int bound(String name, CoreProgram program, FrontEnd.Context context) {
    Term given = context.constants().get(name);
    if (given == null) {
      return program.bounds().getOrDefault(name, NONE);
    } else if (given instanceof Term.Int number && number.value() >= 0) {
      return number.value();
    }
    throw new ProgramException(
        new Diagnostic("<constants>", name + " must be an integer that is not negative"));
  }

  public boolean boundsIntegers() {
    return maxInt != NONE;
  }

  /** Returns the fact that defines {@code #int}. */
  Statement.Rule integers(Location location) {
    Term all = new Term.Interval(Term.of(0), Term.of(maxInt));
    return new Statement.Rule(Atom.of(CoreProgram.INTEGERS, all), List.of(), location);
  }

  /** Keeps a rule from computing an integer or building a term for its head beyond the bounds. */
  public Statement.Rule restrict(Statement.Rule rule) {
    if (rule.body().isEmpty() || (maxInt == NONE && maxDepth == NONE)) {
      return rule;
    }
    List<Literal> body = new ArrayList<>(rule.body());
    Set<String> derived = new HashSet<>();
    for (Atom atom : Parts.atoms(rule.head())) {
      for (Term argument : atom.arguments()) {
        Set<String> variables = Parts.variables(argument);
        derived.addAll(variables);
        if (maxDepth != NONE && argument instanceof Term.Function && !variables.isEmpty()) {
          body.add(atMost(new Term.Call("depth", List.of(argument)), Term.of(maxDepth)));
        }
      }
    }
    derived.removeAll(Bindings.matched(rule.body()));
    for (Literal literal : rule.body()) {
      String computed = CoreSafety.computedBy(literal);
      if (maxInt != NONE && computed != null && derived.remove(computed)) {
        body.add(atMost(Term.variable(computed), Term.of(maxInt)));
        body.add(atMost(Term.of(-maxInt), Term.variable(computed)));
      }
    }
    return new Statement.Rule(rule.head(), body, rule.location());
  }

  private static Literal atMost(Term left, Term right) {
    return new Literal.Comparison(left, Relation.LESS_EQUAL, right);
  }
}
