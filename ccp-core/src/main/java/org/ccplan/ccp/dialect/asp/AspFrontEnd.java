package org.ccplan.ccp.dialect.asp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ccplan.ccp.dialect.Conventions;
import org.ccplan.ccp.dialect.FrontEnd;
import org.ccplan.ccp.input.Source;
import org.ccplan.ccp.parse.Inclusion;
import org.ccplan.ccp.parse.RuleParser;
import org.ccplan.ccp.parse.StatementParser;
import org.ccplan.ccp.parse.TermParser;
import org.ccplan.ccp.parse.Tokens;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Spelling;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Location;

/** Reads clingo's language, which is the program model itself. */
public final class AspFrontEnd implements FrontEnd {
  @Override
  public Lowered read(List<Source> sources, Context context) {
    List<Statement> statements = new ArrayList<>();
    Inclusion inclusion = new Inclusion(sources, context);
    Atom query = null;
    Location asked = Location.GENERATED;
    for (Source source = inclusion.next(); source != null; source = inclusion.next()) {
      Tokens tokens = new Tokens(source, Spelling.CLINGO, context.budget());
      RuleParser rules =
          new RuleParser(tokens, new TermParser(tokens, Spelling.CLINGO, context.budget()));
      StatementParser parser = new StatementParser(rules, inclusion, statements);
      parser.parse(context.diagnostics());
      if (parser.query().isPresent()) {
        asked = new Location(source, source.text().lastIndexOf('?'));
        if (query != null) {
          context.diagnostics().error(asked, "a program has at most one query; remove this one");
        }
        query = parser.query().get();
      }
    }
    return query == null ? new Lowered(statements) : ask(query, asked, statements);
  }

  /** Shows the instances of the query, and nothing else. */
  private static Lowered ask(Atom query, Location location, List<Statement> statements) {
    Atom named =
        new Rewriter() {
          private int count;

          @Override
          public Term term(Term term) {
            return term instanceof Term.Variable variable && variable.isAnonymous()
                ? Term.variable("_#query" + ++count)
                : super.term(term);
          }
        }.atom(query);
    statements.removeIf(s -> s instanceof Statement.Show || s instanceof Statement.ShowTerm);
    statements.add(new Statement.HideAll(location));
    statements.add(new Statement.ShowTerm(named.toTerm(), List.of(named.positive()), location));
    return new Lowered(
        statements,
        new Conventions() {
          @Override
          public Optional<Atom> query() {
            return Optional.of(query);
          }
        });
  }
}
