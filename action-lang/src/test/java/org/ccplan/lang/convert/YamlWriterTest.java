package org.ccplan.lang.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.ccplan.lang.Atom;
import org.ccplan.lang.Problem;
import org.ccplan.lang.Simulator;
import org.ccplan.lang.Steps;
import org.junit.jupiter.api.Test;

class YamlWriterTest {
  @Test
  void anyPddlNamesSurviveConversion() {
    Problem task =
        Problem.parse(
            """
            (define (domain d) (:types block if 1) (:constants block no 007 1..3 - block x- _y - if)
              (:predicates (true) (running ?x) (mod ?1 - block) (it's) (cost ?x))
              (:functions (total-cost) (cost ?x))
              (:action causes :parameters (?1 - block ?if - (either if 1)) :precondition (running ?1)
                :effect (and (true) (mod ?1) (it's) (not (running ?1)) (running ?if) (cost ?if)
                             (increase (total-cost) (cost ?1)))))
            (define (problem null) (:domain d) (:objects 7 木 a@b.c - 1)
              (:init (running 007) (running block) (running 1..3) (running 7)
                     (= (cost 007) 3) (= (cost block) 4) (= (cost 1..3) 9))
              (:goal (and (mod 007) (or (running 木) (true)))))
            """);
    Problem converted = Problem.parse(task.toYaml());
    List<Atom> actions = Simulator.of(task).possibleActions(task.initialState());
    assertThat(actions).hasSize(15);
    assertSameStart(task, converted, actions);
    assertThat(converted.defaultSteps()).isEqualTo(Steps.EXISTS);
  }

  @Test
  void everyConstructOfTheLanguageSurvivesConversion() {
    Problem problem =
        Problem.parse(
            """
            name: "it's: #1\\tand more"
            steps: sequential
            types: {n: [-2..3, 7], lamp: [a, b]}
            fluents: {level(n): inertial, lit(lamp): default true, wind: free, big(n): fixed}
            actions: [raise(n), dim(lamp)]
            laws:
              - big(N) if N * (N - -1) mod 5 > 0
              - raise(N) causes level(N + 1), -level(N) if level(N)
              - raise(N) costs N + 3
              - dim(L) causes -lit(L) if not running(dim(L)), (wind or exists N (level(N), big(N)))
              - dim(b) takes 2
              - nonexecutable dim(a), dim(b)
              - false if count N (level(N)) > 2
            initial: [level(1), level(3)]
            goal: [-lit(L) or level(2)]
            """);
    Problem converted = Problem.parse(problem.toYaml());
    assertThat(converted.name()).isEqualTo(problem.name());
    assertThat(converted.toYaml()).isEqualTo(problem.toYaml());
    List<Atom> actions =
        Stream.of("raise(1)", "raise(3)", "dim(a)", "dim(b)").map(Atom::parse).toList();
    assertSameStart(problem, converted, actions);
  }

  private static void assertSameStart(Problem one, Problem other, List<Atom> actions) {
    for (Atom action : actions) {
      assertThat(outcomes(other, action)).as("%s", action).isEqualTo(outcomes(one, action));
    }
  }

  private static List<List<Object>> outcomes(Problem problem, Atom action) {
    Simulator simulator = Simulator.of(problem);
    return simulator.successors(problem.initialState(), List.of(action)).stream()
        .map(
            state ->
                List.of(
                    state.trueFluents(),
                    state.running(),
                    simulator.isGoal(state),
                    simulator.cost(action)))
        .toList();
  }
}
