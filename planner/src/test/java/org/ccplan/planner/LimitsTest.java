package org.ccplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.ccplan.lang.Problem;
import org.ccplan.lang.Steps;
import org.ccplan.lang.model.Description;
import org.ccplan.planner.base.Deadline;
import org.ccplan.planner.base.Halt;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.encode.StepFormula;
import org.ccplan.planner.instantiate.Instantiation;
import org.ccplan.planner.task.Invariants;
import org.ccplan.planner.task.Pruning;
import org.ccplan.planner.task.Reachability;
import org.ccplan.planner.task.Task;
import org.ccplan.planner.task.Traits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LimitsTest {
  private static final Problem HARD = Samples.pigeons(24);

  private static Result.LimitReached limit(Result result, Limit expected) {
    assertThat(result).isInstanceOf(Result.LimitReached.class);
    assertThat(((Result.LimitReached) result).limit()).isEqualTo(expected);
    return (Result.LimitReached) result;
  }

  private static Listener onProgress(Runnable action) {
    return new Listener() {
      @Override
      public void progressed(Progress progress) {
        action.run();
      }
    };
  }

  @ParameterizedTest
  @EnumSource(Search.class)
  void aTimeLimitIsNoVerdict(Search search) {
    Planner planner = Planner.builder().search(search).timeLimit(Duration.ofMillis(150)).build();
    limit(planner.solve(HARD), Limit.TIME);
  }

  @ParameterizedTest
  @EnumSource(Search.class)
  void anInterruptEndsTheSearchWithWhatWasProved(Search search) {
    Thread caller = Thread.currentThread();
    Planner.Builder planner = Planner.builder().search(search).threads(2);
    Result result = planner.listener(onProgress(caller::interrupt)).build().solve(HARD);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(limit(result, Limit.CANCELLED).noPlanWithin()).hasValue(0);
  }

  @Test
  void aSolveInTheBackgroundCanBeCancelled() throws InterruptedException {
    CountDownLatch searching = new CountDownLatch(1);
    Solving solving =
        Planner.builder().listener(onProgress(searching::countDown)).build().start(HARD);
    searching.await();
    assertThat(solving.isDone()).isFalse();
    solving.cancel();
    limit(solving.await(), Limit.CANCELLED);
  }

  @Test
  void eachPhaseBeforeSearchStopsAtATimeLimitAndAtAnInterrupt() {
    Description description = (Description) HARD;
    Meter free = new Meter(Deadline.never());
    Task task = instantiate(description, Deadline.never()).task();
    Reachability reachable = Reachability.of(task, new BitSet(), free);
    Traits traits = new Traits(task, false, free);
    List<Consumer<Meter>> phases =
        List.of(
            meter -> instantiate(description, meter.deadline()),
            meter -> Reachability.of(task, new BitSet(), meter),
            meter -> Pruning.forAnyGoal(task, reachable, meter),
            meter -> Invariants.of(task, traits, true, null, Long.MAX_VALUE / 2, meter),
            meter -> new StepFormula(task, traits, Invariants.none(), Steps.EXISTS, meter));
    for (Consumer<Meter> phase : phases) {
      assertThatThrownBy(() -> phase.accept(new Meter(Deadline.after(0, () -> false))))
          .isInstanceOf(Halt.class)
          .hasMessageContaining("time limit");
      Thread.currentThread().interrupt();
      try {
        assertThatThrownBy(() -> phase.accept(new Meter(Deadline.never())))
            .isInstanceOf(Halt.class)
            .hasMessageContaining("interrupted");
      } finally {
        Thread.interrupted();
      }
    }
  }

  private static Instantiation instantiate(Description description, Deadline deadline) {
    return new Instantiation(
        description, description.initialState(), List.of(), 1 << 24, null, deadline);
  }

  @Test
  void aProblemOverTheGroundSizeIsALimit() {
    Result result = Planner.builder().maxGroundSize(500).build().solve(HARD);
    assertThat(limit(result, Limit.SIZE).reason()).contains("500");
  }

  @Test
  void aHugeDurationIsALimit() {
    Problem slow =
        Problem.parse(
            "{fluents: {p: }, actions: [a], laws: [a causes p, a takes 2000000000], goal: [p]}");
    limit(Planner.builder().maxGroundSize(100_000).build().solve(slow), Limit.SIZE);
  }

  @Test
  void aHorizonThatDoesNotFitInMemoryIsALimit() {
    limit(Planner.builder().horizon(1_000_000_000).build().solve(HARD), Limit.MEMORY);
  }

  @Test
  void theLastHorizonIsALimitThatNamesWhatWasRefuted() {
    Result result =
        Planner.builder().maxHorizon(3).build().solve(Samples.tower(5, "default false"));
    assertThat(limit(result, Limit.HORIZON).noPlanWithin()).hasValue(3);
  }

  @Test
  void anExceptionFromAListenerComesOutUnchanged() {
    RuntimeException failure = new UnsupportedOperationException("closed");
    Listener listener =
        onProgress(
            () -> {
              throw failure;
            });
    assertThatThrownBy(() -> Planner.builder().threads(2).listener(listener).build().solve(HARD))
        .isSameAs(failure);
  }
}
