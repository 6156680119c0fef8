package org.ccplan.ccp.solve;

import org.ccplan.ccp.ground.GroundProgram;
import org.ccplan.ccp.sat.IntList;

/** A view of the stable model that was just found. It is valid only while the listener runs. */
public final class Candidate {
  private final GroundProgram program;
  private final Completion completion;
  private final Portfolio solvers;
  private final Objective objective;

  Candidate(GroundProgram program, Completion completion, Portfolio solvers, Objective objective) {
    this.program = program;
    this.completion = completion;
    this.solvers = solvers;
    this.objective = objective;
  }

  /** Tells whether a literal of the program is true. */
  public boolean holds(int literal) {
    return solvers.isTrue(completion.literal(literal));
  }

  /** The indexes of the program's shown terms whose conditions hold. */
  public int[] shown() {
    IntList shown = new IntList();
    for (int index = 0; index < program.shownCount(); index++) {
      if (holds(program.shownLiteral(index))) {
        shown.add(index);
      }
    }
    return shown.toArray();
  }

  /** The costs, highest priority first. */
  public long[] costs() {
    return objective.costs(solvers);
  }
}
