package org.ccplan.ccp.dialect.l;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import org.ccplan.ccp.dialect.FrontEnd;
import org.ccplan.ccp.dialect.lowering.Constants;
import org.ccplan.ccp.dialect.lowering.Dependencies;
import org.ccplan.ccp.dialect.lowering.Extension;
import org.ccplan.ccp.dialect.lowering.Output;
import org.ccplan.ccp.dialect.lowering.Parts;
import org.ccplan.ccp.dialect.lowering.SetRules;
import org.ccplan.ccp.input.Source;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.text.Budget;

/** The dialect {@code l}. */
public final class LFrontEnd implements FrontEnd {
  @Override
  public Lowered read(List<Source> sources, Context context) {
    Constants constants = new Constants(context);
    ProgramParser.Program program =
        new ProgramParser.Program(constants, new HashSet<>(), new ArrayList<>(), new ArrayList<>());
    for (Source source : sources) {
      new ProgramParser(source, context, program).parse();
    }
    Output output = new Output(context.budget());
    SetRules sets = new SetRules(output, constants, context.diagnostics(), "type");
    for (ProgramParser.Type type : program.types()) {
      Extension members = sets.lower(type.set(), type.name());
      if (members.isEmpty()) {
        members = new Extension(output.helper(type.name(), 1, type.location()), 1, 0, false);
      }
      sets.declare(type.name(), members, type.location());
    }
    Dependencies<Signature> graph = dependencies(program.clauses(), context.budget());
    for (Clause clause : program.clauses()) {
      // An atom may be chosen whenever the model satisfies the body, be it thanks to that atom.
      Predicate<Atom> selfSupporting =
          atom ->
              clause.form() == Clause.Form.MAYBE
                  && graph.onOneCycle(clause.head().get(0).signature(), atom.signature());
      new ClauseLowering(clause, sets, constants, output, selfSupporting).write();
    }
    context.diagnostics().throwIfErrors();
    return new Lowered(output.statements());
  }

  private static Dependencies<Signature> dependencies(List<Clause> clauses, Budget budget) {
    Dependencies<Signature> graph = new Dependencies<>(budget);
    for (Clause clause : clauses) {
      if (clause.form() != Clause.Form.CARDINALITY) {
        for (Atom needed : Parts.positiveAtoms(clause.body().leaves(new ArrayList<>()))) {
          for (Atom head : clause.head()) {
            graph.add(head.signature(), needed.signature());
          }
        }
      }
    }
    return graph;
  }
}
