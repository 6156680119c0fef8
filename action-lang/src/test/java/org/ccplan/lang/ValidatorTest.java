package org.ccplan.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ccplan.lang.Worlds.atoms;
import static org.ccplan.lang.Worlds.validate;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidatorTest {
  private static final Problem CRATES = Problem.parse(Worlds.CRATES);
  private static final Problem OVEN =
      Problem.parse(
          """
          types: {n: [0..1]}
          fluents: {baked: inertial, hot: default false, trays(n): inertial}
          actions: [bake, load, clean]
          laws:
            - bake causes baked if trays(1)
            - bake takes 3
            - bake costs 5
            - load causes trays(N+1), -trays(N) if trays(N)
            - clean causes -baked
            - nonexecutable clean, load
            - hot if running(bake)
          initial: [trays(0)]
          goal: [baked]
          """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          put(green,red)                  | 1 NOT_EXECUTABLE put(green,red) -covered(green) 10
          put(blue,green)                 | 1 CONSTRAINT put(blue,green) on(blue,green), on(red,green), blue < red, green != floor 14
          put(red,blue), put(red,floor)   | 1 CONFLICT put(red,blue) -on(red,blue) 12
          put(red,floor)/put(blue,red)    | 2 GOAL - on(green,red) 16
          """)
  void aFailureNamesItsStepActionLiteralAndLaw(String plan, String expected) {
    Validation.Invalid invalid =
        (Validation.Invalid) validate(CRATES, plan.replace('/', '\n'), Steps.PARALLEL);
    Fault fault = invalid.fault();
    String action = fault.action().map(Atom::toString).orElse("-");
    assertThat(
            invalid.step()
                + " "
                + fault.kind()
                + " "
                + action
                + " "
                + fault.literal().orElseThrow()
                + " "
                + fault.location().orElseThrow().line())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bake                   | bake has no effect here: trays(1) does not hold
          load/load              | load would cause trays(2), which is outside its type
          load, clean            | clean, load cannot be taken together
          load/bake/bake         | bake is still running and cannot start
          load/bake/3:           | the plan ends while bake is still running
          load/bake/4: clean     | bake causes baked, but clean causes -baked
          """)
  void aFailureIsWordedInTheUsersNames(String plan, String message) {
    Validation validation = validate(OVEN, plan.replace('/', '\n'), Steps.PARALLEL);
    assertThat(((Validation.Invalid) validation).fault().message()).isEqualTo(message);
  }

  @Test
  void aLongActionRunsBetweenItsStartAndItsEffects() {
    Validation.Valid valid = (Validation.Valid) validate(OVEN, "load\nbake\n4:", Steps.SEQUENTIAL);
    assertThat(valid.states().stream().map(State::toString))
        .containsExactly(
            "{trays(0)}",
            "{trays(1)}",
            "{hot, trays(1), running(bake)}",
            "{hot, trays(1), running(bake)}",
            "{baked, trays(1)}");
    assertThat(valid.cost()).isEqualTo(6);
    assertThat(valid.guaranteed()).isTrue();
  }

  @Test
  void aUniversalGoalNamesItsCounterexample() {
    Validation validation = validate(CRATES.withGoal("on(C, floor)"), "", Steps.PARALLEL);
    assertThat(((Validation.Invalid) validation).fault().literal()).contains("on(red,floor)");
  }

  @Test
  void atomsThatAreNoActionsAndCrowdedSequentialStepsAreInvalid() {
    Validator validator = Validator.of(CRATES);
    Plan unknown = new Plan(List.of(atoms("put(red,floor)"), atoms("put(floor,red)")));
    Validation.Invalid invalid = (Validation.Invalid) validator.validate(unknown, Steps.PARALLEL);
    assertThat(invalid.step()).isEqualTo(2);
    assertThat(invalid.fault().kind()).isEqualTo(Fault.Kind.UNKNOWN_ACTION);
    Validation crowded = validate(CRATES, "put(red,floor), put(blue,floor)", Steps.SEQUENTIAL);
    assertThat(((Validation.Invalid) crowded).fault().kind())
        .isEqualTo(Fault.Kind.TOO_MANY_ACTIONS);
  }

  @Test
  void aTraceTellsEffectsStaticLawsAndDefaultsApart() {
    Plan plan = Plan.parse("put(red,blue)", CRATES);
    Validator validator = Validator.of(CRATES);
    List<Change> changes =
        validator.trace(plan, validator.validate(plan, Steps.PARALLEL).states()).get(0);
    assertThat(
            changes.stream()
                .map(
                    c -> c.fluent() + " " + c.value() + " " + c.cause() + " " + c.law().orElse("")))
        .containsExactly(
            "on(red,blue) true EFFECT put(C, S) causes on(C, S)",
            "covered(blue) true STATIC_LAW covered(S) if on(C, S)",
            "on(red,green) false STATIC_LAW -on(C, T) if on(C, S), S != T",
            "covered(green) false DEFAULT ");
  }

  @Test
  void anInertialFluentNeverTurnsFalseWithoutACause() {
    Problem problem = Problem.parse("fluents: [shut]\ninitial: [shut]\ngoal: [-shut]");
    assertThat(validate(problem, "3:", Steps.PARALLEL)).isInstanceOf(Validation.Invalid.class);
  }

  @Test
  void staticLawsCanGiveSeveralSuccessorsSoThatAPlanIsNotGuaranteed() {
    Problem fork =
        Problem.parse(
            """
            fluents: [moving, left, right]
            actions: [roll]
            laws: [roll causes moving, 'left if moving, -right', 'right if moving, -left']
            """);
    assertThat(
            ((Validation.Valid) validate(fork.withGoal("right"), "roll", Steps.PARALLEL))
                .guaranteed())
        .isFalse();
    assertThat(
            ((Validation.Valid) validate(fork.withGoal("left or right"), "roll", Steps.PARALLEL))
                .guaranteed())
        .isTrue();
  }

  @Test
  void positiveStaticLawsDoNotMakeAStepLinearizable() {
    Problem problem =
        Problem.parse(
            """
            fluents: [p, q]
            actions: [raise, lower]
            laws: [raise causes p, lower causes -q, 'false if p, q']
            initial: [q]
            goal: [p]
            """);
    Plan plan = Plan.parse("raise, lower", problem);
    Validation forall = Validator.of(problem).validate(plan, Steps.FORALL);
    assertThat(((Validation.Invalid) forall).fault().kind()).isEqualTo(Fault.Kind.ORDER);
    assertThat(((Linearization.Ordered) Simulator.of(problem).linearize(plan)).plan().actions())
        .isEqualTo(atoms("lower", "raise"));
    Problem tied = Problem.parse(problem.toYaml(), "laws: ['false if -p, -q']");
    assertThat(((Linearization.Unordered) Simulator.of(tied).linearize(plan)).fault().message())
        .startsWith("no order of these actions works; in the order raise, lower: ");
  }
}
