package org.ccplan.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ccplan.lang.Problem;
import org.ccplan.lang.Steps;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** PDDL that has misled other planners, solved with each kind of step, also after conversion. */
class PddlTrapsTest {
  private static final String DOMAIN =
      """
      (define (domain house)
        (:types room ghost) (:constants hall - room)
        (:predicates (at ?r - room) (door ?a ?b - room) (lamp ?r - room) (lit ?r - room) (moved)
                     (dark ?r - room) (cosy) (seen ?g - ghost))
        (:derived (dark ?r - room) (not (lit ?r)))
        (:derived (cosy) (forall (?r - room) (imply (lamp ?r) (not (dark ?r)))))
        (:action walk :parameters (?a ?b - room) :precondition (and (at ?a) (door ?a ?b))
          :effect (and (not (at ?a)) (at ?b) (moved)))
        (:action switch :parameters ()
          :effect (forall (?r - room) (when (and (at ?r) (lamp ?r)) (lit ?r))))
        (:action scream :parameters (?g - ghost) :effect (seen ?g))
        (:action idle :effect ()))
      """;

  private static Problem task(String goal) {
    return Problem.parse(
        DOMAIN,
        """
        (define (problem evening) (:domain house) (:objects a-b a_b 1 cellar - room)
          (:init (at hall) (door hall hall) (door hall a-b) (door a-b a_b) (door a_b 1)
                 (lamp a-b) (lamp 1))
          (:goal %s))
        """
            .formatted(goal));
  }

  private static Result solve(Problem problem, Steps steps) {
    return Planner.builder().steps(steps).threads(1).maxHorizon(10).build().solve(problem);
  }

  @ParameterizedTest
  @CsvSource({
    "(and), 0",
    "(at hall), 0",
    "(at a-b), 1",
    "(at a_b), 2",
    "(AT 1), 3",
    "(and (moved) (at hall)), 1",
    "(exists (?r - room) (lit ?r)), 2",
    "(or (at cellar) (forall (?r - room) (imply (lamp ?r) (lit ?r)))), 5",
    "(forall (?g - ghost) (seen ?g)), 0",
    "(cosy), 5"
  })
  void aGoalTakesItsFewestActions(String goal, int actions) {
    for (Problem problem : List.of(task(goal), Problem.parse(task(goal).toYaml()))) {
      Result.Solved sequential = (Result.Solved) solve(problem, Steps.SEQUENTIAL);
      assertThat(sequential.plan().steps()).hasSize(actions);
      for (Steps steps : Steps.values()) {
        assertThat(((Result.Solved) solve(problem, steps)).plan().steps())
            .hasSizeLessThanOrEqualTo(actions);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(at cellar) | at(cellar)",
        "(lit a_b) | lit(a_b)",
        "(door a_b hall) | door(a_b,hall)",
        "(exists (?g - ghost) (seen ?g)) | seen(G)"
      })
  void aPartOfTheGoalThatCanNeverHoldIsNamed(String part, String named) {
    Result result = solve(task("(and (at a-b) " + part + " (moved))"), Steps.EXISTS);
    assertThat(((Result.Unsolvable) result).explanation().orElseThrow().toString())
        .contains(named)
        .doesNotContain("moved");
  }
}
