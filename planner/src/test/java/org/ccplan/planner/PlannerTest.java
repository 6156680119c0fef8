package org.ccplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.ccplan.lang.InputException;
import org.ccplan.lang.Problem;
import org.ccplan.lang.Steps;
import org.ccplan.planner.search.Query.Strategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlannerTest {
  private static final Problem ROUTES =
      Problem.parse(
          """
          types: {stop: [home, mill, ford, town]}
          fluents: {at(stop): inertial, road(stop, stop): fixed}
          actions: ["walk(stop, stop)", fly]
          laws:
            - walk(A, B) causes at(B), -at(A) if at(A), road(A, B)
            - fly causes at(town), -at(home) if at(home)
            - fly costs 10
            - false if at(A), at(B), A != B
          initial: ["at(home), road(home, mill), road(mill, ford), road(ford, town)"]
          goal: [at(town)]
          """);

  private static Result.Solved solved(Planner.Builder planner, Problem problem) {
    Result result = planner.build().solve(problem);
    assertThat(result).isInstanceOf(Result.Solved.class);
    return (Result.Solved) result;
  }

  private static Planner.Builder bySolver() {
    return Planner.builder().strategy(Strategy.LINEAR_BY_SOLVER);
  }

  @Test
  void anInertialFluentNeverTurnsFalseWithoutACause() {
    Problem problem =
        Problem.parse(
            "{fluents: {wet: , dusty: }, actions: [sweep], laws: [sweep causes dusty], initial: [wet], goal: [-wet]}");
    assertThat(bySolver().build().solve(problem)).isInstanceOf(Result.Unsolvable.class);
  }

  @Test
  void aTowerCanBeTurnedOnlyIfBlockedHasADefault() {
    assertThat(solved(bySolver(), Samples.tower(4, "default false")).plan().steps()).hasSize(4);
    assertThat(bySolver().build().solve(Samples.tower(4, "inertial")))
        .isInstanceOf(Result.Unsolvable.class);
  }

  @Test
  void aGoalThatHoldsForOneStepIsFoundWithinALongerHorizon() {
    Problem problem =
        Problem.parse(
            """
            fluents: {armed: default false, bang: default false}
            actions: [pull]
            laws: [pull causes bang if armed]
            initial: [armed]
            goal: [bang]
            """);
    Result.Solved result = solved(bySolver().horizon(5), problem);
    assertThat(result.plan().steps()).hasToString("[[pull]]");
  }

  @Test
  void aPlanThroughAStepWithTwoOutcomesIsNotGuaranteed() {
    Problem problem =
        Problem.parse(
            """
            fluents: {spun: inertial, red: inertial, black: inertial}
            actions: [spin]
            laws: [spin causes spun, "red if spun, -black", "black if spun, -red"]
            goal: [red]
            """);
    assertThat(solved(bySolver(), problem).guaranteed()).isFalse();
    assertThat(solved(bySolver(), ROUTES).guaranteed()).isTrue();
  }

  @ParameterizedTest
  @EnumSource(names = {"FORALL", "EXISTS"})
  void stepsThatOnlyAConstraintMakesHarmfulAreCheckedAndBanned(Steps steps) {
    // Twelve cars in a ring of twelve bays can all move on together, but not one at a time.
    Problem ring =
        Problem.parse(
            """
            types: {car: [0..11], bay: [0..11]}
            fluents: {in(car, bay): inertial, moved(car): inertial}
            actions: [advance(car)]
            laws:
              - in(C, C) if -moved(C)
              - advance(C) causes moved(C), -in(C, C), in(C, (C + 1) mod 12) if -moved(C)
              - false if in(C, B), in(D, B), C != D
            goal: [moved(0)]
            """);
    assertThat(solved(bySolver(), ring).plan().steps().get(0)).hasSize(12);
    assertThat(bySolver().steps(steps).build().solve(ring)).isInstanceOf(Result.Unsolvable.class);
  }

  @Test
  void theSolverStillFindsOrderedStepsAfterItsExactBansRunOut() {
    // Each car must wait for the one ahead, so nearly every set of moves is harmful.
    Problem queue =
        Problem.parse(
            """
            types: {car: [0..8], bay: [0..9]}
            fluents: {in(car, bay): inertial, moved(car): inertial}
            actions: [advance(car)]
            laws:
              - in(C, C) if -moved(C)
              - advance(C) causes moved(C), -in(C, C), in(C, C + 1) if -moved(C)
              - false if in(C, B), in(D, B), C != D
            goal: [moved(C)]
            """);
    assertThat(solved(bySolver().steps(Steps.FORALL), queue).plan().steps()).hasSize(9);
  }

  @Test
  void optimisingSaysWhatWasProved() {
    Result.Solved overall = solved(Planner.builder().optimize(Objective.COST), ROUTES);
    assertThat(overall.cost()).isEqualTo(3);
    assertThat(overall.optimality()).isEqualTo(Optimality.OVERALL);
    assertThat(overall.shortest()).isFalse();

    Result.Solved within = solved(Planner.builder().optimize(Objective.COST).maxHorizon(2), ROUTES);
    assertThat(within.cost()).isEqualTo(10);
    assertThat(within.optimality()).isEqualTo(Optimality.WITHIN_HORIZON);
    assertThat(within.bestWithin()).hasValue(2);

    assertThat(solved(Planner.builder(), ROUTES).optimality()).isEqualTo(Optimality.UNPROVED);
  }

  @Test
  void anOptimisationThatIsStoppedReturnsItsBestPlan() {
    Listener stopper =
        new Listener() {
          @Override
          public void found(Result.Solved plan) {
            Thread.currentThread().interrupt();
          }
        };
    Result result =
        Planner.builder().optimize(Objective.COST).listener(stopper).build().solve(ROUTES);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(((Result.Solved) result).cost()).isEqualTo(10);
    assertThat(((Result.Solved) result).optimality()).isEqualTo(Optimality.UNPROVED);
  }

  @Test
  void severalPlansAreStreamedAndEndWhenNoOtherExists() {
    List<String> heard = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void found(Result.Solved plan) {
            heard.add(plan.plan().steps().toString());
          }
        };
    Result.Solved result = solved(Planner.builder().plans(5).listener(listener), ROUTES);
    assertThat(heard)
        .containsExactly("[[fly]]", "[[walk(home,mill)], [walk(mill,ford)], [walk(ford,town)]]");
    assertThat(result.plans()).extracting(Result.Solved::shortest).containsExactly(true, false);
  }

  @Test
  void aMinimumHorizonLeavesShortestUnproved() {
    Result.Solved result = solved(bySolver().minHorizon(9), Samples.tower(4, "default false"));
    assertThat(result.shortest()).isFalse();
  }

  @ParameterizedTest
  @EnumSource(Search.class)
  void severalThreadsGiveTheSameVerdict(Search search) {
    Problem problem = Samples.domain("blocks/blocks-08.yaml");
    int fewest = solved(bySolver(), problem).plan().steps().size();
    Result.Solved result = solved(Planner.builder().search(search).threads(3), problem);
    assertThat(result.plan().steps().size()).isBetween(fewest, search == Search.FAST ? 99 : fewest);
  }

  @Test
  void eightSolvesSideBySideGiveWhatTheyGiveAlone() throws Exception {
    List<Callable<String>> solves = new ArrayList<>();
    for (String path :
        List.of(
            "blocks/blocks-08.yaml",
            "vacuum/rooms-04.yaml",
            "robots/parcels-02.yaml",
            "jobshop/jobs-03.yaml")) {
      Problem problem = Samples.domain(path);
      for (Search search : List.of(Search.LINEAR, Search.FAST)) {
        Planner planner = Planner.builder().search(search).threads(1).seed(5).build();
        solves.add(() -> planner.solve(problem).toString());
      }
    }
    ExecutorService pool = Executors.newFixedThreadPool(solves.size());
    try {
      List<Future<String>> together = pool.invokeAll(solves);
      for (int i = 0; i < solves.size(); i++) {
        assertThat(together.get(i).get()).startsWith("solved").isEqualTo(solves.get(i).call());
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void aProblemWithoutAGoalIsAnInputError() {
    assertThatThrownBy(() -> Planner.builder().build().solve(Problem.parse(Samples.CORRIDOR)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no goal");
  }

  @Test
  void settingsOutOfRangeAreRefused() {
    assertThatThrownBy(() -> Planner.builder().minHorizon(4).maxHorizon(3).build())
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("the maximum horizon must be at least 4, not 3");
    assertThatThrownBy(() -> Planner.builder().increment(0))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
