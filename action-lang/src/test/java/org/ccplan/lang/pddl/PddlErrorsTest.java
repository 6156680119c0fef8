package org.ccplan.lang.pddl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ccplan.lang.pddl.Tasks.errors;

import java.util.List;
import org.ccplan.lang.Diagnostic;
import org.ccplan.lang.LimitException;
import org.ccplan.lang.Problem;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PddlErrorsTest {
  private static final String PREDICATES = "(:predicates (p) (q) (on ?x ?y)) (:functions (f))\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          (:durative-action a :duration (= ?duration 1))   | 1  | durative actions are not
          (:action a :precondition (> (f) 1))              | 26 | numeric fluents are not
          (:action a :precondition (= (f) 1))              | 26 | numeric fluents are not
          (:action a :effect (increase (f) 1))             | 20 | numeric fluents are not
          (:action a :effect (assign (f) 1))               | 20 | numeric fluents are not
          (:action a :precondition (preference x (p)))     | 26 | preferences are not
          (:constraints (always (p)))                      | 1  | trajectory constraints
          (:functions (g) - object)                        | 13 | object fluents are not
          (:action a :effect (oneof (p) (q)))              | 20 | nondeterministic effects
          (:action a :effect (when (p) (increase (total-cost) 1))) | 30 | costs inside when
          (:action a :effect (increase (total-cost) 1.5))  | 43 | a cost must be a whole number
          (:action a :effect (increase (total-cost) -1))   | 43 | a cost must be a whole number
          (:action a :effect (increase (total-cost) 99999999999999999999)) | 43 | a cost must be
          (:action a :effect (or (p) (q)))                 | 20 | expected an effect
          (:action a :effect (r))                          | 21 | unknown predicate 'r'
          (:action a :effect (on ?x))                      | 20 | 'on' takes 2 arguments, not 1
          (:action a :parameters (?y) :effect (on ?x ?y))  | 41 | unknown variable '?x'
          (:action a :parameters (?y) :effect (on b ?y))   | 41 | unknown object 'b'
          (:action a :parameters (?x - blok))              | 30 | unknown type 'blok'
          (:action a :parameters (?x ?x))                  | 28 | '?x' is declared twice
          (:action a :parameters (?x -))                   | 28 | a type is missing
          (:action a :efect (p))                           | 12 | expected :parameters
          (:action a :effect (p) :effect (q))              | 24 | :effect is given twice
          (:action a) (:action A)                          | 22 | the action 'a' is defined twice
          (:constants a,b)                                 | 13 | expected the name of an object
          (:predicate (r))                                 | 1  | a domain has no section
          (:predicates (p ?x))                             | 14 | the predicate 'p' is declared twice
          (:derived (p) (q)) (:action a :effect (p))       | 39 | the derived predicate 'p' cannot
          (:derived (p) (not (q))) (:derived (q) (p))      | 1  | the derived predicate 'p' is on a cycle
          (:derived (p) (imply (p) (q)))                   | 1  | the derived predicate 'p' is on a cycle
          (:action a :effect (and (p)) (:action b)         | 1  | this parenthesis is never closed
          """)
  void aFaultInTheDomainIsNamedAtItsPlace(String section, int column, String message) {
    assertOneError(errors(PREDICATES + section, "(:goal (p))"), 3, column, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (:goal (preference g (p)))                   | 8  | preferences are not
          (:goal (p)) (:init (at 10 (p)))              | 20 | timed initial literals are not
          (:goal (p)) (:metric maximize (total-cost))  | 13 | metrics other than
          (:goal (p)) (:init (p) (not (p)))            | 24 | (not (p)) contradicts
          (:goal (p)) (:init (= (f) 1) (= (f) 2))      | 30 | (f) has two values
          (:goal (p) (q))                              | 1  | expected one condition
          (:goal p)                                    | 8  | expected a predicate
          (:goal (p)))                                 | 13 | this parenthesis closes nothing
          """)
  void aFaultInTheProblemIsNamedAtItsPlace(String sections, int column, String message) {
    assertOneError(errors(PREDICATES, sections), 2, column, message);
  }

  private static void assertOneError(List<Diagnostic> errors, int line, int column, String start) {
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0).message()).startsWith(start);
    assertThat(errors.get(0).location().line()).isEqualTo(line);
    assertThat(errors.get(0).location().column()).isEqualTo(column);
  }

  @Test
  void allErrorsOfBothFilesComeInOneRun() {
    assertThat(
            errors(
                "(:predicates (clear ?x)) (:action a :precondition (claer b) :effect (clear))",
                "(:objects table) (:init (clear tabel))"))
        .extracting(Diagnostic::remedy)
        .containsExactly(
            "Did you mean 'clear'?",
            "It is declared as (clear ?x).",
            "Add (:goal CONDITION).",
            "Did you mean 'table'?");
  }

  @Test
  void aProblemNeedsExactlyOneDomain() {
    String problem = Tasks.problem("(:goal (and))");
    assertThatThrownBy(() -> Problem.parse(problem)).hasMessageContaining("domain is missing");
    assertThatThrownBy(() -> Problem.parse(problem, Tasks.domain(""), Tasks.domain("")))
        .hasMessageContaining("a second domain");
  }

  @Test
  void deepNestingIsALimitThatCanBeRaised() {
    String goal = "(:goal " + "(not ".repeat(300) + "(and)" + ")".repeat(301);
    assertThatThrownBy(() -> read("", goal, ReadOptions.defaults()))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("nesting");
    ReadOptions deeper = ReadOptions.defaults().withLimit(ReadOptions.Limit.NESTING, 400);
    assertThat(Tasks.startsAtGoal(read("", goal, deeper))).isTrue();
  }

  @Test
  void theConditionsThatDeletesGetCountTowardsTheSizeLimit() {
    String domain =
        "(:predicates (p ?x)) (:action a :parameters (?x ?y) :effect (and "
            + "(p ?x) (not (p ?y)) ".repeat(100)
            + "))";
    ReadOptions small = ReadOptions.defaults().withLimit(ReadOptions.Limit.PDDL_EXPRESSIONS, 5000);
    assertThatThrownBy(() -> read(domain, "(:objects a b) (:goal (p a))", small))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("pddl-expressions");
  }

  @Test
  void aStopConditionEndsTheReading() {
    assertThatThrownBy(() -> read("", "(:goal (and))", ReadOptions.defaults().withStop(() -> true)))
        .isInstanceOf(LimitException.class);
  }

  private static Problem read(String domain, String problem, ReadOptions options) {
    return Problem.load(
        List.of(Source.of("d", Tasks.domain(domain)), Source.of("t", Tasks.problem(problem))),
        options);
  }
}
