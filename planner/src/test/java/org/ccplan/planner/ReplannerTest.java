package org.ccplan.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Random;
import org.ccplan.lang.Atom;
import org.ccplan.lang.Problem;
import org.ccplan.lang.Simulator;
import org.ccplan.lang.State;
import org.ccplan.planner.search.Query.Strategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a replanner keeps shows only on problems that take some search. */
class ReplannerTest {
  @ParameterizedTest
  @CsvSource({
    "robots/parcels-02, LINEAR",
    "robots/parcels-02, LINEAR_BY_SOLVER",
    "vacuum/rooms-06, BINARY",
    "vacuum/rooms-06, LINEAR_BY_STATES",
    "sokoban/level-07, LINEAR"
  })
  void whatIsKeptFromEarlierStatesNeverChangesALength(String name, Strategy strategy) {
    Problem problem = Samples.domain(name + ".yaml");
    Simulator simulator = Simulator.of(problem);
    Replanner replanner =
        Planner.builder().explain(false).strategy(strategy).build().compile(problem);
    Planner afresh = Planner.builder().explain(false).build();
    List<State> path = ((Result.Solved) replanner.solve()).states();
    Random random = new Random(3);
    for (int round = 0; round < 40; round++) {
      State state = path.get(random.nextInt(path.size()));
      for (int stray = random.nextInt(4); stray > 0; stray--) {
        List<Atom> actions = simulator.possibleActions(state);
        List<Atom> step =
            actions.isEmpty() ? actions : List.of(actions.get(random.nextInt(actions.size())));
        state = simulator.successors(state, step).stream().findFirst().orElse(state);
      }
      assertThat(verdict(replanner.solve(state)))
          .as("round %d from %s", round, state)
          .isEqualTo(verdict(afresh.solve(problem.withInitial(state))));
    }
  }

  @Test
  void earlierProblemsAreNotKeptAlive() {
    Problem problem = Samples.domain("robots/parcels-02.yaml");
    Replanner replanner = Planner.builder().build().compile(problem);
    List<State> path = ((Result.Solved) replanner.solve()).states();
    replanner.solve(path.get(1));
    WeakReference<Problem> earlier = new WeakReference<>(replanner.problem());
    replanner.solve(path.get(2), "lies(p1, r1)");
    replanner.solve(path.get(3));

    System.gc();

    assertThat(earlier.get()).isNull();
    assertThat(replanner.problem().initialState()).isEqualTo(path.get(3));
  }

  private static String verdict(Result result) {
    return result instanceof Result.Solved solved
        ? solved.plan().steps().size() + " steps"
        : result.getClass().getSimpleName();
  }
}
