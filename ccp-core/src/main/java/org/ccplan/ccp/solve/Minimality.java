package org.ccplan.ccp.solve;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.ccplan.ccp.ground.GroundProgram;
import org.ccplan.ccp.sat.IntList;
import org.ccplan.ccp.sat.ModelCheck;
import org.ccplan.ccp.sat.Outcome;
import org.ccplan.ccp.sat.Settings;
import org.ccplan.ccp.sat.Solver;
import org.jspecify.annotations.Nullable;

/**
 * Tests whether a model is minimal in the components with head cycles. A second solver looks for
 * true atoms that can be dropped while the reduct stays satisfied. Such a set is unfounded, and its
 * loop formula is the clause that rejects the model.
 */
final class Minimality implements ModelCheck {
  private final GroundProgram program;
  private final Completion completion;
  private final List<HeadCycle> cycles;
  private final Solver model;
  private final IntList clause = new IntList();

  Minimality(GroundProgram program, Completion completion, List<HeadCycle> cycles, Solver model) {
    this.program = program;
    this.completion = completion;
    this.cycles = cycles;
    this.model = model;
  }

  @Override
  public int @Nullable [] violatedClause(BooleanSupplier stop) {
    for (HeadCycle cycle : cycles) {
      Test test = new Test(cycle);
      Outcome outcome = test.tester.solve(new int[0], Long.MAX_VALUE, stop);
      if (outcome != Outcome.UNSATISFIABLE) {
        return outcome == Outcome.SATISFIABLE ? test.loopFormula() : null;
      }
    }
    return null;
  }

  private boolean holds(int literal) {
    return model.isTrue(completion.literal(literal));
  }

  /** The test of one component. Variable i + 1 of the tester says that atom i is dropped. */
  private final class Test {
    private final HeadCycle cycle;
    private final Solver tester = new Solver(Settings.FOCUSED);

    Test(HeadCycle cycle) {
      this.cycle = cycle;
      tester.addVariables(cycle.atoms().length);
      int[] some = new int[cycle.atoms().length];
      for (int i = 0; i < some.length; i++) {
        some[i] = 2 * (i + 1);
        if (!holds(cycle.atoms()[i])) {
          tester.addClause(some[i] ^ 1);
        }
      }
      tester.addClause(some);
      for (int i = 0; i < cycle.rules().length; i++) {
        if (model.isTrue(cycle.bodies()[i])) {
          keepSatisfied(cycle.rules()[i]);
        }
      }
    }

    /** The tester's literal that says that a literal of the program is a dropped atom. */
    private int dropped(int literal) {
      int index = Arrays.binarySearch(cycle.atoms(), literal);
      return index < 0 ? Solver.FALSE : 2 * (index + 1);
    }

    private void keepSatisfied(int rule) {
      clause.clear();
      addLossOfBody(rule);
      int bodyEnd = clause.size();
      for (int i = 0; i < program.headSize(rule); i++) {
        if (holds(program.head(rule, i))) {
          clause.add(dropped(program.head(rule, i)) ^ 1);
          if (program.isChoice(rule)) {
            tester.addClause(clause.items(), clause.size());
            clause.truncate(bodyEnd);
          }
        }
      }
      if (!program.isChoice(rule)) {
        tester.addClause(clause.items(), clause.size());
      }
    }

    private void addLossOfBody(int rule) {
      int size = program.bodySize(rule);
      if (!program.isWeighted(rule)) {
        for (int i = 0; i < size; i++) {
          clause.add(dropped(program.body(rule, i)));
        }
        return;
      }
      int[] kept = new int[size];
      long[] weights = new long[size];
      for (int i = 0; i < size; i++) {
        int literal = program.body(rule, i);
        kept[i] = holds(literal) ? dropped(literal) ^ 1 : Solver.FALSE;
        weights[i] = program.weight(rule, i);
      }
      int body = 2 * tester.addVariables(1);
      tester.addAtLeast(body, kept, weights, program.bound(rule));
      clause.add(body ^ 1);
    }

    private boolean isDropped(int literal) {
      return tester.isTrue(dropped(literal));
    }

    /** One dropped atom is false, or some rule supports the set from outside. */
    int[] loopFormula() {
      clause.clear();
      for (int atom : cycle.atoms()) {
        if (clause.isEmpty() && isDropped(atom)) {
          clause.add(completion.literal(-atom));
        }
      }
      for (int i = 0; i < cycle.rules().length; i++) {
        if (isExternal(cycle.rules()[i])) {
          addObstacle(cycle.rules()[i], cycle.bodies()[i]);
        }
      }
      return clause.toArray();
    }

    private boolean isExternal(int rule) {
      boolean derivesDropped = false;
      for (int i = 0; i < program.headSize(rule); i++) {
        derivesDropped |= isDropped(program.head(rule, i));
      }
      long possible = 0;
      for (int i = 0; derivesDropped && i < program.bodySize(rule); i++) {
        possible += isDropped(program.body(rule, i)) ? 0 : program.weight(rule, i);
      }
      return derivesDropped && possible >= program.bound(rule);
    }

    /** Adds the false literals that keep an external rule from supporting the set. */
    private void addObstacle(int rule, int body) {
      if (model.isFalse(body)) {
        clause.add(body);
        return;
      }
      for (int i = 0; !program.isChoice(rule) && i < program.headSize(rule); i++) {
        int head = program.head(rule, i);
        if (holds(head) && !isDropped(head)) {
          clause.add(completion.literal(-head));
          return;
        }
      }
      for (int i = 0; i < program.bodySize(rule); i++) {
        if (!holds(program.body(rule, i))) {
          clause.add(completion.literal(program.body(rule, i)));
        }
      }
    }
  }
}
