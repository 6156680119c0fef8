package org.ccplan.ccp.dialect.aspcore;

import java.util.List;
import java.util.Optional;
import org.ccplan.ccp.dialect.FrontEnd;
import org.ccplan.ccp.dialect.lowering.Output;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.text.Location;

/** Checks a program without template atoms as a whole, and writes it in the program model. */
public final class CoreLowering {
  private CoreLowering() {}

  /**
   * Lowers the rules, which the bounds have restricted already, with the program's directives.
   *
   * @param hiddenGuesses whether the output holds helpers that the shown atoms do not determine
   */
  public static FrontEnd.Lowered lower(
      CoreProgram program, boolean hiddenGuesses, Output output, FrontEnd.Context context) {
    List<Statement.Rule> rules = program.rules();
    Location integers = CoreChecks.checkPredicates(rules, context);
    if (integers != null) {
      Bounds bounds = new Bounds(program, context);
      if (!bounds.boundsIntegers()) {
        context
            .diagnostics()
            .error(integers, "#int needs a bound; write #maxint = N. or give -c maxint=N");
      }
      rules.add(bounds.integers(integers));
      output.hide(new Signature(CoreProgram.INTEGERS, 1), integers);
    }
    CoreChecks.refuseRecursiveAggregates(rules, context);
    TypedRules typed = new TypedRules(new ArgumentKinds(rules, context.budget()), output);
    for (Statement.Rule rule : rules) {
      typed.write(rule);
    }
    CoreProgram.Query query = program.query();
    if (query == null) {
      program.shows().forEach(output::add);
    } else {
      Atom atom = query.atom();
      output.add(new Statement.HideAll(query.location()));
      output.add(new Statement.ShowTerm(atom.toTerm(), List.of(atom.positive()), query.location()));
    }
    return new FrontEnd.Lowered(
        output.statements(),
        new CoreConventions(
            Optional.ofNullable(query == null ? null : query.atom()), hiddenGuesses));
  }
}
