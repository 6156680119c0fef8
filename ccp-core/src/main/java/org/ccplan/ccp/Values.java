package org.ccplan.ccp;

import java.util.List;
import org.ccplan.ccp.input.Limits;
import org.ccplan.ccp.input.ProgramException;
import org.ccplan.ccp.input.Source;
import org.ccplan.ccp.parse.TermParser;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;
import org.ccplan.ccp.text.Budget;

/** Ground terms between the API and the program model. */
final class Values {
  private Values() {}

  static Term parse(String text) {
    Source source = Source.of("<term>", text);
    Term term = TermParser.parseGround(source, new Budget(Limits.defaults(), () -> false));
    if (!Terms.areValues(List.of(term))) {
      throw new ProgramException(
          source.diagnostic(0, "expected a value, without arithmetic, ranges or pools"));
    }
    return term;
  }

  static Term term(Symbol symbol) {
    if (symbol instanceof Symbol.Int number) {
      return Term.of(number.value());
    } else if (symbol instanceof Symbol.Text text) {
      return new Term.Text(text.value());
    } else if (symbol instanceof Symbol.Function function) {
      return new Atom(function.name(), terms(function.arguments()), function.negated()).toTerm();
    }
    return symbol == Symbol.Extreme.INFIMUM ? Term.Extreme.INFIMUM : Term.Extreme.SUPREMUM;
  }

  static List<Term> terms(List<Symbol> symbols) {
    return symbols.stream().map(Values::term).toList();
  }

  static Symbol symbol(Term term) {
    if (term instanceof Term.Int number) {
      return Symbol.of(number.value());
    } else if (term instanceof Term.Text text) {
      return new Symbol.Text(text.value());
    } else if (unsigned(term) instanceof Term.Function function) {
      return new Symbol.Function(
          function.name(), symbols(function.arguments()), term instanceof Term.Unary);
    }
    return term == Term.Extreme.INFIMUM ? Symbol.Extreme.INFIMUM : Symbol.Extreme.SUPREMUM;
  }

  static List<Symbol> symbols(List<Term> terms) {
    return terms.stream().map(Values::symbol).toList();
  }

  /** The order for reading: by name, then by arguments, with numbers by their value. */
  static int compare(Term left, Term right) {
    if (left instanceof Term.Int first && right instanceof Term.Int second) {
      return Integer.compare(first.value(), second.value());
    } else if (left instanceof Term.Text first && right instanceof Term.Text second) {
      return first.value().compareTo(second.value());
    } else if (unsigned(left) instanceof Term.Function first
        && unsigned(right) instanceof Term.Function second) {
      int order = first.name().compareTo(second.name());
      order = order != 0 ? order : first.arguments().size() - second.arguments().size();
      for (int i = 0; order == 0 && i < first.arguments().size(); i++) {
        order = compare(first.arguments().get(i), second.arguments().get(i));
      }
      return order != 0
          ? order
          : Boolean.compare(left instanceof Term.Unary, right instanceof Term.Unary);
    }
    return rank(left) - rank(right);
  }

  private static int rank(Term term) {
    if (term instanceof Term.Extreme) {
      return term == Term.Extreme.INFIMUM ? 0 : 4;
    }
    return term instanceof Term.Int ? 1 : term instanceof Term.Text ? 3 : 2;
  }

  private static Term unsigned(Term term) {
    return term instanceof Term.Unary unary ? unary.operand() : term;
  }
}
