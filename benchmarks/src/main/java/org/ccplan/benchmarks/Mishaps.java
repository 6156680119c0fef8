package org.ccplan.benchmarks;

import java.util.List;
import java.util.Random;
import org.ccplan.lang.Atom;
import org.ccplan.lang.Problem;
import org.ccplan.lang.Simulator;
import org.ccplan.lang.State;
import org.ccplan.planner.Planner;
import org.ccplan.planner.Result;

/**
 * States in which a robot may have to replan: one on its plan's path, then a few random actions.
 */
final class Mishaps {
  static final String ROBOTS = "domains/robots/parcels-02.yaml";

  private static final int MOST_STRAY_ACTIONS = 4;

  private final Random random = new Random(1);
  private final Simulator simulator;
  private final List<State> path;

  Mishaps(Problem problem) {
    simulator = Simulator.of(problem);
    path = ((Result.Solved) Planner.builder().build().solve(problem)).states();
  }

  State next() {
    State state = path.get(random.nextInt(path.size() - 1));
    for (int left = 1 + random.nextInt(MOST_STRAY_ACTIONS); left > 0; left--) {
      List<Atom> actions = simulator.possibleActions(state);
      List<State> outcomes =
          simulator.successors(state, List.of(actions.get(random.nextInt(actions.size()))));
      state = outcomes.isEmpty() ? state : outcomes.get(0);
    }
    return state;
  }
}
