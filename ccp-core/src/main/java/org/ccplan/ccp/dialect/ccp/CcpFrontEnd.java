package org.ccplan.ccp.dialect.ccp;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ccplan.ccp.analysis.Strata;
import org.ccplan.ccp.dialect.Conventions;
import org.ccplan.ccp.dialect.FrontEnd;
import org.ccplan.ccp.input.Source;
import org.ccplan.ccp.parse.Inclusion;
import org.ccplan.ccp.parse.TermParser;
import org.ccplan.ccp.parse.Tokens;
import org.ccplan.ccp.rewrite.Normalizer;
import org.ccplan.ccp.rewrite.Pools;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Spelling;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Statement.Rule;
import org.ccplan.ccp.text.Budget;
import org.ccplan.ccp.text.Location;

/** Parses a {@code ccp} program and runs its passes. */
public final class CcpFrontEnd implements FrontEnd {
  @Override
  public Lowered read(List<Source> sources, Context context) {
    Declarations declarations = new Declarations();
    List<Statement> parsed = parse(sources, context, declarations);

    Ranges ranges = new Ranges();
    List<Statement> written = interpret(parsed, declarations, ranges, context);
    Counting counting = new Counting(ranges);
    List<Statement> lowered = new ArrayList<>();
    for (Statement statement : written) {
      context.budget().tick();
      if (statement instanceof Rule rule && !isFact(rule)) {
        for (Rule single : UpperBounds.split(rule, context.budget())) {
          counting.lower(single).forEach(counted -> lowered.add(Normalizer.restore(counted)));
        }
      } else {
        lowered.add(Normalizer.restore(statement));
      }
    }
    lowered.addAll(declarations.visibility());
    Conventions conventions =
        new Conventions() {
          @Override
          public long models() {
            return declarations.models;
          }
        };
    return new Lowered(lowered, conventions, written);
  }

  private static boolean isFact(Rule rule) {
    return rule.body().isEmpty() && rule.head() instanceof Atom;
  }

  private static List<Statement> parse(
      List<Source> sources, Context context, Declarations declarations) {
    List<Statement> statements = new ArrayList<>();
    Inclusion inclusion = new Inclusion(sources, context);
    for (Source source = inclusion.next(); source != null; source = inclusion.next()) {
      Tokens tokens = new Tokens(source, Spelling.CCP, context.budget());
      CcpRuleParser rules =
          new CcpRuleParser(tokens, new TermParser(tokens, Spelling.CCP, context.budget()));
      new CcpStatementParser(rules, inclusion, statements, declarations)
          .parse(context.diagnostics());
    }
    return statements;
  }

  /** The passes that keep cardinality atoms as they are written, which the strata are about. */
  private static List<Statement> interpret(
      List<Statement> parsed, Declarations declarations, Ranges ranges, Context context) {
    Budget budget = context.budget();
    Set<Signature> defined = new LinkedHashSet<>();
    for (Statement statement : parsed) {
      if (statement instanceof Rule rule) {
        rule.head().atoms().forEach(atom -> defined.addAll(atom.signatures()));
      }
    }
    StandardInterpretation standard = new StandardInterpretation(defined);
    Norms norms = new Norms(defined, context.diagnostics());
    List<Atom> domains = new ArrayList<>();
    for (Atom domain : declarations.domains) {
      domains.addAll(new Conjunctions(ranges, budget, Location.GENERATED).unpool(domain));
    }
    List<Statement> result = new ArrayList<>();
    for (Statement statement : parsed) {
      budget.tick();
      Rule rule = Normalizer.asRule(statement);
      if (rule != null) {
        Rule interpreted = norms.rule(standard.rule(Domains.apply(rule, domains)));
        result.addAll(
            Pools.expand(
                new Conjunctions(ranges, budget, rule.location()).rule(interpreted), budget));
      } else if (statement instanceof Statement.Constant constant) {
        result.add(
            new Statement.Constant(
                constant.name(), standard.term(constant.value()), constant.location()));
      } else {
        result.add(statement);
      }
    }
    checkNorms(norms.uses(), result, context);
    return result;
  }

  private static void checkNorms(List<Norms.Use> uses, List<Statement> program, Context context) {
    if (uses.isEmpty()) {
      return;
    }
    Strata strata = Strata.of(program, context.budget());
    for (Norms.Use use : uses) {
      if (strata.of(use.predicate()) == Strata.OMEGA) {
        context
            .diagnostics()
            .error(
                use.location().find("norm"),
                "norm needs a domain predicate, but "
                    + use.predicate()
                    + " depends on a choice or on a cycle through negation");
      }
    }
  }
}
