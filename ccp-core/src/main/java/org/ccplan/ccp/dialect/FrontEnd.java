package org.ccplan.ccp.dialect;

import org.ccplan.ccp.text.Budget;
import org.ccplan.ccp.text.Diagnostics;
import java.util.List;
import java.util.Map;
import org.ccplan.ccp.input.Source;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;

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
   */
  record Context(Map<String, Term> constants, Budget budget, Diagnostics diagnostics) {}

  /** A program in the common model, with the habits of the language that it came from. */
  record Lowered(List<Statement> statements, Conventions conventions) {
    public Lowered {
      statements = List.copyOf(statements);
    }

    public Lowered(List<Statement> statements) {
      this(statements, new Conventions() {});
    }
  }
}
