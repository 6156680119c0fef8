package org.ccplan.ccp.dialect;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.TermPrinter;
import org.jspecify.annotations.Nullable;

/** How a language asks its question and writes its answers. The defaults are clingo's. */
public interface Conventions {
  /**
   * The program's query, if it has one. Solving then gives the cautious consequences among the
   * shown atoms, so the front end shows exactly the instances of the query.
   */
  default Optional<Atom> query() {
    return Optional.empty();
  }

  /** How many models the program itself asks for; 0 means all. */
  default long models() {
    return 1;
  }

  /** Whether models that agree on the shown atoms count as one. */
  default boolean projects() {
    return false;
  }

  /** Spells one shown atom or term. */
  default String spell(Term shown) {
    return TermPrinter.print(shown);
  }

  /** Writes one model for people, without a final line break. The atoms come sorted. */
  default String layout(List<Term> shown) {
    StringJoiner line = new StringJoiner(" ");
    for (Term term : shown) {
      line.add(spell(term));
    }
    return line.toString();
  }

  /**
   * Writes the verdict in the format of the Third ASP Competition, without a final line break.
   *
   * @param shown the last model, or the cautious consequences for a query; null if there is no
   *     model
   */
  default String competition(@Nullable List<Term> shown) {
    if (shown == null) {
      return "INCONSISTENT";
    }
    StringJoiner line = new StringJoiner(" ");
    for (Term term : shown) {
      line.add(spell(term) + ".");
    }
    return line + "\nANSWER SET FOUND";
  }
}
