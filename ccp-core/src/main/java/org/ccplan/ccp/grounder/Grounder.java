package org.ccplan.ccp.grounder;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.ccplan.ccp.analysis.Safety;
import org.ccplan.ccp.analysis.Schedule;
import org.ccplan.ccp.input.LimitReachedException;
import org.ccplan.ccp.input.Limits;
import org.ccplan.ccp.input.ProgramException;
import org.ccplan.ccp.join.Functions;
import org.ccplan.ccp.rewrite.NormalProgram;
import org.ccplan.ccp.rewrite.Normalizer;
import org.ccplan.ccp.store.Database;
import org.ccplan.ccp.store.Extension;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Head;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Statement.Rule;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Budget;
import org.ccplan.ccp.text.Diagnostics;

/** Grounds safe programs bottom-up, recursive components semi-naively. */
public final class Grounder {
  private final Budget budget;
  private final Database database;
  private final Functions functions;

  private Grounder(
      Map<String, UnaryOperator<List<Term>>> registered, Budget budget, Diagnostics diagnostics) {
    this.budget = budget;
    database = new Database(budget, diagnostics);
    functions = new Functions(registered, database);
  }

  /**
   * Grounds a safe program.
   *
   * @param functions the interpreted functions, each from its arguments to its values
   * @throws ProgramException on integer overflow
   * @throws LimitReachedException if the budget ends
   */
  public static Grounding ground(
      NormalProgram program,
      Map<String, UnaryOperator<List<Term>>> functions,
      Budget budget,
      Diagnostics diagnostics) {
    Grounder grounder = new Grounder(functions, budget, diagnostics);
    grounder.run(program);
    grounder.forbidContradictions();
    Costs.emit(grounder.database);
    return new Grounding(grounder.database, program.directives());
  }

  /**
   * Computes the one model of a safe, stratified program. Instances with undefined arithmetic are
   * dropped in silence.
   *
   * @throws ProgramException if a rule is unsafe, or on integer overflow
   * @throws LimitReachedException if a limit is reached or {@code stop} says so
   * @throws IllegalArgumentException if the rules leave a choice or violate a constraint
   */
  public static Facts evaluate(
      List<? extends Statement> rules, Limits limits, BooleanSupplier stop) {
    Budget budget = new Budget(limits, stop);
    Diagnostics diagnostics = new Diagnostics();
    NormalProgram program = Normalizer.normalize(rules, budget, diagnostics);
    Safety.check(program, budget, diagnostics);
    diagnostics.throwIfErrors();
    Grounder grounder = new Grounder(Map.of(), budget, diagnostics);
    grounder.run(program);
    if (grounder.database.emitter().program().ruleCount() > 0) {
      throw new IllegalArgumentException("the rules are not stratified, or violate a constraint");
    }
    return new Facts(grounder.database);
  }

  private void run(NormalProgram program) {
    budget.poll();
    for (Rule fact : program.facts()) {
      budget.tick();
      database.meter().enter(fact.location());
      Atom atom = (Atom) fact.head();
      database.extension(atom.signature()).addFact(database.symbols().internAll(atom.arguments()));
    }
    for (Schedule.Component component : Schedule.of(program.rules(), budget)) {
      if (!component.rules().isEmpty()) {
        new Fixpoint(database, functions).run(component.rules());
      }
      for (Signature signature : component.completed()) {
        database.extension(signature).complete();
      }
    }
    for (Extension extension : database.predicates().values()) {
      extension.dropIndexes();
    }
  }

  /** No model has an atom together with its strong negation. */
  private void forbidContradictions() {
    for (Signature signature : new ArrayList<>(database.predicates().keySet())) {
      if (signature.negated()) {
        List<Term> variables = new ArrayList<>();
        for (int i = 0; i < signature.arity(); i++) {
          variables.add(Term.variable("X" + i));
        }
        List<Literal> both =
            List.of(
                new Atom(signature.name(), variables, true).positive(),
                new Atom(signature.name(), variables, false).positive());
        new Instantiator(new Rule(Head.none(), both), database, functions).run(new ArrayList<>());
      }
    }
  }
}
