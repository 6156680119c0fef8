package org.ccplan.ccp.sat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SolverPropertiesTest {
  private static final int ROUNDS = Integer.getInteger("ccplan.rounds", 300);

  private static void forEachSeed(BiConsumer<RandomFormula, Random> property) {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed * 7919L);
      try {
        property.accept(new RandomFormula(random), random);
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError("seed " + seed, failure);
      }
    }
  }

  private static void agreesWithBruteForce(RandomFormula formula, Random random) {
    int[] assumptions = formula.literals(random.nextInt(4));
    List<Integer> expected = formula.bruteForce(assumptions);
    assertThat(formula.enumerate(assumptions)).isEqualTo(expected);
    if (expected.isEmpty()) {
      int[] core = formula.solver.core();
      assertThat(IntStream.of(core)).isSubsetOf(IntStream.of(assumptions).boxed().toList());
      assertThat(formula.bruteForce(core)).isEmpty();
    }
  }

  @Test
  void findsAllModelsAndTrueCoresWhileConstraintsAreAdded() {
    forEachSeed(
        (formula, random) -> {
          formula.solver.addVariables(6);
          for (int round = 0; round < 4; round++) {
            formula.solver.addVariables(1);
            formula.solver.setDecision(random.nextInt(1, 7), random.nextBoolean());
            for (int i = random.nextInt(5); i > 0; i--) {
              formula.addAny();
            }
            agreesWithBruteForce(formula, random);
          }
        });
  }

  @Test
  void everyTrueNodeOfShiftedLoopsIsDerivable() {
    forEachSeed(
        (formula, random) -> {
          formula.solver.addVariables(9);
          formula.addLoops(6, 0, 6);
          for (int round = 0; round < 3; round++) {
            agreesWithBruteForce(formula, random);
            formula.addAny();
            formula.addLoops(9, 0);
          }
        });
  }

  @Test
  void aPeriodHoldsBetweenAllNeighbouringBlocks() {
    forEachSeed(
        (formula, random) -> {
          int[] pairs = random.ints(2L * random.nextInt(4), 0, 12).toArray();
          List<int[]> groups = new ArrayList<>();
          groups.add(random.ints(random.nextInt(5), 0, 12).distinct().toArray());
          formula.solver.setPeriod(new Period(3, pairs, groups));
          for (int block = 0; block < 3; block++) {
            int first = formula.solver.addBlock();
            assertThat(first).isEqualTo(1 + 3 * block);
            if (block > 0) {
              formula.expect(bits -> satisfies(bits >> (first - 3), pairs, groups.get(0)));
            }
            formula.addClause();
            agreesWithBruteForce(formula, random);
          }
          formula.solver.addVariables(1);
          formula.addAny();
          agreesWithBruteForce(formula, random);
        });
  }

  private static boolean satisfies(int window, int[] pairs, int[] group) {
    for (int i = 0; i < pairs.length; i += 2) {
      if (RandomFormula.count(window, new int[] {pairs[i], pairs[i + 1]}) == 0) {
        return false;
      }
    }
    return RandomFormula.count(window, group) <= 1;
  }

  @Test
  void aCeilingBindsOnlyUnderItsGuardAndCanBeLowered() {
    forEachSeed(
        (formula, random) -> {
          formula.solver.addVariables(7);
          formula.addAny();
          int[] terms = formula.literals(random.nextInt(7));
          long[] weights = random.longs(terms.length, -3, 9).toArray();
          int guard = 2 * formula.solver.addVariables(1);
          Solver.Ceiling ceiling = formula.solver.addCeiling(guard, terms, weights, 20);
          for (int next = 20; next > -8; next -= random.nextInt(1, 12)) {
            int limit = next;
            ceiling.lower(limit);
            formula.expect(
                bits ->
                    !RandomFormula.holds(bits, guard)
                        || RandomFormula.sum(bits, terms, weights) <= limit);
            agreesWithBruteForce(formula, random);
            formula.addClause();
          }
        });
  }
}
