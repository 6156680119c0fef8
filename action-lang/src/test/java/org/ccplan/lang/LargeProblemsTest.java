package org.ccplan.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Work is measured in polls of the stop condition, which come every few thousand rows. */
class LargeProblemsTest {
  private static Validator within(int polls, Problem problem) {
    int[] made = {0};
    return Validator.of(problem, () -> ++made[0] > polls);
  }

  private static List<Atom> each(int count, IntFunction<String> atom) {
    return IntStream.rangeClosed(1, count).mapToObj(atom).map(Atom::parse).toList();
  }

  @Test
  void aLongPlanIsCheckedWithoutGroundingActionsOrRedoingDefinitions() {
    Problem problem =
        Problem.parse(
            """
            types: {n: [0..20000]}
            fluents: {next(n, n): fixed, linked(n): default false, at(n): inertial}
            actions: [go(n, n, n)]
            laws:
              - next(X, Y) if Y = X + 1
              - linked(0)
              - linked(Y) if linked(X), next(X, Y)
              - go(X, Y, Z) causes at(Y), -at(X) if at(X), next(X, Y), next(Y, Z), linked(Z)
              - false if at(X), at(Y), X != Y
            initial: [at(1)]
            goal: [at(1001)]
            """);
    List<Atom> moves = each(1000, i -> "go(" + i + "," + (i + 1) + "," + (i + 2) + ")");
    Plan plan = new Plan(moves.stream().map(List::of).toList());
    assertThat(within(500, problem).validate(plan, Steps.EXISTS))
        .isInstanceOf(Validation.Valid.class);
    assertThat(Simulator.of(problem).possibleActions(problem.initialState()))
        .containsExactly(moves.get(0));
  }

  private static Problem towers(String more) {
    return Problem.parse(
        """
        types: {box: [1..300], spot: [0..300]}
        fluents:
          on(box, spot): inertial
          covered(box): default false
          above(box, spot): default false
          busy: default false
          touched: inertial
        actions: [put(box, spot)]
        laws:
          - executable put(B, S) if -covered(B), -covered(S + 0)
          - put(B, S) causes on(B, S), touched, -covered(B)
          - -on(B, T) if on(B, S), S != T
          - covered(S) if on(B, S)
          - above(B, S) if on(B, S) or exists C (on(B, C), above(C, S))
          - busy if covered(B), B > 200
          - false if on(B, S), on(C, S), B != C, S != 0
          - false if above(B, B)
        """,
        "initial: ["
            + String.join(
                ", ",
                each(100, i -> "on(" + i + "," + (i + 100) + ")").stream()
                    .map(Atom::toString)
                    .toList())
            + "]",
        more);
  }

  @Test
  void aHundredIndependentActionsWorkInEveryOrderWithoutASearch() {
    Plan plan = new Plan(List.of(each(100, i -> "put(" + i + "," + (i + 200) + ")")));
    assertThat(within(2000, towers("goal: [busy]")).validate(plan, Steps.FORALL))
        .isInstanceOf(Validation.Valid.class);
  }

  @Test
  void oneClashAmongManyActionsIsFound() {
    Problem problem = towers("laws: ['nonexecutable put(20, S) if on(10, 210), on(30, 130)']");
    List<Atom> step = each(40, i -> "put(" + i + "," + (i + 200) + ")");
    List<Atom> shuffled = new ArrayList<>(step);
    Collections.swap(shuffled, 19, 0);
    StepCheck check =
        Simulator.of(problem).checkStep(problem.initialState(), shuffled, Steps.FORALL);
    assertThat(((StepCheck.HarmfulOrder) check).fault().action()).contains(step.get(19));
  }

  @Test
  void aStepWithTooManyOrdersIsUndecidedUnlessThePlanFailsAnyway() {
    Problem problem =
        Problem.parse(
            """
            types: {n: [1..60]}
            fluents: [up(n), busy]
            actions: [raise(n)]
            laws:
              - raise(N) causes up(N)
              - executable raise(N) if busy or forall M (up(M) or -up(M))
            """);
    Plan plan = new Plan(List.of(each(60, i -> "raise(" + i + ")")));
    assertThatThrownBy(() -> Validator.of(problem).validate(plan, Steps.FORALL))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("orders of step 1");
    assertThat(Validator.of(problem.withGoal("busy")).validate(plan, Steps.FORALL))
        .isInstanceOf(Validation.Invalid.class);
  }

  private static final Problem WEATHER =
      Problem.parse(
          """
          types: {n: [1..200]}
          fluents: {dry(n): free, done(n): inertial, safe: default false}
          actions: [mow(n)]
          laws:
            - mow(N) causes done(N) if dry(N), dry(N + 100)
            - false if dry(N), dry(N + 1)
            - safe if dry(N), N > 190
          goal: [done(1), done(2), done(3), safe]
          """);

  @Test
  void manyFreeFluentsAreChosenToSuitThePlan() {
    Plan plan = Plan.parse("2: mow(1)\n3: mow(2)\n4: mow(3)", WEATHER);
    Validation validation = Validator.of(WEATHER).validate(plan, Steps.PARALLEL);
    assertThat(((Validation.Valid) validation).guaranteed()).isFalse();
  }

  @Test
  void aWitnessChoosesThePathAndAWrongOneChangesNoVerdict() {
    Problem problem = WEATHER.withGoal("done(7)");
    Plan plan = Plan.parse("2: mow(7)", problem);
    Set<Atom> chosen = Set.copyOf(Worlds.atoms("dry(7)", "dry(50)", "dry(107)"));
    Validator validator = Validator.of(problem);
    assertThat(
            validator
                .validate(plan, Steps.PARALLEL, List.of(Set.of(), chosen))
                .states()
                .get(1)
                .trueFluents())
        .containsExactlyInAnyOrderElementsOf(chosen);
    Set<Atom> wrong = Set.copyOf(Worlds.atoms("dry(8)", "dry(9)", "nonsense"));
    assertThat(validator.validate(plan, Steps.PARALLEL, List.of(Set.of(), wrong)))
        .isInstanceOf(Validation.Valid.class);
  }

  @Test
  void anInvalidPlanAmongManyFreeFluentsIsRefutedWithoutListingThem() {
    Plan plan = Plan.parse("2: mow(1), mow(2)", WEATHER);
    Validation validation = Validator.of(WEATHER).validate(plan, Steps.PARALLEL);
    assertThat(((Validation.Invalid) validation).step()).isEqualTo(2);
  }
}
