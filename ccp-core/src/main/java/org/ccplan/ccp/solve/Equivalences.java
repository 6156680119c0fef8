package org.ccplan.ccp.solve;

import java.util.Arrays;
import java.util.BitSet;
import org.ccplan.ccp.ground.GroundProgram;
import org.ccplan.ccp.sat.IntList;
import org.ccplan.ccp.sat.Solver;

/**
 * Gives each new atom its solver literal. Facts and atoms without rules are constants. An atom with
 * one normal rule is another name for its body, and takes that literal; only where such definitions
 * form a circle does one atom on it need a variable. All other atoms get variables.
 */
final class Equivalences {
  private static final int UNKNOWN = -1;
  private static final int PENDING = -2;

  private final GroundProgram program;
  private final Definitions definitions;
  private final Bodies bodies;
  private final Portfolio solvers;
  private final int[] literals;
  private final BitSet variables = new BitSet();

  /** Pairs of a pending atom and the position in its body to go on from. */
  private final IntList pending = new IntList();

  Equivalences(
      GroundProgram program,
      Definitions definitions,
      Bodies bodies,
      Portfolio solvers,
      int[] literals) {
    this.program = program;
    this.definitions = definitions;
    this.bodies = bodies;
    this.solvers = solvers;
    this.literals = literals;
  }

  /** Tells whether the atom has a variable of its own, which clauses must tie to its rules. */
  boolean hasVariable(int atom) {
    return variables.get(atom);
  }

  void assignLiterals(Poll poll) {
    Arrays.fill(literals, definitions.firstAtom, literals.length, UNKNOWN);
    for (int atom = definitions.firstAtom; atom < literals.length; atom++) {
      poll.tick();
      classify(atom);
    }
    for (int atom = definitions.firstAtom; atom < literals.length; atom++) {
      if (literals[atom] == UNKNOWN) {
        postpone(atom);
        while (!pending.isEmpty()) {
          poll.tick();
          resume();
        }
      }
    }
  }

  private void classify(int atom) {
    int start = definitions.start(atom);
    int end = definitions.end(atom);
    for (int i = start; i < end; i++) {
      if (isNormal(definitions.rule(i)) && program.bound(definitions.rule(i)) <= 0) {
        literals[atom] = Solver.TRUE;
        return;
      }
    }
    if (start == end) {
      literals[atom] = Solver.FALSE;
    } else if (end - start > 1 || !isNormal(definitions.rule(start))) {
      giveVariable(atom);
    }
  }

  private boolean isNormal(int rule) {
    return program.headSize(rule) == 1 && !program.isChoice(rule);
  }

  private void giveVariable(int atom) {
    literals[atom] = solvers.newLiteral();
    variables.set(atom);
  }

  private void postpone(int atom) {
    literals[atom] = PENDING;
    pending.add(atom);
    pending.add(0);
  }

  private void resume() {
    int atom = pending.get(pending.size() - 2);
    int rule = definitions.rule(definitions.start(atom));
    for (int i = pending.get(pending.size() - 1); i < program.bodySize(rule); i++) {
      int needed = Math.abs(program.body(rule, i));
      if (literals[needed] == PENDING) {
        giveVariable(needed);
      } else if (literals[needed] == UNKNOWN) {
        pending.set(pending.size() - 1, i + 1);
        postpone(needed);
        return;
      }
    }
    pending.truncate(pending.size() - 2);
    if (literals[atom] == PENDING) {
      literals[atom] = bodies.of(rule);
    }
  }
}
