package org.ccplan.ccp.dialect;

import java.util.List;
import java.util.Map;
import org.ccplan.ccp.input.Source;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Budget;
import org.ccplan.ccp.text.Diagnostics;

/** Parses and checks one language, and lowers it to the program model. */
@FunctionalInterface
public interface FrontEnd {
  /**
   * Reads the sources as one program. Errors go to the context's diagnostics, and the caller throws
   * them afterwards; the caller also substitutes constants and checks safety.
   */
  Lowered read(List<Source> sources, Context context);

  /**
   * What a front end works with.
   *
   * @param constants values given from outside, for a language that needs them while it lowers
   * @param includes whether a source may have other files read
   */
  record Context(
      Map<String, Term> constants, Budget budget, Diagnostics diagnostics, boolean includes) {
    public Context(Map<String, Term> constants, Budget budget, Diagnostics diagnostics) {
      this(constants, budget, diagnostics, false);
    }
  }

  /**
   * A program in the common model, with the habits of the language that it came from.
   *
   * @param written the same program in the form that its strata are computed on
   */
  record Lowered(List<Statement> statements, Conventions conventions, List<Statement> written) {
    public Lowered {
      statements = List.copyOf(statements);
      written = List.copyOf(written);
    }

    public Lowered(List<Statement> statements, Conventions conventions) {
      this(statements, conventions, statements);
    }

    public Lowered(List<Statement> statements) {
      this(statements, new Conventions() {});
    }
  }
}
