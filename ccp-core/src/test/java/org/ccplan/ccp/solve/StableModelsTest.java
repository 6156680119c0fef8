package org.ccplan.ccp.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ccplan.ccp.ground.GroundProgram;
import org.ccplan.ccp.solve.Answer.Status;
import org.ccplan.ccp.solve.Query.Mode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StableModelsTest {
  private static final int[] NONE = {};

  private static GroundProgram choices(int atoms) {
    GroundProgram program = new GroundProgram();
    program.addAtoms(atoms);
    program.addRule(true, IntStream.rangeClosed(1, atoms).toArray(), atoms, NONE, 0);
    return program;
  }

  private static void forbidAtLeast(GroundProgram program, long bound, int[] literals) {
    long[] ones = new long[literals.length];
    Arrays.fill(ones, 1);
    program.addWeightRule(false, NONE, 0, bound, literals, ones, literals.length);
  }

  private static GroundProgram queens(int size) {
    GroundProgram program = choices(size * size);
    for (int line = -size; line < 2 * size; line++) {
      int at = line;
      forbidAtLeast(program, 2, squares(size, square -> square % size == at));
      forbidAtLeast(program, 2, squares(size, square -> square / size + square % size == at));
      forbidAtLeast(program, 2, squares(size, square -> square / size - square % size == at));
      int[] row = squares(size, square -> square / size == at);
      forbidAtLeast(program, size, IntStream.of(row).map(atom -> -atom).toArray());
    }
    return program;
  }

  private static int[] squares(int size, IntPredicate chosen) {
    return IntStream.range(0, size * size).filter(chosen).map(square -> square + 1).toArray();
  }

  private static Answer solve(StableModels solver, Mode mode) {
    return solver.solve(Query.of(mode, 0), model -> true, () -> false);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void anyNumberOfThreadsCountsTheSameAndRefutesTheSame(int threads) {
    GroundProgram program = queens(9);
    StableModels solver = new StableModels(program, threads, 0);
    assertThat(solve(solver, Mode.MODELS).count()).isEqualTo(352);
    forbidAtLeast(program, 9, IntStream.rangeClosed(1, 81).toArray());
    assertThat(solve(solver, Mode.MODELS).status()).isEqualTo(Status.UNSATISFIABLE);
  }

  @Test
  void lowerBoundsNeverCutOffAnOptimum() {
    int atoms = 12;
    for (int seed = 0; seed < Integer.getInteger("ccplan.rounds", 1000) / 5; seed++) {
      Random random = new Random(seed * 7919L);
      GroundProgram program = choices(atoms);
      List<IntPredicate> constraints = new ArrayList<>();
      for (int i = random.nextInt(2, 14); i > 0; i--) {
        constraints.add(addCovering(program, random));
      }
      for (int priority = random.nextInt(2); priority < 2; priority++) {
        long[] weights = random.longs(atoms, -1, random.nextBoolean() ? 3 : 40).toArray();
        program.addMinimize(priority, IntStream.rangeClosed(1, atoms).toArray(), weights, atoms);
      }
      List<long[]> costs =
          IntStream.range(0, 1 << atoms)
              .filter(set -> constraints.stream().allMatch(constraint -> constraint.test(set)))
              .mapToObj(new BruteForce(program)::costs)
              .sorted(Arrays::compare)
              .toList();
      long[] least = costs.isEmpty() ? new long[0] : costs.get(0);
      Answer answer = solve(new StableModels(program, 1 + seed % 2, 0, 0), Mode.OPTIMAL_MODELS);
      assertThat(answer.costs()).as("seed %d", seed).isEqualTo(least);
      assertThat(answer.count())
          .isEqualTo(costs.stream().filter(c -> Arrays.equals(c, least)).count());
    }
  }

  /** Limits the weight of some literals, most of them negative, and returns the test for it. */
  private static IntPredicate addCovering(GroundProgram program, Random random) {
    int[] literals =
        random
            .ints(random.nextInt(2, 9), 1, program.atomCount() + 1)
            .map(atom -> random.nextInt(6) == 0 ? atom : -atom)
            .toArray();
    long[] weights = random.longs(literals.length, 1, random.nextBoolean() ? 2 : 20).toArray();
    long bound = Arrays.stream(weights).sum() * random.nextInt(4, 10) / 10 + 1;
    program.addWeightRule(false, NONE, 0, bound, literals, weights, literals.length);
    return set ->
        IntStream.range(0, literals.length)
                .mapToLong(i -> BruteForce.holds(set, literals[i]) ? weights[i] : 0)
                .sum()
            < bound;
  }

  @Test
  void aLongChainOfDefinitionsNeedsNoDeepStackAndNoVariables() {
    GroundProgram program = new GroundProgram();
    int length = 200_000;
    program.addAtoms(length);
    for (int atom = 1; atom < length; atom++) {
      program.addRule(atom, new int[] {atom + 1}, 1);
    }
    program.addRule(length, new int[] {1}, 1);
    program.addRule(true, new int[] {length}, 1, NONE, 0);
    StableModels solver = new StableModels(program, 1, 0);
    assertThat(solve(solver, Mode.MODELS).count()).isEqualTo(2);
    assertThat(solver.counters().variables()).isEqualTo(1);
  }

  @Test
  void aStoppedQueryGivesNoVerdictAndTheNextOneIsUnharmed() {
    GroundProgram program = queens(6);
    IntStream.range(0, 10_000).forEach(i -> program.addFact(program.addAtom()));
    StableModels solver = new StableModels(program, 1, 0);
    for (int attempt = 0; attempt < 2; attempt++) {
      Answer stopped = solver.solve(Query.of(Mode.MODELS, 0), model -> true, () -> true);
      assertThat(stopped.status()).isEqualTo(Status.STOPPED);
      assertThat(solve(solver, Mode.MODELS).count()).isEqualTo(4);
    }
  }

  @Test
  void enumerationEndsAtTheLimitOrWhenTheListenerDeclines() {
    StableModels solver = new StableModels(choices(5), 1, 0);
    Answer limited = solver.solve(Query.of(Mode.MODELS, 3), model -> true, () -> false);
    Answer declined = solver.solve(Query.of(Mode.MODELS, 0), model -> false, () -> false);
    assertThat(List.of(limited.count(), declined.count())).containsExactly(3L, 1L);
    assertThat(List.of(limited, declined))
        .allMatch(answer -> answer.status() == Status.SATISFIABLE && !answer.exhausted());
  }

  @Test
  void refusesAnAssumptionThatIsNoAtom() {
    StableModels solver = new StableModels(choices(2), 1, 0);
    assertThatThrownBy(() -> solver.solve(Query.of(Mode.MODELS, 0, -3), model -> true, () -> false))
        .hasMessageContaining("-3");
  }
}
