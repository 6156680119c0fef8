package org.ccplan.ccp.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Statement.Rule;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Budget;
import org.ccplan.ccp.text.Diagnostics;
import org.jspecify.annotations.Nullable;

/** Runs the passes in their order, rule by rule. */
public final class Normalizer {
  private final Budget budget;
  private final Diagnostics diagnostics;
  private final Names names = new Names();
  private final List<Rule> facts = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();

  private Normalizer(Budget budget, Diagnostics diagnostics) {
    this.budget = budget;
    this.diagnostics = diagnostics;
  }

  /** Returns the normal form of statements whose constants have been substituted. */
  public static NormalProgram normalize(
      List<? extends Statement> statements, Budget budget, Diagnostics diagnostics) {
    Normalizer normalizer = new Normalizer(budget, diagnostics);
    List<Statement> directives = new ArrayList<>();
    for (Statement statement : statements) {
      budget.tick();
      Rule rule = asRule(statement);
      if (rule == null) {
        directives.add(statement);
      } else {
        normalizer.add(rule);
      }
    }
    return new NormalProgram(normalizer.facts, normalizer.rules, directives);
  }

  /**
   * Says a weak constraint or a shown term as a rule for an internal atom; null for a directive.
   */
  public static @Nullable Rule asRule(Statement statement) {
    if (statement instanceof Statement.Weak weak) {
      List<Term> cost = Rewriter.concat(List.of(weak.weight(), weak.priority()), weak.tuple());
      return new Rule(new Atom(NormalProgram.COST, cost), weak.body(), weak.location());
    } else if (statement instanceof Statement.ShowTerm show) {
      return new Rule(Atom.of(NormalProgram.SHOWN, show.term()), show.body(), show.location());
    }
    return statement instanceof Rule rule ? rule : null;
  }

  /** Undoes {@link #asRule}. */
  public static Statement restore(Statement statement) {
    if (statement instanceof Rule rule && rule.head() instanceof Atom atom) {
      List<Term> terms = atom.arguments();
      if (atom.name().equals(NormalProgram.COST)) {
        return new Statement.Weak(
            terms.get(0),
            terms.get(1),
            terms.subList(2, terms.size()),
            rule.body(),
            rule.location());
      } else if (atom.name().equals(NormalProgram.SHOWN)) {
        return new Statement.ShowTerm(terms.get(0), rule.body(), rule.location());
      }
    }
    return statement;
  }

  private void add(Rule rule) {
    if (addFact(rule) || !Heads.check(rule, diagnostics)) {
      return;
    } else if (rule.isPropositional()) {
      rules.add(rule);
      return;
    }
    for (Rule single : Pools.expand(Conditionals.lowerPartial(rule), budget)) {
      budget.tick();
      if (!addFact(single)) {
        addPoolFree(single);
      }
    }
  }

  private void addPoolFree(Rule rule) {
    Projection projection = new Projection(names, rule.location());
    Rule projected = projection.rule(rule);
    for (Rule definition : projection.definitions()) {
      addPoolFree(definition);
    }
    Rule scoped = Intervals.extract(Scopes.separate(projected, names), names);
    for (Rule part : Heads.split(scoped)) {
      budget.poll();
      rules.add(Equations.extract(new Cardinalities().rule(part), names));
    }
  }

  private boolean addFact(Rule rule) {
    if (rule.isGroundFact() && !NormalProgram.isInternal(((Atom) rule.head()).name())) {
      facts.add(rule);
      return true;
    }
    return false;
  }
}
