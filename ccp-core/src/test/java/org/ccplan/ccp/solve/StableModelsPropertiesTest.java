package org.ccplan.ccp.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ccplan.ccp.solve.Answer.Status;
import org.ccplan.ccp.solve.Query.Mode;
import org.junit.jupiter.api.Test;

class StableModelsPropertiesTest {
  private static final int ROUNDS = Integer.getInteger("ccplan.rounds", 1000);

  /** A random program with its solver and its truth. */
  private static final class Trial {
    final Random random;
    final RandomGroundProgram generator;
    final StableModels solver;
    final BruteForce truth;
    final List<Integer> found = new ArrayList<>();

    Trial(int seed) {
      random = new Random(seed * 7919L);
      generator = new RandomGroundProgram(random);
      generator.grow(random.nextInt(1, 9), random.nextInt(14), 1);
      // Without a first budget, even these small programs are optimised by relaxation and cores.
      solver = new StableModels(generator.program, 1, random.nextInt(2), random.nextInt(2));
      truth = new BruteForce(generator.program);
    }

    int[] assumptions() {
      return generator.literals(random.nextBoolean() ? 0 : random.nextInt(4));
    }

    Answer solve(Mode mode, int... assumptions) {
      found.clear();
      return solver.solve(Query.of(mode, 0, assumptions), this::note, () -> false);
    }

    private boolean note(Candidate model) {
      int set = IntStream.of(model.shown()).map(index -> 1 << index).sum();
      assertThat(model.costs()).isEqualTo(truth.costs(set));
      return found.add(set);
    }

    void checkModels(int... assumptions) {
      Answer answer = solve(Mode.MODELS, assumptions);
      List<Integer> expected = truth.models(assumptions);
      assertThat(found.stream().sorted().toList()).isEqualTo(expected);
      assertThat(answer.count()).isEqualTo(expected.size());
      assertThat(answer.exhausted()).isTrue();
      assertThat(answer.status())
          .isEqualTo(expected.isEmpty() ? Status.UNSATISFIABLE : Status.SATISFIABLE);
      if (expected.isEmpty()) {
        assertThat(IntStream.of(answer.core()))
            .isSubsetOf(IntStream.of(assumptions).boxed().toList());
        assertThat(truth.models(answer.core())).isEmpty();
      }
    }
  }

  private static void forEachSeed(int rounds, Consumer<Trial> property) {
    for (int seed = 0; seed < rounds; seed++) {
      try {
        property.accept(new Trial(seed));
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError("seed " + seed, failure);
      }
    }
  }

  @Test
  void findsExactlyTheStableModelsAndTrueCores() {
    forEachSeed(
        3 * ROUNDS,
        trial -> {
          trial.checkModels();
          trial.checkModels(trial.assumptions());
        });
  }

  @Test
  void rulesAddedAfterASolveGiveTheModelsOfTheWholeProgram() {
    forEachSeed(
        ROUNDS / 2,
        trial -> {
          for (int round = 0; round < 2; round++) {
            trial.checkModels(trial.assumptions());
            int firstHead =
                trial.random.nextBoolean() ? 1 : trial.generator.program.atomCount() + 1;
            trial.generator.grow(2 - round, 3, firstHead);
          }
          trial.checkModels();
        });
  }

  @Test
  void reportsBetterAndBetterModelsUpToTheLexicographicOptimum() {
    forEachSeed(
        ROUNDS,
        trial -> {
          trial.generator.addCosts();
          int[] assumptions = trial.assumptions();
          List<Integer> optimal = trial.truth.optimalModels(assumptions);
          Answer answer = trial.solve(Mode.OPTIMUM, assumptions);
          assertThat(answer.status())
              .isEqualTo(optimal.isEmpty() ? Status.UNSATISFIABLE : Status.OPTIMUM);
          long[] last = null;
          for (int model : trial.found) {
            assertThat(trial.truth.models(assumptions)).contains(model);
            assertThat(last == null || Arrays.compare(trial.truth.costs(model), last) < 0).isTrue();
            last = trial.truth.costs(model);
          }
          if (!optimal.isEmpty()) {
            assertThat(answer.costs()).isEqualTo(last).isEqualTo(trial.truth.costs(optimal.get(0)));
          }
          trial.solve(Mode.OPTIMAL_MODELS, assumptions);
          assertThat(trial.found).containsExactlyInAnyOrderElementsOf(optimal);
          trial.checkModels();
        });
  }

  @Test
  void consequencesAreTheUnionAndTheIntersectionOfTheOptimalModels() {
    forEachSeed(
        ROUNDS,
        trial -> {
          if (trial.random.nextInt(3) == 0) {
            trial.generator.addCosts();
          }
          int[] assumptions = trial.assumptions();
          List<Integer> models = trial.truth.optimalModels(assumptions);
          for (Mode mode : List.of(Mode.BRAVE, Mode.CAUTIOUS)) {
            Answer answer = trial.solve(mode, assumptions);
            assertThat(answer.status() == Status.UNSATISFIABLE).isEqualTo(models.isEmpty());
            assertThat(IntStream.of(answer.consequences()).map(index -> 1 << index).sum())
                .isEqualTo(
                    models.stream().reduce((a, b) -> mode == Mode.BRAVE ? a | b : a & b).orElse(0));
          }
          trial.checkModels();
        });
  }
}
