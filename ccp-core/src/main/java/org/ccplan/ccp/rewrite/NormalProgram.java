package org.ccplan.ccp.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Statement;

/**
 * A program in normal form.
 *
 * <p>A head is an atom, a choice of one atom, or a disjunction of atoms with conditions. A body has
 * basic literals, aggregates and conditional literals. There are no pools and no anonymous
 * variables, and no local variable is named like one of another scope. An interval or call occurs
 * only as the right side of an equation with a variable. Positive atoms hold no arithmetic, and
 * neither does a compound term that is a side of an equation.
 *
 * @param facts the rules that are plain ground atoms
 * @param directives what is neither rule nor constant
 */
public record NormalProgram(
    List<Statement.Rule> facts, List<Statement.Rule> rules, List<Statement> directives) {
  /** The name of the atoms (weight, priority, tuple...) that weak constraints derive. */
  public static final String COST = "#cost";

  /** The name of the atoms that hold shown terms. */
  public static final String SHOWN = "#shown";

  /** Whether a predicate or variable is one that a pass made up. */
  public static boolean isInternal(String name) {
    return name.startsWith("#");
  }

  /** Returns the name that a renamed local variable has in the source. */
  public static String sourceName(String variable) {
    int suffix = variable.indexOf('#', 1);
    return suffix < 0 ? variable : variable.substring(0, suffix);
  }

  /** Returns every atom that a rule in normal form reads, in its body or in a condition. */
  public static List<Atom> reads(Statement.Rule rule) {
    List<Atom> atoms = new ArrayList<>();
    Rewriter collector =
        new Rewriter() {
          @Override
          public Atom atom(Atom atom) {
            atoms.add(atom);
            return atom;
          }
        };
    collector.body(rule.body());
    for (Literal.Conditional element : rule.head().conditionals()) {
      collector.condition(element.condition());
    }
    return atoms;
  }
}
