package org.ccplan.ccp.dialect.npspec;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ccplan.ccp.dialect.FrontEnd;
import org.ccplan.ccp.dialect.lowering.Constants;
import org.ccplan.ccp.dialect.lowering.Extension;
import org.ccplan.ccp.dialect.lowering.Output;
import org.ccplan.ccp.dialect.lowering.SetRules;
import org.ccplan.ccp.input.Source;
import org.ccplan.ccp.syntax.Head;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Location;

/** The dialect {@code npspec}. */
public final class NpSpecFrontEnd implements FrontEnd {
  @Override
  public Lowered read(List<Source> sources, Context context) {
    Specification specification =
        new Specification(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Constants constants = new Constants(context);
    boolean specifies = false;
    for (Source source : sources) {
      specifies |= new SpecParser(source, context, specification, constants).parse();
    }
    Location start = sources.isEmpty() ? Location.GENERATED : new Location(sources.get(0), 0);
    if (!specifies) {
      context
          .diagnostics()
          .error(start, "there is no SPECIFICATION section; add it, or name its file too");
    }
    return lower(specification, constants, start, context);
  }

  private static Lowered lower(
      Specification specification, Constants constants, Location start, Context context) {
    boolean complete = !context.diagnostics().hasErrors();
    Output output = new Output(context.budget());
    SetRules sets = new SetRules(output, constants, context.diagnostics(), "relation");
    Vocabulary vocabulary = new Vocabulary(context);
    for (Specification.Table table : specification.database()) {
      Extension content = sets.facts(table.content(), table.name());
      sets.declared().putIfAbsent(table.name(), content);
      vocabulary.declare(table.name(), content.arity(), "in the database", table.location());
    }
    SearchSpace space = new SearchSpace(output, sets, constants);
    Set<String> guessed = new LinkedHashSet<>();
    for (Specification.Guess guess : specification.guesses()) {
      vocabulary.declare(guess.name(), space.lower(guess), "guessed", guess.location());
      guessed.add(guess.name());
    }
    List<Specification.Rule> rules = new ArrayList<>();
    for (Specification.Rule rule : specification.rules()) {
      rules.add(resolve(rule, constants));
    }
    vocabulary.check(rules, complete);
    context.diagnostics().throwIfErrors();
    ActiveDomain values = new ActiveDomain(output);
    lowerRules(rules, values, output, context);
    values.define(
        Rewriter.concat(List.copyOf(sets.declared().values()), space.sources()), rules, start);
    output.add(new Statement.HideAll(start));
    for (Signature signature : vocabulary.declared()) {
      output.add(new Statement.Defined(signature, start));
      if (guessed.contains(signature.name())) {
        output.add(new Statement.Show(signature, start));
      }
    }
    return new Lowered(output.statements(), new Relations(List.copyOf(guessed)));
  }

  /** A rule for {@code fail} is a constraint; in a solution, bodies that read it find it false. */
  private static void lowerRules(
      List<Specification.Rule> rules, ActiveDomain values, Output output, Context context) {
    for (Specification.Rule rule : rules) {
      boolean rejects = rule.head().name().equals(Specification.FAIL);
      List<Literal> body = new RuleLowering(rule, output, values, context).body();
      output.rule(rejects ? Head.none() : rule.head(), body, rule.location());
    }
  }

  private static Specification.Rule resolve(Specification.Rule rule, Constants constants) {
    Location location = rule.location();
    List<Literal.Basic> body = new ArrayList<>();
    for (Literal.Basic literal : rule.body()) {
      if (literal instanceof Literal.Atomic atomic) {
        body.add(new Literal.Atomic(atomic.sign(), constants.resolve(atomic.atom(), location)));
      } else if (literal instanceof Literal.Comparison test) {
        Term left = constants.resolve(test.left(), location);
        body.add(
            new Literal.Comparison(
                left, test.relation(), constants.resolve(test.right(), location)));
      }
    }
    List<Specification.Aggregate> aggregates = new ArrayList<>();
    for (Specification.Aggregate aggregate : rule.aggregates()) {
      aggregates.add(
          new Specification.Aggregate(
              aggregate.operation(),
              constants.resolve(aggregate.atom(), location),
              aggregate.star(),
              constants.resolve(aggregate.result(), location)));
    }
    return new Specification.Rule(
        constants.resolve(rule.head(), location), body, aggregates, location);
  }
}
