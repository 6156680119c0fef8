package org.ccplan.ccp.dialect.ccp;

import java.util.List;
import java.util.Set;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Term.Operator;
import org.jspecify.annotations.Nullable;

/** Gives the named arithmetic functions and comparison predicates their meaning. */
final class StandardInterpretation extends Rewriter {
  private final Set<Signature> defined;

  /** A program that derives {@code lt/2} or its like means its own predicate. */
  StandardInterpretation(Set<Signature> defined) {
    this.defined = defined;
  }

  static Literal.Basic comparison(Term left, Relation relation, Term right) {
    boolean ordering = relation != Relation.EQUAL && relation != Relation.NOT_EQUAL;
    return new Literal.Comparison(
        left, relation, right, ordering ? Literal.Order.SPELLING : Literal.Order.STANDARD);
  }

  @Override
  public Literal.Basic basic(Literal.Basic literal) {
    if (literal instanceof Literal.Atomic atomic
        && atomic.atom().arguments().size() == 2
        && !atomic.atom().negated()
        && !defined.contains(atomic.atom().signature())) {
      Relation relation = relation(atomic.atom().name());
      if (relation != null) {
        List<Term> sides = terms(atomic.atom().arguments());
        return comparison(
            sides.get(0), atomic.sign() == Sign.NOT ? relation.negate() : relation, sides.get(1));
      }
    }
    return super.basic(literal);
  }

  @Override
  public Term term(Term term) {
    Term result = super.term(term);
    if (result instanceof Term.Function function) {
      List<Term> operands = function.arguments();
      Operator operator = operands.size() == 2 ? operator(function.name()) : null;
      if (operator != null) {
        return new Term.Binary(operator, operands.get(0), operands.get(1));
      } else if (operands.size() == 1 && function.name().equals("abs")) {
        return new Term.Unary(Term.Prefix.ABSOLUTE, operands.get(0));
      } else if (operands.size() == 1 && function.name().equals("minus")) {
        return new Term.Unary(Term.Prefix.MINUS, operands.get(0));
      }
    }
    return result;
  }

  private static @Nullable Relation relation(String name) {
    return switch (name) {
      case "eq", "assign" -> Relation.EQUAL;
      case "neq" -> Relation.NOT_EQUAL;
      case "lt" -> Relation.LESS;
      case "le" -> Relation.LESS_EQUAL;
      case "gt" -> Relation.GREATER;
      case "ge" -> Relation.GREATER_EQUAL;
      default -> null;
    };
  }

  private static @Nullable Operator operator(String name) {
    return switch (name) {
      case "plus" -> Operator.PLUS;
      case "minus" -> Operator.MINUS;
      case "times" -> Operator.TIMES;
      case "div" -> Operator.DIVIDE;
      case "mod" -> Operator.MODULO;
      case "pow" -> Operator.POWER;
      default -> null;
    };
  }
}
