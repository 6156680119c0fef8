package org.ccplan.ccp.rewrite;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ccplan.ccp.syntax.Guard;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Literal.Basic;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The order in which a body in normal form binds its variables.
 *
 * @param stages the aggregates and conditional literals, in an order in which each can be ground
 * @param bound the variables that the whole body binds
 */
public record Binding(List<Stage> stages, Set<String> bound) {
  /**
   * An aggregate or a conditional literal.
   *
   * @param known the variables that are bound before it
   * @param assigned the variable that it binds, if any
   */
  public record Stage(Literal literal, Set<String> known, @Nullable String assigned) {}

  public static Binding of(Statement.Rule rule) {
    List<Basic> basics = basics(rule.body());
    Set<String> bound = close(basics, Set.of());
    List<Stage> stages = new ArrayList<>();
    List<Literal> waiting = new ArrayList<>(rule.body());
    waiting.removeIf(Basic.class::isInstance);
    Set<String> globals = waiting.isEmpty() ? bound : Terms.globals(rule);
    for (int i = 0; i < waiting.size(); i++) {
      Stage stage = stage(waiting.get(i), globals, bound);
      if (stage != null) {
        stages.add(stage);
        waiting.remove(i--);
        if (stage.assigned() != null) {
          bound = new LinkedHashSet<>(bound);
          bound.add(stage.assigned());
          bound = close(basics, bound);
          i = -1;
        }
      }
    }
    return new Binding(stages, bound);
  }

  /** Returns the basic literals of a body. */
  public static List<Basic> basics(List<Literal> body) {
    List<Basic> basics = new ArrayList<>();
    for (Literal literal : body) {
      if (literal instanceof Basic basic) {
        basics.add(basic);
      }
    }
    return basics;
  }

  private static @Nullable Stage stage(Literal literal, Set<String> globals, Set<String> bound) {
    Set<String> needed = new LinkedHashSet<>();
    String assigned = null;
    if (literal instanceof Literal.Aggregate aggregate) {
      needed.addAll(variables(aggregate.elements()));
      for (Guard guard : aggregate.guards()) {
        if (assigned == null
            && aggregate.sign() == Sign.POSITIVE
            && guard.relation() == Relation.EQUAL
            && guard.term() instanceof Term.Variable variable
            && !bound.contains(variable.name())) {
          assigned = variable.name();
        } else {
          needed.addAll(Terms.variables(guard.term()));
        }
      }
    } else if (literal instanceof Literal.Conditional conditional) {
      needed.addAll(Terms.variablesIn(conditional.condition()));
      needed.addAll(Terms.variables(Terms.of(conditional.literal())));
    }
    needed.retainAll(globals);
    return bound.containsAll(needed) ? new Stage(literal, bound, assigned) : null;
  }

  /** Returns the variables of aggregate elements, global and local. */
  public static Set<String> variables(List<Literal.Element> elements) {
    Set<String> names = new LinkedHashSet<>();
    for (Literal.Element element : elements) {
      names.addAll(Terms.variables(element.tuple()));
      names.addAll(Terms.variablesIn(element.condition()));
    }
    return names;
  }

  /** Returns the given variables and those that the literals then bind. */
  public static Set<String> close(List<Basic> literals, Set<String> given) {
    Set<String> bound = new LinkedHashSet<>(given);
    int before = -1;
    while (bound.size() > before) {
      before = bound.size();
      for (Basic literal : literals) {
        for (Set<String> inputs : modes(literal)) {
          if (bound.containsAll(inputs)) {
            bound.addAll(Terms.variables(Terms.of(literal)));
          }
        }
      }
    }
    return bound;
  }

  /** Returns sets of variables; once one of them is bound, the literal binds all its others. */
  public static List<Set<String>> modes(Basic literal) {
    if (literal instanceof Literal.Atomic atomic && atomic.sign() == Sign.POSITIVE) {
      return List.of(Set.of());
    }
    List<Set<String>> modes = new ArrayList<>();
    if (literal instanceof Literal.Comparison test && test.relation() == Relation.EQUAL) {
      addModes(test.left(), test.right(), modes);
      addModes(test.right(), test.left(), modes);
    }
    return modes;
  }

  private static void addModes(Term pattern, Term value, List<Set<String>> modes) {
    if (Terms.isConstructor(pattern)) {
      modes.add(Terms.variables(value));
    } else if (!Terms.isSeveral(pattern)) {
      for (String unknown : Terms.variables(pattern)) {
        if (isSolvable(pattern, unknown)) {
          Set<String> inputs = Terms.variables(pattern);
          inputs.remove(unknown);
          inputs.addAll(Terms.variables(value));
          modes.add(inputs);
        }
      }
    }
  }

  /** Whether the variable occurs once, under sums, signs and constant factors other than zero. */
  private static boolean isSolvable(Term term, String unknown) {
    if (term instanceof Term.Unary unary) {
      return unary.operator() == Term.Prefix.MINUS && isSolvable(unary.operand(), unknown);
    } else if (term instanceof Term.Binary binary) {
      boolean inLeft = Terms.variables(binary.left()).contains(unknown);
      Term other = inLeft ? binary.right() : binary.left();
      boolean linear =
          switch (binary.operator()) {
            case PLUS, MINUS -> !Terms.variables(other).contains(unknown);
            case TIMES -> other instanceof Term.Int factor && factor.value() != 0;
            default -> false;
          };
      return linear && isSolvable(inLeft ? binary.left() : binary.right(), unknown);
    }
    return term instanceof Term.Variable;
  }
}
