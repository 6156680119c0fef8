package org.ccplan.ccp.dialect.lowering;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Budget;

/** Works out which variables of a conjunction get values, and from where. */
public final class Bindings {
  private Bindings() {}

  /** A way for a variable to get its value, once others have theirs. */
  public record Assignment(String variable, Set<String> needs) {}

  /** Returns the variables of the positive atoms. */
  public static Set<String> matched(List<? extends Literal> literals) {
    Set<String> bound = new LinkedHashSet<>();
    for (Atom atom : Parts.positiveAtoms(literals)) {
      bound.addAll(Parts.variables(atom.arguments()));
    }
    return bound;
  }

  /** Returns the assignments by equations with a variable on one side. */
  public static List<Assignment> equations(List<? extends Literal> literals) {
    List<Assignment> assignments = new ArrayList<>();
    for (Literal literal : literals) {
      if (literal instanceof Literal.Comparison equation && equation.relation() == Relation.EQUAL) {
        if (equation.left() instanceof Term.Variable left) {
          assignments.add(new Assignment(left.name(), Parts.variables(equation.right())));
        }
        if (equation.right() instanceof Term.Variable right) {
          assignments.add(new Assignment(right.name(), Parts.variables(equation.left())));
        }
      }
    }
    return assignments;
  }

  /** Returns the given variables with all that the assignments then bind. */
  public static Set<String> close(Set<String> known, List<Assignment> assignments, Budget budget) {
    Set<String> bound = new LinkedHashSet<>(known);
    boolean grew = true;
    while (grew) {
      grew = false;
      for (Assignment assignment : assignments) {
        budget.tick();
        grew |= bound.containsAll(assignment.needs()) && bound.add(assignment.variable());
      }
    }
    return bound;
  }
}
