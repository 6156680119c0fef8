package org.ccplan.lang.pddl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ccplan.lang.pddl.Tasks.after;
import static org.ccplan.lang.pddl.Tasks.names;
import static org.ccplan.lang.pddl.Tasks.possible;
import static org.ccplan.lang.pddl.Tasks.startsAtGoal;
import static org.ccplan.lang.pddl.Tasks.task;

import org.ccplan.lang.Atom;
import org.ccplan.lang.Diagnostic;
import org.ccplan.lang.Plan;
import org.ccplan.lang.Problem;
import org.ccplan.lang.Simulator;
import org.ccplan.lang.Steps;
import org.ccplan.lang.Validation;
import org.ccplan.lang.Validator;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Law;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PddlMeaningTest {
  private static final String HOP =
      """
      (:predicates (at ?x))
      (:action hop :parameters (?from ?to) :precondition (at ?from)
        :effect (and (at ?to) (not (at ?from))))
      """;
  private static final String TOLLS =
      """
      (:predicates (at ?x)) (:functions (total-cost) (toll ?a ?b) - number)
      (:action drive :parameters (?a ?b) :precondition (at ?a)
        :effect (and (not (at ?a)) (at ?b)
                     (increase (total-cost) (toll ?a ?b)) (increase (total-cost) 1.0)))
      (:action idle :effect (and))
      """;
  private static final String ROADS =
      """
      (:objects x y z) (:init (at x) (= (total-cost) 0) (= (toll x y) 7) (= (toll y z) 2))
      (:goal (at z)) (:metric minimize (total-cost))
      """;

  @ParameterizedTest
  @CsvSource({
    "(at a), true",
    "(at b), false",
    "(and), true",
    "(or), false",
    "(exists (?x) (at ?x)), true",
    "(exists (?x) (and (at ?x) (not (= ?x a)))), false",
    "(or (at b) (forall (?x) (at ?x))), false",
    "(or (at b) (forall (?x) (imply (at ?x) (= ?x a)))), true",
    "(imply (at a) (at b)), false",
    "(imply (at b) (not (at a))), true",
    "(not (imply (at a) (at b))), true",
    "(not (forall (?x) (exists (?x) (at ?x)))), false"
  })
  void goalsHaveTheirLogicalMeaning(String goal, boolean holds) {
    Problem task = task(HOP, "(:objects a b) (:init (at a)) (:goal " + goal + ")");
    assertThat(task.hasGoal()).isTrue();
    assertThat(startsAtGoal(task)).isEqualTo(holds);
  }

  @Test
  void anAtomThatIsAddedAndDeletedIsTrueAfterwards() {
    Problem task = task(HOP, "(:objects a b) (:init (at a)) (:goal (at b))");
    assertThat(after(task, "hop(a,a)")).containsExactly("at(a)");
    assertThat(after(task, "hop(a,b)")).containsExactly("at(b)");
  }

  @Test
  void aDeleteGetsNoConditionWhereNoAddCanHitIt() {
    String domain =
        """
        (:types s t) (:constants a b - s c - t) (:predicates (p ?x))
        (:action constants :effect (and (p a) (not (p b))))
        (:action types :parameters (?x - s ?y - t) :effect (and (p ?x) (not (p ?y))))
        (:action apart :parameters (?x ?y) :precondition (not (= ?y ?x))
          :effect (and (p ?x) (not (p ?y))))
        """;
    assertThat(((Description) task(domain, "(:goal (p a))")).laws())
        .filteredOn(Law.Dynamic.class::isInstance)
        .extracting(Law::condition)
        .containsExactly(Formula.TRUE, Formula.TRUE, Formula.TRUE);
  }

  @Test
  void namesThatDifferInHyphensAreDifferentAtoms() {
    Problem task =
        task(
            "(:predicates (p ?x ?y) (a_b) (a-b))",
            """
            (:objects a c a-b b-c) (:init (p a-b c) (a_b))
            (:goal (and (p a-b c) (a_b) (not (p a b-c)) (not (a-b))))
            """);
    assertThat(startsAtGoal(task)).isTrue();
  }

  @Test
  void variablesThatDifferInHyphensAreDifferent() {
    Problem task =
        task(
            "(:predicates (p ?x ?y)) (:action set :parameters (?a-b ?a_b) :effect (p ?a-b ?a_b))",
            "(:objects x y) (:goal (p x y))");
    assertThat(after(task, "set(x,y)")).containsExactly("p(x,y)");
  }

  @Test
  void positionTellsKeywordsAndTypesFromOtherNames() {
    Problem task =
        task(
            """
            (:types either block)
            (:predicates (not ?and - block) (forall ?x ?y) (when) (block ?block) (increase ?x))
            (:action and :parameters (?not - block ?either - either)
              :precondition (and (block ?not) (not (not ?not)) (forall ?not ?either))
              :effect (and (not ?not) (when) (increase ?either) (when (block ?not) (not (block ?not)))))
            """,
            """
            (:objects block - block define - either)
            (:init (block block) (forall block define)) (:goal (not block))
            """);
    assertThat(after(task, "and(block,define)"))
        .containsExactlyInAnyOrder("not(block)", "when", "increase(define)");
    assertThat(startsAtGoal(task)).isFalse();
  }

  @Test
  void letterCaseIsIgnoredInDomainProblemAndPlan() {
    Problem task =
        Problem.parse(
            "(DEFINE (PROBLEM t) (:Domain D) (:OBJECTS Aa bB) (:INIT (At aA)) (:Goal (AT Bb)))",
            Tasks.domain(HOP.replace("(at ?from)", "(AT ?From)")));
    Plan plan = Plan.parse("(HOP AA BB)\n", task);
    assertThat(Validator.of(task).validate(plan, Steps.SEQUENTIAL))
        .isInstanceOf(Validation.Valid.class);
    assertThat(task.warnings()).isEmpty();
  }

  @Test
  void aRepeatedVariableInADeclarationCountsTwice() {
    assertThat(
            startsAtGoal(
                task("(:predicates (p ?x ?x))", "(:objects a b) (:init (p a b)) (:goal (p a b))")))
        .isTrue();
  }

  @Test
  void aTypeWithNoObjectsHasNoInstances() {
    Problem task =
        task(
            """
            (:types ghost) (:predicates (seen ?g - ghost) (calm))
            (:action see :parameters (?g - ghost) :effect (seen ?g))
            (:action rest :precondition (forall (?g - ghost) (seen ?g))
              :effect (forall (?g - ghost) (calm)))
            """,
            "(:objects a) (:goal (calm))");
    assertThat(possible(task)).containsExactly("rest");
    assertThat(after(task, "rest")).isEmpty();
  }

  @Test
  void emptyPartsUnionsAndRepeatedFactsAreAccepted() {
    Problem task =
        task(
            """
            (:types a b c) (:predicates (p ?x - (either a b)))
            (:action idle :parameters () :precondition () :effect ())
            (:action set :parameters (?x - (either a b)) :precondition (and) :effect (p ?x))
            """,
            "(:objects x - a y -b z - c) (:init (p x) (p x) (not (p y))) (:goal (p y))");
    assertThat(possible(task)).containsExactlyInAnyOrder("idle", "set(x)", "set(y)");
    assertThat(after(task, "idle")).containsExactly("p(x)");
  }

  @Test
  void derivedPredicatesAreEvaluatedStratumByStratum() {
    Problem task =
        task(
            """
            (:predicates (source ?x) (wire ?x ?y) (live ?x) (dead ?x) (fine))
            (:derived (fine) (forall (?x) (not (dead ?x))))
            (:derived (dead ?x) (not (live ?x)))
            (:derived (live ?x) (or (source ?x) (exists (?y) (and (live ?y) (wire ?y ?x)))))
            (:action cut :parameters (?x ?y) :effect (not (wire ?x ?y)))
            """,
            "(:objects a b c) (:init (source a) (wire a b) (wire b c) (wire c b)) (:goal (fine))");
    assertThat(startsAtGoal(task)).isTrue();
    assertThat(after(task, "cut(a,b)"))
        .containsExactlyInAnyOrder("live(a)", "dead(b)", "dead(c)", "wire(b,c)", "wire(c,b)");
  }

  @Test
  void parenthesesInCommentsAreIgnored() {
    Problem task =
        Problem.parse(
            "; (old (\n" + Tasks.domain("(:predicates (p);)))\n)") + "; )",
            Tasks.problem("(:init (p)) (:goal (p))"));
    assertThat(startsAtGoal(task)).isTrue();
  }

  @Test
  void objectsOfSubtypesAndConstantsAreAccepted() {
    Problem task =
        task(
            """
            (:types van - car car - vehicle) (:constants bus - vehicle)
            (:predicates (parked ?v - vehicle))
            (:action leave :parameters (?v - vehicle) :precondition (parked ?v)
              :effect (not (parked ?v)))
            """,
            "(:objects v - van 7 - car) (:init (parked v) (parked bus) (parked 7)) (:goal (and))");
    assertThat(possible(task)).containsExactlyInAnyOrder("leave(v)", "leave(bus)", "leave(7)");
    assertThat(after(task, "leave(7)")).containsExactlyInAnyOrder("parked(v)", "parked(bus)");
    assertThat(task.warnings()).isEmpty();
  }

  @Test
  void aPredicateUsedOutsideItsTypeIsWidenedWithAWarning() {
    Problem task =
        task(
            "(:types a b) (:predicates (p ?x - a)) (:action set :parameters (?x - b) :effect (p ?x))",
            "(:objects x - a y - b) (:goal (p x))");
    assertThat(after(task, "set(y)")).containsExactly("p(y)");
    assertThat(task.warnings())
        .extracting(Diagnostic::message)
        .containsExactly("'?x' has type b, but 'p' is declared with a there");
  }

  @Test
  void costsAddUpFromFunctionsAndNumbersAndAreOtherwiseZero() {
    Simulator simulator = Simulator.of(task(TOLLS, ROADS));
    assertThat(simulator.cost(Atom.parse("drive(x,y)"))).isEqualTo(8);
    assertThat(simulator.cost(Atom.parse("drive(y,z)"))).isEqualTo(3);
    assertThat(simulator.cost(Atom.parse("idle"))).isZero();
  }

  @Test
  void anActionWhoseCostHasNoValueCannotBeTaken() {
    assertThat(possible(task(TOLLS, ROADS))).containsExactlyInAnyOrder("drive(x,y)", "idle");
  }

  @Test
  void withoutCostsEveryActionCostsOne() {
    Problem task = task(HOP, "(:objects a b) (:init (at a)) (:goal (at b))");
    assertThat(Simulator.of(task).cost(Atom.parse("hop(a,b)"))).isEqualTo(1);
  }

  @Test
  void oneFileMayHoldBothDefinitions() {
    Problem task =
        Problem.parse(
            Tasks.problem("(:objects é) (:init (at É)) (:goal (at é))") + Tasks.domain(HOP));
    assertThat(names(task.initialState().trueFluents())).containsExactly("at(é)");
    assertThat(task.defaultSteps()).isEqualTo(Steps.EXISTS);
  }

  @Test
  void aDomainAloneReadsWithNoGoal() {
    assertThat(Problem.parse(Tasks.domain(HOP)).hasGoal()).isFalse();
  }
}
