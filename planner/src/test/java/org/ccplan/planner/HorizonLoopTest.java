package org.ccplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.Program;
import org.junit.jupiter.api.Test;

class HorizonLoopTest {
  /** Climbs to 7 in exactly n strides of 1 or 2. */
  private static final Program STAIRS =
      Program.parse(
          """
          at(0, 0).
          1 { stride(1..2, T) } 1 :- T = 1..n.
          at(P + S, T) :- at(P, T - 1), stride(S, T).
          :- not at(7, n).
          #show stride/2.
          """);

  @Test
  void theFirstHorizonWithAModelIsFound() {
    List<Integer> refuted = new ArrayList<>();
    HorizonLoop.Found found =
        (HorizonLoop.Found) HorizonLoop.over("n").refutations(refuted::add).build().solve(STAIRS);
    assertThat(found.horizon()).isEqualTo(4);
    assertThat(found.model().atoms()).hasSize(4);
    assertThat(refuted).containsExactly(0, 1, 2, 3);
  }

  @Test
  void anIncrementDoesNotPassOverTheLastHorizon() {
    HorizonLoop loop = HorizonLoop.over("n").minHorizon(1).increment(10).maxHorizon(6).build();
    assertThat(((HorizonLoop.Found) loop.solve(STAIRS)).horizon()).isEqualTo(6);
  }

  @Test
  void anEncodingThatOptimisesGivesItsBestModel() {
    Program lateLongStrides = STAIRS.with("#maximize { T : stride(2, T) }.");
    HorizonLoop.Found found =
        (HorizonLoop.Found) HorizonLoop.over("n").build().solve(lateLongStrides);
    assertThat(found.model().contains("stride(1,1)")).isTrue();
    assertThat(found.complete()).isTrue();
  }

  @Test
  void eachLimitIsToldApart() {
    HorizonLoop.Stopped bounded =
        (HorizonLoop.Stopped) HorizonLoop.over("n").maxHorizon(3).build().solve(STAIRS);
    assertThat(bounded.limit()).isEqualTo(Limit.HORIZON);
    assertThat(bounded.noModelAt()).hasValue(3);

    HorizonLoop.Builder endless = HorizonLoop.over("n").minHorizon(8);
    HorizonLoop interrupted =
        endless.refutations(horizon -> Thread.currentThread().interrupt()).build();
    HorizonLoop.Outcome cancelled = interrupted.solve(STAIRS);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(((HorizonLoop.Stopped) cancelled).limit()).isEqualTo(Limit.CANCELLED);

    HorizonLoop hurried = endless.refutations(horizon -> {}).timeLimit(Duration.ZERO).build();
    assertThat(((HorizonLoop.Stopped) hurried.solve(STAIRS)).limit()).isEqualTo(Limit.TIME);
  }

  @Test
  void aConstantThatTheEncodingDoesNotUseIsRefused() {
    assertThatThrownBy(() -> HorizonLoop.over("steps").maxHorizon(3).build().solve(STAIRS))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("'steps'");
  }
}
