package org.ccplan.ccp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The strata and the restriction check of chapter 4 of the thesis. */
class AnalysisTest {
  private static Analysis check(String text) {
    return Program.parse(Dialect.CCP, text).check();
  }

  private static List<String> strata(Analysis analysis) {
    return analysis.text().lines().filter(line -> line.startsWith("stratum")).toList();
  }

  @Test
  void whatDependsOnAChoiceIsOnTheOmegaStratum() {
    Analysis tour =
        check(
            """
            town(a;b). home(a). road(a,b).
            road(B,A) :- road(A,B), town(A), town(B).
            {drive(A,B)} :- road(A,B).
            :- 2 {B.drive(A,B) : road(A,B)}, town(A).
            seen(B) :- 1 {seen(A), home(A)}, drive(A,B), road(A,B).
            :- town(A), not seen(A).""");
    assertThat(strata(tour))
        .containsExactly(
            "stratum 0: home/1, town/1", "stratum 1: road/2", "stratum omega: drive/2, seen/1");
    assertThat(tour.isOmegaRestricted()).isTrue();
  }

  @Test
  void positiveRecursionAndStratifiedNegationStayFinite() {
    Analysis analysis =
        check(
            """
            slot(0..5). day(0).
            night(T+1) :- day(T), slot(T).
            day(T+1) :- night(T), slot(T).
            free(T) :- slot(T), not day(T).""");
    assertThat(strata(analysis))
        .containsExactly("stratum 0: slot/1", "stratum 1: day/1, night/1", "stratum 2: free/1");
    assertThat(analysis.isOmegaRestricted()).isTrue();
  }

  @Test
  void aCycleThroughNegationIsOnTheOmegaStratum() {
    assertThat(strata(check("x :- not y. y :- not x. z :- x.")))
        .containsExactly("stratum omega: x/0, y/0, z/0");
  }

  @Test
  void aLiteralIsAboveItsCondition() {
    assertThat(strata(check("n(1). m(1). :- 2 {m(X) : n(X)}.")))
        .containsExactly("stratum 0: n/1", "stratum 1: m/1");
  }

  @Test
  void aVariableBoundOnlyOnItsOwnStratumIsNamed() {
    assertThat(check("word(e).\nword(s(W)) :- word(W).").unrestricted())
        .singleElement()
        .asString()
        .startsWith("<text>:2:8: the variable W is not restricted");
  }

  @Test
  void aConditionThatIsNoDomainPredicateIsNamed() {
    assertThat(check("{c(1)}. ok :- 1 {X.d(X) : c(X)}. d(1).").text())
        .contains(
            "the variable X is not restricted", "the condition c/1 is not a domain predicate");
  }

  @Test
  void aSafeProgramThatIsNotRestrictedStillRuns() {
    Program program = Program.parse(Dialect.CCP, "e(1,2). e(2,3). e(X,Z) :- e(X,Y), e(Y,Z).");
    assertThat(program.check().isOmegaRestricted()).isFalse();
    assertThat(Solved.models(program)).containsExactly("e(1,2) e(1,3) e(2,3)");
  }
}
