package org.ccplan.ccp.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.ccplan.ccp.syntax.Literal.Basic;
import org.ccplan.ccp.syntax.Literal.Conditional;

/**
 * Rewrites a statement so that it means the same when read as {@code ccp}, where braces count
 * conditions too, a negated upper bound is positive, and a range in a body is a conjunction.
 */
final class LparseForm extends Rewriter {
  private final Set<String> globals;
  private final boolean constraint;
  private int count;

  private LparseForm(Statement statement) {
    globals = Terms.globals(statement);
    globals.remove("_");
    constraint = statement instanceof Statement.Rule rule && rule.head().atoms().isEmpty();
  }

  static Statement of(Statement statement) {
    return new LparseForm(statement).statement(statement);
  }

  @Override
  public Head head(Head head) {
    Head result = super.head(head);
    if (!(result instanceof Head.Choice choice)) {
      return result;
    } else if (choice.guards().isEmpty() || countsAlike(choice.elements())) {
      return new Head.Choice(choice.elements(), bounds(choice.guards()));
    }
    List<Head.Element> elements = new ArrayList<>();
    for (Conditional element : choice.elements()) {
      Conditional single = single(element);
      elements.add(new Head.Element(tuple(single, elements.size()), single));
    }
    return new Head.Aggregate(Literal.Operation.COUNT, elements, choice.guards());
  }

  @Override
  public List<Literal> body(List<Literal> body) {
    List<Literal> result = new ArrayList<>();
    for (Literal literal : body) {
      if (literal instanceof Basic basic) {
        result.addAll(condition(List.of(basic)));
      } else if (literal instanceof Conditional conditional
          && Terms.any(Terms.of(conditional.literal()), Terms::isSeveral)) {
        Set<String> variables = Terms.variables(Terms.of(conditional.literal()));
        variables.retainAll(
            concat(List.copyOf(globals), List.copyOf(Terms.variablesIn(conditional.condition()))));
        variables.remove("_");
        result.add(literal(conditional.balance(variables)));
      } else {
        result.add(counted(literal(literal)));
      }
    }
    return result;
  }

  private Literal counted(Literal literal) {
    if (literal instanceof Literal.Cardinality set) {
      if (countsAlike(set.elements()) && negatesAlike(set.sign(), set.guards())) {
        return new Literal.Cardinality(set.sign(), set.elements(), bounds(set.guards()));
      }
      List<Literal.Element> elements = new ArrayList<>();
      for (Conditional element : set.elements()) {
        Conditional single = single(element);
        elements.add(
            new Literal.Element(
                tuple(single, elements.size()),
                concat(List.of(single.literal()), single.condition())));
      }
      return new Literal.Aggregate(set.sign(), Literal.Operation.COUNT, elements, set.guards());
    }
    return literal;
  }

  private boolean negatesAlike(Sign sign, List<Guard> guards) {
    return constraint
        || sign != Sign.NOT
        || guards.stream().allMatch(g -> g.relation() == Relation.GREATER_EQUAL);
  }

  /** Writes an equation as two bounds, unless it may be an assignment. */
  private static List<Guard> bounds(List<Guard> guards) {
    if (guards.size() == 1
        && guards.get(0).relation() == Relation.EQUAL
        && guards.get(0).term() instanceof Term.Int value) {
      return List.of(Guard.atLeast(value), Guard.atMost(value));
    }
    return guards;
  }

  /** Whether each ground literal has one ground condition at most. */
  private boolean countsAlike(List<Conditional> elements) {
    for (int i = 0; i < elements.size(); i++) {
      Conditional element = elements.get(i);
      List<Term> arguments = Terms.of(element.literal());
      Set<String> locals = Terms.variablesIn(element.condition());
      locals.removeAll(globals);
      if (!(element.literal() instanceof Literal.Atomic atomic)
          || locals.contains("_")
          || !Terms.variables(arguments).containsAll(locals)
          || (!locals.isEmpty() && Terms.any(arguments, term -> !Terms.isConstructor(term)))) {
        return false;
      }
      for (Conditional other : elements.subList(0, i)) {
        if (!(element.condition().isEmpty() && other.condition().isEmpty())
            && mayEqual(
                atomic.atom().toTerm(), ((Literal.Atomic) other.literal()).atom().toTerm())) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean mayEqual(Term left, Term right) {
    if (left instanceof Term.Function first && right instanceof Term.Function second) {
      boolean same =
          first.name().equals(second.name())
              && first.arguments().size() == second.arguments().size();
      for (int i = 0; same && i < first.arguments().size(); i++) {
        same = mayEqual(first.arguments().get(i), second.arguments().get(i));
      }
      return same;
    }
    return true;
  }

  private static List<Term> tuple(Conditional element, int position) {
    return element.literal() instanceof Literal.Atomic atomic
        ? List.of(
            atomic.atom().toTerm(),
            Term.constant(atomic.sign().name().toLowerCase(Locale.ROOT) + "_literal"))
        : concat(
            List.of(Term.of(position)), Terms.named(Terms.variables(Terms.of(element.literal()))));
  }

  /** Names what has several values, since the literal is about to be written twice. */
  private Conditional single(Conditional element) {
    List<Basic> parts = condition(List.of(element.literal()));
    return new Conditional(
        parts.get(0), concat(element.condition(), parts.subList(1, parts.size())));
  }

  /** Takes ranges and pools out of atoms, into equations. */
  @Override
  public List<Basic> condition(List<Basic> condition) {
    List<Basic> equations = new ArrayList<>();
    List<Basic> plain =
        new Rewriter() {
          @Override
          public Basic basic(Basic literal) {
            return literal instanceof Literal.Atomic ? super.basic(literal) : literal;
          }

          @Override
          public Term term(Term term) {
            if (!Terms.isSeveral(term)) {
              return super.term(term);
            }
            Term variable = Term.variable("#value" + ++count);
            equations.add(new Literal.Comparison(variable, Relation.EQUAL, term));
            return variable;
          }
        }.condition(condition);
    return concat(plain, equations);
  }
}
