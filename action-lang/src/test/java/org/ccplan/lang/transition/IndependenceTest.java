package org.ccplan.lang.transition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.ccplan.lang.InputException;
import org.ccplan.lang.Problem;
import org.ccplan.lang.RandomDescription;
import org.ccplan.lang.Steps;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.query.Meter;
import org.junit.jupiter.api.Test;

/** Holds the proof of independence to a search of all orders, on seeded random steps. */
class IndependenceTest {
  private static final int SEEDS = Integer.getInteger("ccplan.seeds", 800);

  private final Meter meter = new Meter(() -> false);
  private int proved;
  private int harmful;

  @Test
  void whatIsProvedIndependentWorksInEveryOrder() {
    for (int seed = 0; seed < SEEDS; seed++) {
      String yaml = RandomDescription.yaml(seed);
      try {
        walk(new Dynamics((Description) Problem.parse(yaml), () -> false), new Random(seed), yaml);
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("the initial state");
      }
    }
    assertThat(proved).isGreaterThan(SEEDS / 4);
    assertThat(harmful).isGreaterThan(SEEDS / 4);
  }

  private void walk(Dynamics dynamics, Random random, String yaml) {
    Snapshot state = dynamics.initial;
    for (int i = 0; i < 12; i++) {
      List<Instance> step = new ArrayList<>(dynamics.possible(state, meter));
      Collections.shuffle(step, random);
      step = step.subList(0, Math.min(step.size(), random.nextInt(4)));
      List<Snapshot> targets = Successors.of(state, step, meter).all();
      for (Snapshot target : step.size() > 1 ? targets : List.<Snapshot>of()) {
        boolean works = worksInEveryOrder(state, step, target);
        harmful += works ? 0 : 1;
        if (Independence.holds(state, step, target, meter)) {
          proved++;
          assertThat(works)
              .as(
                  "%s from %s to %s in%n%s",
                  step.stream().map(Instance::atom).toList(), state, target, yaml)
              .isTrue();
        }
      }
      state = targets.isEmpty() ? state : targets.get(random.nextInt(targets.size()));
    }
  }

  /** The rotations of two or three actions, forwards and backwards, are all their orders. */
  private boolean worksInEveryOrder(Snapshot state, List<Instance> step, Snapshot target) {
    List<Instance> order = new ArrayList<>(step);
    for (int turn = 1; turn <= 2 * step.size(); turn++) {
      if (new Orders(state, order, target, meter).harm(Steps.EXISTS) != null) {
        return false;
      }
      Collections.rotate(order, 1);
      if (turn == step.size()) {
        Collections.reverse(order);
      }
    }
    return true;
  }
}
