package org.ccplan.lang.pddl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.ccplan.lang.Atom;
import org.ccplan.lang.Problem;
import org.ccplan.lang.Simulator;
import org.ccplan.lang.State;
import org.junit.jupiter.api.Test;

class RandomTaskTest {
  private static final int TASKS = Integer.getInteger("ccplan.tasks", 400);

  @Test
  void actionsDoWhatPddlDefinesBeforeAndAfterConversionToYaml() {
    for (int seed = 0; seed < TASKS; seed++) {
      RandomTask task = new RandomTask(seed);
      Problem read = task.read();
      for (Problem problem : List.of(read, Problem.parse(read.toYaml()))) {
        Simulator simulator = Simulator.of(problem);
        for (Atom action : task.actions()) {
          List<Set<Atom>> successors = new ArrayList<>();
          for (State state : simulator.successors(problem.initialState(), List.of(action))) {
            successors.add(new TreeSet<>(state.trueFluents()));
          }
          assertThat(successors).as("seed %d, %s", seed, action).isEqualTo(task.successors(action));
        }
      }
    }
  }
}
