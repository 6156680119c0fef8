package org.ccplan.planner.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Term.Arithmetic;
import org.ccplan.lang.model.Term.Int;
import org.ccplan.lang.model.Term.Variable;

/**
 * Writes the terms of a description as terms of a program.
 *
 * @param variables what stands for each variable
 * @param names what stands for each object that is no integer
 */
public record Terms(Function<String, Term> variables, Function<String, Term> names) {
  public Term of(org.ccplan.lang.model.Term term) {
    if (term instanceof Variable variable) {
      return variables.apply(variable.name());
    } else if (term instanceof Int number) {
      return Term.of(number.value());
    } else if (term instanceof Arithmetic sum) {
      Term.Operator operator =
          switch (sum.op()) {
            case PLUS -> Term.Operator.PLUS;
            case MINUS -> Term.Operator.MINUS;
            case TIMES -> Term.Operator.TIMES;
            case DIVIDE -> Term.Operator.DIVIDE;
            case MOD -> Term.Operator.MODULO;
          };
      return new Term.Binary(operator, of(sum.left()), of(sum.right()));
    }
    return names.apply(term.toString());
  }

  public List<Term> of(List<org.ccplan.lang.model.Term> terms) {
    List<Term> converted = new ArrayList<>();
    for (org.ccplan.lang.model.Term term : terms) {
      converted.add(of(term));
    }
    return converted;
  }

  public Literal.Comparison of(Formula.Comparison test) {
    return new Literal.Comparison(of(test.left()), of(test.relation()), of(test.right()));
  }

  static Relation of(org.ccplan.lang.model.Relation relation) {
    return switch (relation) {
      case EQUAL -> Relation.EQUAL;
      case NOT_EQUAL -> Relation.NOT_EQUAL;
      case LESS -> Relation.LESS;
      case LESS_OR_EQUAL -> Relation.LESS_EQUAL;
      case GREATER -> Relation.GREATER;
      case GREATER_OR_EQUAL -> Relation.GREATER_EQUAL;
    };
  }

  public static boolean hasArithmetic(List<org.ccplan.lang.model.Term> terms) {
    for (org.ccplan.lang.model.Term term : terms) {
      if (term instanceof Arithmetic) {
        return true;
      }
    }
    return false;
  }
}
