package org.ccplan.ccp.dialect.npspec;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.ccplan.ccp.syntax.Term;
import org.jspecify.annotations.Nullable;

/**
 * A term as a linear function of some variables.
 *
 * @param factors the coefficient of each variable that occurs
 * @param rest the part without those variables
 */
record Linear(Map<String, Term> factors, Term rest) {
  /** Returns the term as a function of the given variables, or null if it is not linear in them. */
  static @Nullable Linear of(Term term, Set<String> unknowns) {
    if (term instanceof Term.Variable variable && unknowns.contains(variable.name())) {
      return new Linear(Map.of(variable.name(), Term.of(1)), Term.of(0));
    } else if (!(term instanceof Term.Binary)) {
      return new Linear(Map.of(), term);
    }
    Term.Binary binary = (Term.Binary) term;
    Linear left = of(binary.left(), unknowns);
    Linear right = of(binary.right(), unknowns);
    if (left == null || right == null) {
      return null;
    } else if (left.isConstant() && right.isConstant()) {
      return new Linear(Map.of(), term);
    }
    return switch (binary.operator()) {
      case PLUS, MINUS -> left.join(binary.operator(), right);
      case TIMES -> left.isConstant() ? right.times(left.rest) : left.timesIfConstant(right);
      default -> null;
    };
  }

  boolean isConstant() {
    return factors.isEmpty();
  }

  /** Returns the sum or the difference. */
  Linear join(Term.Operator operator, Linear other) {
    Map<String, Term> joined = new LinkedHashMap<>(factors);
    other.factors.forEach(
        (name, factor) ->
            joined.put(name, apply(operator, factors.getOrDefault(name, Term.of(0)), factor)));
    return new Linear(joined, apply(operator, rest, other.rest));
  }

  private @Nullable Linear timesIfConstant(Linear other) {
    return other.isConstant() ? times(other.rest) : null;
  }

  private Linear times(Term scale) {
    Map<String, Term> scaled = new LinkedHashMap<>(factors);
    scaled.replaceAll((name, factor) -> apply(Term.Operator.TIMES, factor, scale));
    return new Linear(scaled, apply(Term.Operator.TIMES, rest, scale));
  }

  /** Builds an operation, leaving out a neutral right operand and a left factor of one. */
  static Term apply(Term.Operator operator, Term left, Term right) {
    int neutral = operator == Term.Operator.TIMES ? 1 : 0;
    if (right instanceof Term.Int number && number.value() == neutral) {
      return left;
    } else if (operator != Term.Operator.MINUS
        && left instanceof Term.Int number
        && number.value() == neutral) {
      return right;
    }
    return new Term.Binary(operator, left, right);
  }
}
