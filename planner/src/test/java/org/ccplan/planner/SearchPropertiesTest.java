package org.ccplan.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.ccplan.lang.Atom;
import org.ccplan.lang.InputException;
import org.ccplan.lang.Plan;
import org.ccplan.lang.Problem;
import org.ccplan.lang.Simulator;
import org.ccplan.lang.State;
import org.ccplan.lang.Steps;
import org.ccplan.lang.Validation;
import org.ccplan.lang.Validator;
import org.ccplan.planner.search.Query.Strategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds every search to the transition system, on seeded random descriptions. */
class SearchPropertiesTest {
  private static final int ENOUGH = 24;

  static void forAll(long seed, int count, Consumer<Problem> property) {
    for (RandomProblems.Case sample : RandomProblems.from(seed, count)) {
      try {
        property.accept(sample.problem());
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError(sample.yaml() + e, e);
      }
    }
  }

  private static Planner.Builder planner(Steps steps) {
    return Planner.builder().steps(steps).explain(false).threads(1).maxHorizon(ENOUGH);
  }

  private static int length(Result result) {
    assertThat(result).isNotInstanceOf(Result.LimitReached.class);
    return result instanceof Result.Solved solved ? solved.plan().steps().size() : Truth.NONE;
  }

  @ParameterizedTest
  @EnumSource(names = {"PARALLEL", "SEQUENTIAL"})
  void everySearchAgreesWithBreadthFirstSearch(Steps steps) {
    Set<Integer> lengths = new TreeSet<>();
    forAll(
        0,
        300,
        problem -> {
          int fewest = Truth.fewestSteps(problem, steps);
          lengths.add(fewest);
          for (Strategy strategy : Strategy.values()) {
            Result result = planner(steps).strategy(strategy).build().solve(problem);
            if (strategy.name().contains("FAST")) {
              assertThat(length(result) >= 0).as("%s", strategy).isEqualTo(fewest >= 0);
            } else {
              assertThat(length(result)).as("%s", strategy).isEqualTo(fewest);
            }
            if (result instanceof Result.Solved solved && strategy.name().contains("FAST")) {
              assertThat(!solved.shortest() || length(solved) == fewest).isTrue();
            } else if (result instanceof Result.Solved solved) {
              assertThat(solved.shortest()).isTrue();
            }
          }
          assertThat(length(planner(steps).increment(3).build().solve(problem))).isEqualTo(fewest);
        });
    assertThat(lengths).contains(Truth.NONE, 0, 1, 2, 3, 4);
  }

  @Test
  void aHorizonHasAPlanExactlyWhenTheShortestFitsInIt() {
    forAll(
        1_000_000,
        300,
        problem -> {
          int fewest = Truth.fewestSteps(problem, Steps.PARALLEL);
          for (int horizon : new int[] {0, 1, 2, 3, 7}) {
            Planner planner =
                planner(Steps.PARALLEL)
                    .strategy(Strategy.LINEAR_BY_SOLVER)
                    .horizon(horizon)
                    .build();
            Result result = planner.solve(problem);
            if (fewest >= 0 && fewest <= horizon) {
              assertThat(length(result)).isBetween(fewest, horizon);
            } else if (result instanceof Result.LimitReached limit) {
              assertThat(limit.noPlanWithin()).hasValue(horizon);
            } else {
              assertThat(length(result)).isEqualTo(fewest).isEqualTo(Truth.NONE);
            }
          }
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"FORALL", "EXISTS"})
  void orderedStepsWorkOneActionAtATime(Steps steps) {
    Set<Integer> sizes = new TreeSet<>();
    forAll(
        2_000_000,
        250,
        problem -> {
          int sequential = Truth.fewestSteps(problem, Steps.SEQUENTIAL);
          int linear = length(planner(steps).build().solve(problem));
          assertThat(linear).isBetween(Math.min(sequential, 0), sequential);
          for (Strategy strategy : Strategy.values()) {
            Result result = planner(steps).strategy(strategy).build().solve(problem);
            assertThat(length(result) >= 0).as("%s", strategy).isEqualTo(sequential >= 0);
            if (!strategy.name().contains("FAST")) {
              assertThat(length(result)).as("%s", strategy).isEqualTo(linear);
            }
            if (result instanceof Result.Solved solved) {
              solved.plan().steps().forEach(step -> sizes.add(step.size()));
              assertOrdersWork(problem, solved, steps);
            }
          }
        });
    assertThat(sizes).contains(0, 1, 2);
  }

  private static void assertOrdersWork(Problem problem, Result.Solved solved, Steps steps) {
    Simulator simulator = Simulator.of(problem);
    List<State> states = solved.states();
    for (int time = 0; time < solved.plan().steps().size(); time++) {
      List<Atom> step = solved.plan().steps().get(time);
      for (List<Atom> order : steps == Steps.FORALL ? Truth.permutations(step) : List.of(step)) {
        assertThat(
                step.isEmpty()
                    || Truth.worksInOrder(simulator, states.get(time), order, states.get(time + 1)))
            .as("%s", order)
            .isTrue();
      }
    }
  }

  @Test
  void noActionOrIdleStepCanBeLeftOut() {
    forAll(
        3_000_000,
        200,
        problem -> {
          Planner planner =
              planner(Steps.PARALLEL).strategy(Strategy.LINEAR_BY_SOLVER).horizon(8).build();
          if (planner.solve(problem) instanceof Result.Solved solved) {
            for (Plan shorter : withOneRemoved(solved.plan())) {
              assertThat(Validator.of(problem).validate(shorter, Steps.PARALLEL))
                  .as("%s within %s", shorter, solved)
                  .isInstanceOf(Validation.Invalid.class);
            }
          }
        });
  }

  private static List<Plan> withOneRemoved(Plan plan) {
    List<Plan> plans = new ArrayList<>();
    for (int time = 0; time < plan.steps().size(); time++) {
      List<Atom> step = plan.steps().get(time);
      List<List<Atom>> steps = new ArrayList<>(plan.steps());
      for (Atom action : step) {
        steps.set(time, step.stream().filter(other -> !other.equals(action)).toList());
        plans.add(new Plan(steps));
      }
      if (step.isEmpty()) {
        steps.remove(time);
        plans.add(new Plan(steps));
      }
    }
    return plans;
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void optimaAgreeWithDijkstra(Objective objective) {
    forAll(
        4_000_000,
        120,
        problem -> {
          Simulator simulator = Simulator.of(problem);
          ToLongFunction<List<Atom>> weight =
              step ->
                  objective == Objective.ACTIONS
                      ? step.size()
                      : step.stream().mapToLong(simulator::cost).sum();
          for (Steps steps : List.of(Steps.PARALLEL, Steps.SEQUENTIAL)) {
            for (int horizon : new int[] {3, Integer.MAX_VALUE}) {
              Planner planner = planner(steps).optimize(objective).maxHorizon(horizon).build();
              long best = Truth.least(problem, steps, weight, horizon);
              if (planner.solve(problem) instanceof Result.Solved solved) {
                assertThat(solved.plan().steps().stream().mapToLong(weight).sum()).isEqualTo(best);
                if (solved.optimality() == Optimality.OVERALL) {
                  assertThat(Truth.least(problem, steps, weight, Integer.MAX_VALUE))
                      .isEqualTo(best);
                } else {
                  assertThat(solved.bestWithin()).hasValue(3);
                }
              } else {
                assertThat(best).isEqualTo(Truth.NONE);
              }
            }
          }
        });
  }

  @Test
  void severalPlansDifferInMoreThanIdleSteps() {
    List<Integer> counts = new ArrayList<>();
    forAll(
        5_000_000,
        200,
        problem -> {
          Planner planner = planner(Steps.PARALLEL).plans(4).maxHorizon(6).build();
          if (planner.solve(problem) instanceof Result.Solved solved) {
            counts.add(solved.plans().size());
            assertThat(solved.plans())
                .extracting(one -> one.plan().steps().stream().filter(s -> !s.isEmpty()).toList())
                .doesNotHaveDuplicates();
            assertThat(solved.plans().stream().map(SearchPropertiesTest::length).toList())
                .isSorted();
          }
        });
    assertThat(counts).containsOnly(1, 2, 3, 4);
  }

  @Test
  void theNamedGoalsConflictAndNoFewerDo() {
    Set<Integer> sizes = new TreeSet<>();
    forAll(
        6_000_000,
        300,
        problem -> {
          for (int horizon : new int[] {1, ENOUGH}) {
            Result result = Planner.builder().maxHorizon(horizon).build().solve(problem);
            if (result instanceof Result.Unsolvable none) {
              sizes.add(assertMinimal(problem, none.explanation().orElseThrow(), ENOUGH));
            } else if (result instanceof Result.LimitReached limit) {
              sizes.add(assertMinimal(problem, limit.explanation().orElseThrow(), horizon));
            }
          }
        });
    assertThat(sizes).contains(1, 2);
  }

  private static int assertMinimal(Problem problem, Explanation explanation, int horizon) {
    List<String> goals = explanation.goals().stream().map(Explanation.Goal::text).toList();
    assertThat(explanation.minimal()).isTrue();
    assertThat(hasPlan(problem, goals, horizon)).as("%s", goals).isFalse();
    for (int dropped = 0; dropped < goals.size(); dropped++) {
      List<String> fewer = new ArrayList<>(goals);
      fewer.set(dropped, "true");
      assertThat(hasPlan(problem, fewer, horizon)).as("%s of %s", fewer, goals).isTrue();
    }
    return goals.size();
  }

  private static boolean hasPlan(Problem problem, List<String> goals, int horizon) {
    int fewest = Truth.fewestSteps(problem.withGoal(goals.toArray(String[]::new)), Steps.PARALLEL);
    return fewest >= 0 && fewest <= horizon;
  }

  @ParameterizedTest
  @EnumSource(names = {"PARALLEL", "SEQUENTIAL"})
  void replanningFromAnyStateAgreesWithBreadthFirstSearch(Steps steps) {
    Random random = new Random(7);
    forAll(
        7_000_000,
        80,
        problem -> {
          Strategy strategy =
              random.nextBoolean() ? Strategy.LINEAR_BY_STATES : Strategy.LINEAR_BY_SOLVER;
          Replanner replanner = planner(steps).strategy(strategy).build().compile(problem);
          replanner.solve();
          for (int round = 0; round < 10; round++) {
            State state = someState(replanner.problem(), random);
            Result result =
                round % 5 == 4
                    ? replanner.solve(state, random.nextBoolean() ? "p" : "-q", "f(a) or -s")
                    : replanner.solve(state);
            assertThat(length(result))
                .as("round %d from %s", round, state)
                .isEqualTo(Truth.fewestSteps(replanner.problem(), steps));
          }
        });
  }

  /** Returns an arbitrary state, or else one that a step leads to, with actions under way. */
  private static State someState(Problem problem, Random random) {
    Simulator simulator = Simulator.of(problem);
    State state = problem.initialState();
    if (random.nextInt(3) > 0) {
      List<Atom> fluents = new ArrayList<>();
      for (String fluent : List.of("p", "q", "r", "s", "f(a)", "f(b)", "c(0)", "c(1)")) {
        if (random.nextBoolean()) {
          fluents.add(Atom.parse(fluent));
        }
      }
      try {
        return simulator.observe(fluents);
      } catch (InputException e) {
        return state;
      }
    }
    List<Atom> step = simulator.possibleActions(state).stream().limit(2).toList();
    return simulator.successors(state, step).stream().findFirst().orElse(state);
  }
}
