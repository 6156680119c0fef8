package org.ccplan.ccp.solve;

import java.util.BitSet;
import org.ccplan.ccp.ground.GroundProgram;
import org.ccplan.ccp.sat.Outcome;
import org.ccplan.ccp.symmetry.Symmetries;

/**
 * Spares a query that needs only one model the mirror images of what it has refuted. For each
 * symmetry it demands that a model is lexicographically no less than its image (Crawford, Ginsberg,
 * Luks and Roy, 1996), which the greatest model of every orbit is. The clauses hang on a guard.
 */
final class SymmetryBreaking {
  // The search for symmetries may visit this many literals, and more as the solver works longer.
  private static final long BUDGET = 3_000_000;
  private static final long BUDGET_PER_CONFLICT = 200;
  private static final long LARGEST_BUDGET = 30_000_000;

  /** A smaller budget than so many passes over the program is not worth setting up. */
  private static final int FEWEST_PASSES = 30;

  private static final int MOST_COMPARISONS = 50;
  private static final int GROWTH = 4;

  private final GroundProgram program;
  private final Completion completion;
  private final Scope scope;
  private final Portfolio solvers;
  private final int[] assumptions;
  private boolean decided;
  private boolean guarded;

  SymmetryBreaking(GroundProgram program, Completion completion, Scope scope, int[] assumptions) {
    this.program = program;
    this.completion = completion;
    this.scope = scope;
    this.assumptions = assumptions;
    solvers = scope.solvers;
  }

  /**
   * Finds some model. The search for symmetries starts after the given conflicts. Breaking them
   * also hides models, so a share of the search goes on without the guard.
   */
  Outcome findModel(long firstBudget) {
    Outcome outcome = scope.solve(firstBudget);
    for (long budget = firstBudget + 1; isOpen(outcome); ) {
      if (!decided) {
        tryToBreak();
      }
      budget *= GROWTH;
      outcome = scope.solve(decided && !guarded ? Long.MAX_VALUE : GROWTH * budget);
      if (guarded && isOpen(outcome)) {
        outcome = scope.solveUnguarded(new int[0], budget);
      }
    }
    return outcome;
  }

  private boolean isOpen(Outcome outcome) {
    return outcome == Outcome.UNDECIDED && !scope.stop.getAsBoolean();
  }

  /** Breaks the symmetries that it finds within its budget, for the rest of the query. */
  void tryToBreak() {
    long budget = Math.min(LARGEST_BUDGET, BUDGET + BUDGET_PER_CONFLICT * solvers.work());
    if (budget < FEWEST_PASSES * ((long) program.ruleEnd() + program.atomCount())) {
      return;
    }
    BitSet open = new BitSet();
    for (int atom = 1; atom <= program.atomCount(); atom++) {
      int literal = completion.literal(atom);
      open.set(atom, !solvers.isFixed(literal) && !solvers.isFixed(literal ^ 1));
    }
    Symmetries symmetries = new Symmetries(program, assumptions, open, budget, scope.stop);
    guarded = !symmetries.generators().isEmpty();
    decided = guarded || !symmetries.isCutShort() || budget == LARGEST_BUDGET;
    if (guarded) {
      int guard = scope.openGuard();
      for (int[] image : symmetries.generators()) {
        compare(symmetries.order(), image, guard);
      }
    }
  }

  private void compare(int[] order, int[] image, int guard) {
    BitSet passed = new BitSet();
    int equalSoFar = guard;
    int comparisons = 0;
    for (int i = 0; i < order.length && comparisons < MOST_COMPARISONS; i++) {
      int atom = order[i];
      int own = completion.literal(atom);
      int mirrored = completion.literal(image[atom]);
      boolean repeated = image[image[atom]] == atom && passed.get(image[atom]);
      passed.set(atom);
      if (own != mirrored && !repeated) {
        int equal = solvers.newLiteral();
        solvers.addClause(equalSoFar ^ 1, own, mirrored ^ 1);
        solvers.addClause(equalSoFar ^ 1, own, equal);
        solvers.addClause(equalSoFar ^ 1, mirrored ^ 1, equal);
        // Once the guard is retired this fixes the new variable, so no later model comes twice.
        solvers.addClause(equal ^ 1, equalSoFar);
        equalSoFar = equal;
        comparisons++;
      }
    }
  }
}
