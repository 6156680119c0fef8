package org.ccplan.ccp.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ccplan.ccp.ground.GroundProgram;
import org.ccplan.ccp.solve.Answer.Status;
import org.ccplan.ccp.solve.Query.Mode;
import org.ccplan.ccp.symmetry.Symmetries;
import org.junit.jupiter.api.Test;

class SymmetryTest {
  private static final int ROUNDS = Integer.getInteger("ccplan.rounds", 1000);

  @Test
  void breakingSymmetriesKeepsAModelAnOptimumAndLaterEnumerations() {
    int symmetric = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed * 7919L);
      RandomGroundProgram generator = new RandomGroundProgram(random);
      generator.grow(random.nextInt(3, 9), random.nextInt(1, 7), 1).addCosts();
      GroundProgram program = generator.program;
      closeUnder(shuffledAtoms(program, random), program, random.nextInt(4) > 0);
      int[] assumptions = generator.literals(random.nextInt(4) / 3);
      symmetric += symmetries(program).generators().isEmpty() ? 0 : 1;
      checkQueries(program, assumptions, "seed " + seed);
    }
    assertThat(symmetric).isGreaterThan(ROUNDS / 2);
  }

  private static void checkQueries(GroundProgram program, int[] assumptions, String seed) {
    BruteForce truth = new BruteForce(program);
    List<Integer> models = truth.models(assumptions);
    StableModels solver = new StableModels(program, 1, 0, 0);

    List<Integer> one = solve(solver, Query.of(Mode.MODELS, 1, assumptions));
    assertThat(one).as(seed).hasSize(Math.min(1, models.size())).isSubsetOf(models);

    List<Integer> improving = solve(solver, Query.of(Mode.OPTIMUM, 0, assumptions));
    assertThat(improving.isEmpty()).as(seed).isEqualTo(models.isEmpty());
    if (!models.isEmpty()) {
      assertThat(improving.get(improving.size() - 1))
          .as(seed)
          .isIn(truth.optimalModels(assumptions));
    }
    assertThat(solve(solver, Query.of(Mode.MODELS, 0)))
        .as(seed)
        .containsExactlyInAnyOrderElementsOf(truth.models());
  }

  @Test
  void fourteenPigeonsAreRefutedInFewConflicts() {
    GroundProgram program = pigeons(14, 13);
    StableModels solver = new StableModels(program, 1, 0);

    Answer answer =
        solver.solve(
            Query.of(Mode.MODELS, 1), model -> true, () -> solver.counters().conflicts() > 20_000);

    assertThat(answer.status()).isEqualTo(Status.UNSATISFIABLE);
  }

  @Test
  void eachPairOfNeighbouringPigeonsOrHolesGivesOneSwap() {
    assertThat(symmetries(pigeons(5, 4)).generators()).hasSize(4 + 3);
  }

  private static GroundProgram pigeons(int pigeons, int holes) {
    GroundProgram program = new GroundProgram();
    program.addAtoms(pigeons * holes);
    for (int pigeon = 0; pigeon < pigeons; pigeon++) {
      int[] places = IntStream.rangeClosed(pigeon * holes + 1, pigeon * holes + holes).toArray();
      program.addRule(true, places, holes, new int[0], 0);
      program.addConstraint(IntStream.of(places).map(atom -> -atom).toArray(), holes);
      for (int place : places) {
        for (int rival = place - holes; rival > 0; rival -= holes) {
          program.addConstraint(new int[] {place, rival}, 2);
        }
      }
    }
    return program;
  }

  private static Symmetries symmetries(GroundProgram program) {
    BitSet all = new BitSet();
    all.set(1, program.atomCount() + 1);
    return new Symmetries(program, new int[0], all, Long.MAX_VALUE, () -> false);
  }

  private static List<Integer> solve(StableModels solver, Query query) {
    List<Integer> found = new ArrayList<>();
    solver.solve(
        query, model -> found.add(IntStream.of(model.shown()).map(i -> 1 << i).sum()), () -> false);
    return found;
  }

  private static int[] shuffledAtoms(GroundProgram program, Random random) {
    List<Integer> image =
        new ArrayList<>(IntStream.rangeClosed(0, program.atomCount()).boxed().toList());
    Collections.shuffle(image.subList(1, image.size()), random);
    return image.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Adds the image of each rule, and perhaps of each cost, under each power of a permutation. */
  private static void closeUnder(int[] image, GroundProgram program, boolean withCosts) {
    int end = program.ruleEnd();
    List<GroundProgram.Minimize> costs = withCosts ? List.copyOf(program.minimizes()) : List.of();
    for (int[] power = image; !isIdentity(power); power = map(power, image)) {
      for (int rule = 0; rule < end; rule = program.nextRule(rule)) {
        addImage(program, rule, power);
      }
      for (GroundProgram.Minimize cost : costs) {
        int[] literals = map(cost.literals(), power);
        program.addMinimize(cost.priority(), literals, cost.weights(), literals.length);
      }
    }
  }

  private static void addImage(GroundProgram program, int rule, int[] image) {
    int heads = program.headSize(rule);
    int size = program.bodySize(rule);
    int[] head = map(IntStream.range(0, heads).map(i -> program.head(rule, i)).toArray(), image);
    int[] body = map(IntStream.range(0, size).map(i -> program.body(rule, i)).toArray(), image);
    if (program.isWeighted(rule)) {
      long[] weights = IntStream.range(0, size).mapToLong(i -> program.weight(rule, i)).toArray();
      program.addWeightRule(
          program.isChoice(rule), head, heads, program.bound(rule), body, weights, size);
    } else {
      program.addRule(program.isChoice(rule), head, heads, body, size);
    }
  }

  private static int[] map(int[] literals, int[] image) {
    return IntStream.of(literals).map(l -> l < 0 ? -image[-l] : image[l]).toArray();
  }

  private static boolean isIdentity(int[] image) {
    return IntStream.range(0, image.length).allMatch(atom -> image[atom] == atom);
  }
}
