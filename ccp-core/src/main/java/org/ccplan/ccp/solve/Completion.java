package org.ccplan.ccp.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ccplan.ccp.ground.GroundProgram;
import org.ccplan.ccp.sat.Solver;

/**
 * The part of a program that the solvers know, and the solver literal of each of its atoms. Every
 * other variable is a function of the atoms, so assignments and stable models match one to one.
 */
final class Completion {
  private final GroundProgram program;
  private final Portfolio solvers;
  private final List<HeadCycle> headCycles = new ArrayList<>();

  /** By atom; entry 0 serves {@link GroundProgram#ALWAYS}. */
  private int[] literals = {Solver.TRUE};

  private int ruleEnd;
  private int loopAtoms;

  Completion(GroundProgram program, Portfolio solvers) {
    this.program = program;
    this.solvers = solvers;
  }

  /** The solver literal of a literal of the program. */
  int literal(int programLiteral) {
    return programLiteral >= 0 ? literals[programLiteral] : literals[-programLiteral] ^ 1;
  }

  int loopAtoms() {
    return loopAtoms;
  }

  /** Tells whether the rules that are new leave the definitions of the known atoms alone. */
  boolean canExtend() {
    for (int rule = ruleEnd; rule < program.ruleEnd(); rule = program.nextRule(rule)) {
      for (int i = 0; i < program.headSize(rule); i++) {
        if (program.head(rule, i) < literals.length) {
          return false;
        }
      }
    }
    return true;
  }

  /** Translates the atoms and the rules that are new. */
  void extend(Poll poll) {
    Definitions definitions = new Definitions(program, literals.length, ruleEnd, poll);
    literals = Arrays.copyOf(literals, program.atomCount() + 1);
    Components components = new Components(program, definitions, poll);
    Bodies bodies = new Bodies(program, this, solvers, ruleEnd);
    Equivalences equivalences = new Equivalences(program, definitions, bodies, solvers, literals);
    equivalences.assignLiterals(poll);
    new RuleClauses(program, this, bodies, solvers).add(definitions, equivalences, ruleEnd, poll);
    if (!components.cyclicAtoms.isEmpty()) {
      addRecursion(new Recursion(program, this, definitions, components, bodies), poll);
      loopAtoms += components.cyclicAtoms.size();
    }
    bodies.gates.addSums(poll);
    ruleEnd = program.ruleEnd();
  }

  private void addRecursion(Recursion recursion, Poll poll) {
    solvers.addLoops(recursion.loops(poll));
    headCycles.addAll(recursion.headCycles(poll));
    if (!headCycles.isEmpty()) {
      solvers.setModelChecks(solver -> new Minimality(program, this, headCycles, solver));
    }
  }
}
