package org.ccplan.ccp.sat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Searches that are long enough for restarts, reductions and vivification. */
class SolverTest {
  private static final int[] NOTHING = {};

  private static Solver pigeons(Settings settings, int pigeons, int holes) {
    Solver solver = new Solver(settings);
    solver.addVariables(pigeons * holes);
    for (int pigeon = 0; pigeon < pigeons; pigeon++) {
      int first = 1 + pigeon * holes;
      int[] places = IntStream.range(first, first + holes).map(v -> 2 * v).toArray();
      solver.addClause(places);
      solver.addAtMostOne(places, holes);
    }
    for (int hole = 0; hole < holes; hole++) {
      int first = 1 + hole;
      solver.addAtMostOne(
          IntStream.range(0, pigeons).map(p -> 2 * (first + p * holes)).toArray(), pigeons);
    }
    return solver;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void aRefutationGoesOnAcrossBudgets(int member) {
    Solver solver = pigeons(Settings.portfolio(member, 0), 9, 8);
    assertThat(solver.solve(NOTHING, 10, () -> false)).isEqualTo(Outcome.UNDECIDED);
    Outcome outcome = Outcome.UNDECIDED;
    while (outcome == Outcome.UNDECIDED) {
      outcome = solver.solve(NOTHING, 500, () -> false);
    }
    assertThat(outcome).isEqualTo(Outcome.UNSATISFIABLE);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void whatIsLearntNeverExcludesAPlantedModel(int member) {
    Random random = new Random(member);
    Solver solver = new Solver(Settings.portfolio(member, 0));
    int variables = 230;
    solver.addVariables(variables);
    List<int[]> clauses = new ArrayList<>();
    while (clauses.size() < 4.4 * variables) {
      int[] clause = random.ints(3, 2, 2 + 2 * variables).toArray();
      // Both the model of all positive literals and its opposite are planted, which hides them.
      if (IntStream.of(clause).map(literal -> literal & 1).distinct().count() == 2) {
        clauses.add(clause);
        solver.addClause(clause);
      }
    }
    while (solver.conflicts() < 12_000) {
      int[] assumptions = random.ints(5, 2, 2 + 2 * variables).toArray();
      if (solver.solve(assumptions, 3000, () -> false) == Outcome.SATISFIABLE) {
        assertThat(clauses).allMatch(clause -> IntStream.of(clause).anyMatch(solver::isTrue));
      }
    }
    for (int sign : new int[] {0, 1}) {
      int[] planted = IntStream.rangeClosed(1, variables).map(v -> 2 * v + sign).toArray();
      assertThat(solver.solve(planted, Long.MAX_VALUE, () -> false)).isEqualTo(Outcome.SATISFIABLE);
    }
  }

  @Test
  void enumeratesEachPermutationOnce() {
    Solver solver = pigeons(Settings.DEFAULT, 8, 8);
    int count = 0;
    Outcome outcome = solver.solve(NOTHING, Long.MAX_VALUE, () -> false);
    for (; outcome == Outcome.SATISFIABLE; outcome = solver.nextModel(() -> false)) {
      count++;
    }
    assertThat(count).isEqualTo(40_320);
  }

  @Test
  void stopsWhenAskedWithoutAVerdict() {
    Solver solver = pigeons(Settings.DEFAULT, 14, 13);
    assertThat(solver.solve(NOTHING, Long.MAX_VALUE, () -> solver.conflicts() > 100))
        .isEqualTo(Outcome.UNDECIDED);
  }

  @Test
  void followsTheBrancherAndTellsItOfUndoing() {
    Solver solver = new Solver(Settings.GUIDED);
    solver.addVariables(3);
    solver.addClause(3, 4);
    solver.addClause(3, 5);
    List<Boolean> firstAssignedAfterUndo = new ArrayList<>();
    solver.setBrancher(
        new Brancher() {
          @Override
          public int decide() {
            return IntStream.of(2, 6)
                .filter(literal -> !solver.isTrue(literal) && !solver.isFalse(literal))
                .findFirst()
                .orElse(-1);
          }

          @Override
          public void backtracked() {
            firstAssignedAfterUndo.add(solver.isTrue(2));
          }
        });
    assertThat(solver.solve(NOTHING, Long.MAX_VALUE, () -> false)).isEqualTo(Outcome.SATISFIABLE);
    assertThat(solver.isTrue(6)).isTrue();
    assertThat(solver.isFixed(3)).isTrue();
    assertThat(firstAssignedAfterUndo).containsExactly(false);
  }

  @Test
  void refusesALiteralWithoutAVariable() {
    Solver solver = new Solver(Settings.DEFAULT);
    assertThatThrownBy(() -> solver.addClause(2)).hasMessageContaining("literal 2");
  }
}
