package org.ccplan.ccp.dialect.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Location;

/** A set of tuples as written: a domain of NP-SPEC or a type of L. */
public sealed interface SetExpression {
  /** A set that was declared elsewhere. */
  record Named(String name, Location location) implements SetExpression {}

  /** The members of an enumeration. */
  record Listed(List<Member> members, Location location) implements SetExpression {}

  /** One tuple of an enumeration, in which a term may be an interval. */
  record Member(List<Term> tuple, Location location) {}

  /** The values of a term as its variables range over sets. */
  record Image(Term term, Map<String, Named> ranges, Location location) implements SetExpression {}

  /** Operations of one precedence, applied from left to right. */
  record Chain(SetExpression first, List<Step> steps) implements SetExpression {}

  /** One operation of a chain. */
  record Step(Operation operation, SetExpression operand, Location location) {}

  /** The operations on sets. */
  enum Operation {
    UNION,
    INTERSECTION,
    DIFFERENCE,
    PRODUCT
  }

  /** Parses operands joined by the given operators. */
  static SetExpression chain(
      Tokens tokens, Map<String, Operation> operators, Supplier<SetExpression> operand) {
    SetExpression first = operand.get();
    List<Step> steps = new ArrayList<>();
    while (true) {
      Token token = tokens.peek();
      Operation operation = operators.get(token.text());
      if (operation == null || token.kind() != Token.Kind.SYMBOL) {
        return steps.isEmpty() ? first : new Chain(first, steps);
      }
      tokens.next();
      steps.add(new Step(operation, operand.get(), token.location()));
    }
  }
}
