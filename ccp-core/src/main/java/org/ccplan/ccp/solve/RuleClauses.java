package org.ccplan.ccp.solve;

import org.ccplan.ccp.ground.GroundProgram;
import org.ccplan.ccp.sat.IntList;
import org.ccplan.ccp.sat.Solver;

/** The clauses of the completion: every rule is satisfied, and every true atom has a support. */
final class RuleClauses {
  private final GroundProgram program;
  private final Completion completion;
  private final Bodies bodies;
  private final Portfolio solvers;
  private final IntList clause = new IntList();

  RuleClauses(GroundProgram program, Completion completion, Bodies bodies, Portfolio solvers) {
    this.program = program;
    this.completion = completion;
    this.bodies = bodies;
    this.solvers = solvers;
  }

  void add(Definitions definitions, Equivalences equivalences, int firstRule, Poll poll) {
    // Constraints come first, so that the values which they fix simplify the rest.
    for (int rule = firstRule; rule < program.ruleEnd(); rule = program.nextRule(rule)) {
      poll.tick();
      if (program.headSize(rule) != 1 && !program.isChoice(rule)) {
        satisfy(rule);
      }
    }
    for (int atom = definitions.firstAtom; atom <= definitions.lastAtom; atom++) {
      if (equivalences.hasVariable(atom)) {
        define(atom, definitions, poll);
      }
    }
  }

  /** Adds a constraint or a disjunctive rule. */
  private void satisfy(int rule) {
    clause.clear();
    if (!program.isWeighted(rule)) {
      for (int i = 0; i < program.bodySize(rule); i++) {
        clause.add(completion.literal(-program.body(rule, i)));
      }
    } else if (program.headSize(rule) > 0) {
      clause.add(bodies.of(rule) ^ 1);
    } else {
      bodies.gates.forbidAtLeast(bodies.literals(rule), bodies.weights(rule), program.bound(rule));
      return;
    }
    for (int i = 0; i < program.headSize(rule); i++) {
      clause.add(completion.literal(program.head(rule, i)));
    }
    solvers.addClause(clause.items(), clause.size());
  }

  private void define(int atom, Definitions definitions, Poll poll) {
    int literal = completion.literal(atom);
    clause.clear();
    clause.add(literal ^ 1);
    for (int i = definitions.start(atom); i < definitions.end(atom); i++) {
      poll.tick();
      int rule = definitions.rule(i);
      int support = bodies.support(rule, atom);
      if (support != Solver.FALSE) {
        clause.add(support);
        if (program.headSize(rule) == 1 && !program.isChoice(rule)) {
          bodies.gates.addImplication(support, literal);
        }
      }
    }
    solvers.addClause(clause.items(), clause.size());
  }
}
