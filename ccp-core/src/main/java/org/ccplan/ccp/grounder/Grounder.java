package org.ccplan.ccp.grounder;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.ccplan.ccp.analysis.Safety;
import org.ccplan.ccp.analysis.Schedule;
import org.ccplan.ccp.input.Limits;
import org.ccplan.ccp.join.Functions;
import org.ccplan.ccp.rewrite.NormalProgram;
import org.ccplan.ccp.rewrite.Normalizer;
import org.ccplan.ccp.store.Database;
import org.ccplan.ccp.store.Extension;
import org.ccplan.ccp.store.IntList;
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
      int[] row = new int[atom.arguments().size()];
      for (int i = 0; i < row.length; i++) {
        row[i] = database.symbols().intern(atom.arguments().get(i));
      }
      database.extension(atom.signature()).addFact(row);
    }
    for (Schedule.Component component : Schedule.of(program.rules(), budget)) {
      groundTogether(component.rules());
      for (Signature signature : component.completed()) {
        database.extension(signature).complete();
      }
    }
    for (Extension extension : database.predicates().values()) {
      extension.dropIndexes();
    }
  }

  /** Runs rules in rounds; a rule takes part in the next one if something that it reads grew. */
  private void groundTogether(List<Rule> rules) {
    Map<Extension, IntList> readers = new LinkedHashMap<>();
    List<Instantiator> recursive = new ArrayList<>();
    for (Rule rule : rules) {
      budget.tick();
      boolean waits = false;
      for (Atom atom : NormalProgram.reads(rule)) {
        Extension extension = database.extension(atom.signature());
        if (!extension.isComplete()) {
          readers.computeIfAbsent(extension, unused -> new IntList()).add(recursive.size());
          waits = true;
        }
      }
      Instantiator instantiator = new Instantiator(rule, database, functions);
      if (waits) {
        recursive.add(instantiator);
      } else {
        instantiator.run(new ArrayList<>());
        instantiator.finish();
      }
    }
    BitSet due = new BitSet();
    due.set(0, recursive.size());
    Set<Extension> grown = new LinkedHashSet<>();
    while (!due.isEmpty()) {
      for (int i = due.nextSetBit(0); i >= 0; i = due.nextSetBit(i + 1)) {
        recursive.get(i).run(grown);
      }
      due.clear();
      for (Extension extension : grown) {
        IntList waiting = readers.get(extension);
        for (int i = 0; waiting != null && i < waiting.size(); i++) {
          due.set(waiting.get(i));
        }
      }
      grown.clear();
    }
    for (Instantiator instantiator : recursive) {
      instantiator.finish();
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
