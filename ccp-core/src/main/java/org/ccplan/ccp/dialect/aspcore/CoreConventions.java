package org.ccplan.ccp.dialect.aspcore;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.ccplan.ccp.dialect.Conventions;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.TermPrinter;
import org.jspecify.annotations.Nullable;

/** Queries and answers as the Third ASP Competition has them. */
record CoreConventions(Optional<Atom> query, boolean projects) implements Conventions {
  @Override
  public String competition(@Nullable List<Term> shown) {
    String verdict = Conventions.super.competition(shown);
    // The answer to a query is the row of facts alone.
    return query.isPresent() && shown != null
        ? verdict.substring(0, verdict.lastIndexOf('\n'))
        : verdict;
  }

  @Override
  public String spell(Term shown) {
    if (shown instanceof Term.Text text) {
      // Strings have no escapes: a backslash is a character like any other.
      return '"' + text.value() + '"';
    } else if (shown instanceof Term.Unary negated) {
      return "-" + spell(negated.operand());
    } else if (shown instanceof Term.Function function && !function.arguments().isEmpty()) {
      StringJoiner text = new StringJoiner(",", function.name() + "(", ")");
      for (Term argument : function.arguments()) {
        text.add(spell(argument));
      }
      return text.toString();
    }
    return TermPrinter.print(shown);
  }
}
