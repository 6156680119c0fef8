package org.ccplan.ccp.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.ccplan.ccp.ground.GroundProgram;
import org.ccplan.ccp.sat.IntList;
import org.ccplan.ccp.sat.Outcome;
import org.ccplan.ccp.solve.Answer.Status;
import org.ccplan.ccp.solve.Query.Mode;

/** The run of one query on a translated program. */
final class Inquiry {
  private final GroundProgram program;
  private final Completion completion;
  private final Query query;
  private final Predicate<Candidate> listener;
  private final Scope scope;
  private final Objective objective;
  private final Candidate candidate;
  private final SymmetryBreaking symmetry;

  private long count;
  private boolean declined;
  private boolean exhausted;
  private long[] costs = {};
  private int[] consequences = {};

  Inquiry(
      GroundProgram program,
      Completion completion,
      Portfolio solvers,
      Query query,
      Predicate<Candidate> listener,
      BooleanSupplier stop) {
    this.program = program;
    this.completion = completion;
    this.query = query;
    this.listener = listener;
    int[] assumed = new int[query.assumptions().length];
    for (int i = 0; i < assumed.length; i++) {
      assumed[i] = completion.literal(query.assumptions()[i]);
    }
    scope = new Scope(solvers, assumed, stop);
    objective = Objective.of(program, completion);
    candidate = new Candidate(program, completion, solvers, objective);
    symmetry = new SymmetryBreaking(program, completion, scope, query.assumptions());
  }

  Answer answer(long firstBudget) {
    boolean optimises = query.mode() != Mode.MODELS && !objective.levels().isEmpty();
    Outcome outcome = optimises ? optimise(firstBudget) : Outcome.SATISFIABLE;
    if (optimises && query.mode() == Mode.OPTIMUM) {
      exhausted = outcome != Outcome.UNDECIDED;
    } else if (outcome == Outcome.SATISFIABLE) {
      outcome = explore(firstBudget);
    }
    Status status =
        switch (outcome) {
          case SATISFIABLE -> optimises ? Status.OPTIMUM : Status.SATISFIABLE;
          case UNSATISFIABLE -> Status.UNSATISFIABLE;
          case UNDECIDED -> declined ? Status.SATISFIABLE : Status.STOPPED;
        };
    boolean refuted = status == Status.UNSATISFIABLE;
    int[] core = refuted ? core() : new int[0];
    scope.closeAll();
    return new Answer(status, count, exhausted || refuted, costs, consequences, core);
  }

  private Outcome optimise(long firstBudget) {
    if (query.mode() == Mode.OPTIMUM) {
      symmetry.tryToBreak();
    }
    Optimisation optimisation =
        new Optimisation(
            scope, objective, firstBudget, () -> query.mode() != Mode.OPTIMUM || report());
    Outcome outcome = optimisation.run();
    costs = optimisation.best();
    return outcome;
  }

  private Outcome explore(long firstBudget) {
    return switch (query.mode()) {
      case MODELS, OPTIMAL_MODELS -> enumerate(query.maxModels(), firstBudget);
      case OPTIMUM -> enumerate(1, firstBudget);
      case BRAVE -> findConsequences(true);
      case CAUTIOUS -> findConsequences(false);
    };
  }

  private boolean report() {
    count++;
    declined = !listener.test(candidate);
    return !declined;
  }

  private Outcome enumerate(long maxModels, long firstBudget) {
    Outcome outcome = maxModels == 1 ? symmetry.findModel(firstBudget) : scope.solve();
    while (outcome == Outcome.SATISFIABLE && report() && count != maxModels) {
      outcome = scope.solvers.nextModel(scope.stop);
    }
    exhausted = outcome == Outcome.UNSATISFIABLE;
    return exhausted && count > 0 ? Outcome.SATISFIABLE : outcome;
  }

  private Outcome findConsequences(boolean brave) {
    int[] literals = new int[program.shownCount()];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = completion.literal(program.shownLiteral(i)) ^ (brave ? 0 : 1);
    }
    Consequences search = new Consequences(scope, literals);
    Outcome outcome = search.run();
    if (outcome == Outcome.SATISFIABLE) {
      consequences = search.indexes(brave);
      count = 1;
      exhausted = true;
    }
    return outcome;
  }

  /** Of several assumptions with one solver literal, the first stands for all. */
  private int[] core() {
    int[] failed = scope.solvers.core();
    Arrays.sort(failed);
    BitSet taken = new BitSet();
    IntList core = new IntList();
    for (int assumption : query.assumptions()) {
      int index = Arrays.binarySearch(failed, completion.literal(assumption));
      if (index >= 0 && !taken.get(index)) {
        taken.set(index);
        core.add(assumption);
      }
    }
    return core.toArray();
  }
}
