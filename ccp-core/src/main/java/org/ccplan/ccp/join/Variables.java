package org.ccplan.ccp.join;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccplan.ccp.store.Database;
import org.ccplan.ccp.store.Meter;
import org.ccplan.ccp.store.Symbols;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;

/** The slots of one join's variables, and the compiler of terms over them. */
final class Variables {
  private final Map<String, Integer> slots = new HashMap<>();
  private final Symbols symbols;
  private final Meter meter;

  Variables(Database database) {
    symbols = database.symbols();
    meter = database.meter();
  }

  int count() {
    return slots.size();
  }

  int slot(String name) {
    Integer known = slots.putIfAbsent(name, slots.size());
    return known == null ? slots.size() - 1 : known;
  }

  int[] slots(Set<String> names) {
    int[] result = new int[names.size()];
    int next = 0;
    for (String name : names) {
      result[next++] = slot(name);
    }
    return result;
  }

  boolean isBound(Term term, boolean[] bound) {
    if (term instanceof Term.Variable variable) {
      return bound[slot(variable.name())];
    }
    for (Term part : Terms.parts(term)) {
      if (!isBound(part, bound)) {
        return false;
      }
    }
    return true;
  }

  Tuple tuple(List<Term> terms) {
    return new Tuple(Arrays.asList(expressions(terms)));
  }

  private Expression[] expressions(List<Term> terms) {
    Expression[] expressions = new Expression[terms.size()];
    for (int i = 0; i < expressions.length; i++) {
      expressions[i] = expression(terms.get(i));
    }
    return expressions;
  }

  Expression expression(Term term) {
    if (term instanceof Term.Variable variable) {
      return new Expression.Slot(slot(variable.name()));
    } else if (Terms.areValues(List.of(term))) {
      return new Expression.Constant(symbols.intern(term));
    } else if (term instanceof Term.Binary binary) {
      return new Expression.Binary(
          symbols, meter, binary.operator(), expression(binary.left()), expression(binary.right()));
    } else if (term instanceof Term.Unary unary && !Terms.isConstructor(term)) {
      return new Expression.Unary(symbols, meter, unary.operator(), expression(unary.operand()));
    }
    List<Term> arguments = function(term).arguments();
    int[] buffer = new int[arguments.size() + 1];
    buffer[0] = label(term);
    return new Expression.Compound(symbols, buffer, expressions(arguments));
  }

  /** Compiles a term for matching, and marks its variables as bound. */
  Pattern pattern(Term term, boolean[] bound) {
    if (term instanceof Term.Variable variable && !bound[slot(variable.name())]) {
      bound[slot(variable.name())] = true;
      return new Pattern.Bind(slot(variable.name()));
    } else if (Terms.isConstructor(term)
        && !Terms.variables(term).isEmpty()
        && !(term instanceof Term.Variable)) {
      List<Term> arguments = function(term).arguments();
      Pattern[] parts = new Pattern[arguments.size()];
      for (int i = 0; i < parts.length; i++) {
        parts[i] = pattern(arguments.get(i), bound);
      }
      return new Pattern.Compound(symbols, label(term), parts);
    } else if (isBound(term, bound)) {
      return new Pattern.Equal(expression(term));
    } else if (term instanceof Term.Binary binary) {
      boolean left = !isBound(binary.left(), bound);
      Expression known = expression(left ? binary.right() : binary.left());
      Pattern unknown = pattern(left ? binary.left() : binary.right(), bound);
      return new Pattern.Linear(symbols, binary.operator(), left, unknown, known);
    }
    return new Pattern.Negated(symbols, pattern(((Term.Unary) term).operand(), bound));
  }

  /** Returns a function term without its sign. */
  static Term.Function function(Term signed) {
    return (Term.Function) (signed instanceof Term.Unary unary ? unary.operand() : signed);
  }

  private int label(Term signed) {
    return symbols.label(function(signed).name()) + (signed instanceof Term.Unary ? 1 : 0);
  }
}
