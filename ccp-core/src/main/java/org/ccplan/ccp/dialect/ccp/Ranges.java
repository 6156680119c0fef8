package org.ccplan.ccp.dialect.ccp;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Literal.Basic;
import org.ccplan.ccp.syntax.Literal.Conditional;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;

/**
 * Replaces the ranges, calls and anonymous variables of a conditional literal by local variables.
 */
final class Ranges {
  private int count;

  /** Returns the literal with the equations for its new variables after the other conditions. */
  Conditional localize(Conditional conditional) {
    List<Basic> equations = new ArrayList<>();
    Conditional plain =
        new Rewriter() {
          private boolean binds;

          @Override
          public Basic basic(Basic literal) {
            binds = literal instanceof Literal.Atomic atomic && atomic.sign() == Sign.POSITIVE;
            return super.basic(literal);
          }

          @Override
          public Term term(Term term) {
            Term result = super.term(term);
            if (Terms.isSeveral(result)) {
              Term variable = Term.variable("#range" + ++count);
              equations.add(new Literal.Comparison(variable, Relation.EQUAL, result));
              return variable;
            }
            return binds && term instanceof Term.Variable variable && variable.isAnonymous()
                ? Term.variable("_#any" + ++count)
                : result;
          }
        }.conditional(conditional);
    return new Conditional(plain.literal(), Rewriter.concat(plain.condition(), equations));
  }
}
