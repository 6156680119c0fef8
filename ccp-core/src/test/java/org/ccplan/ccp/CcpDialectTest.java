package org.ccplan.ccp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ccplan.ccp.Solved.ccp;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** The semantics of chapters 3 and 7 of the thesis, and lparse's spelling. */
class CcpDialectTest {
  @Test
  void choicesGuardedByEachOtherMayBothStayFalse() {
    assertThat(ccp("{tea} :- 1 {not coffee}. {coffee} :- 1 {not tea}. milk :- 1 {coffee}."))
        .containsExactly("", "coffee milk", "tea");
  }

  @Test
  void aConditionNeedsSupportLikeAPositiveLiteral() {
    assertThat(ccp("lit :- 1 {not broken : lit}.")).containsExactly("");
  }

  @Test
  void aConditionNeedNotBeADomainPredicate() {
    assertThat(ccp("{open}. quiet :- not 1 {wind : open}. wind."))
        .containsExactly("open wind", "quiet wind");
  }

  @Test
  void conditionalLiteralsAreCountedWithTheirConditions() {
    assertThat(
            ccp(
                "x. y. z. two :- 2 {x : y, x : z}. twice :- 2 {x : y, x : y}. hide. show two, twice."))
        .containsExactly("two");
    assertThat(ccp("x. n(1..3). three :- 3 {x : n(N)} 3. hide. show three."))
        .containsExactly("three");
  }

  @Test
  void aNegatedLowerBoundLetsAnAtomJustifyItself() {
    assertThat(ccp("on :- not 1 {not on}.")).containsExactly("", "on");
  }

  @Test
  void aNegatedUpperBoundIsAPositiveLowerBound() {
    assertThat(ccp("on :- not 0 {on} 0.")).containsExactly("");
    assertThat(ccp("{p(1..3)}. odd :- not 1 {p(1..3)} 2. :- not odd. hide odd."))
        .containsExactly("", "p(1) p(2) p(3)");
  }

  @Test
  void aHeadWithBoundsIsAChoiceAndAConstraint() {
    assertThat(ccp("seat(1..3). 1 {S.take(S) : seat(S) : S > 1} 1. hide seat(S)."))
        .containsExactly("take(2)", "take(3)");
  }

  @Test
  void aDeclaredLocalVariableHidesAGlobalOne() {
    assertThat(
            ccp(
                "n(1..2). e(1,1;2). all(X) :- n(X), 2 {X.n(X) : n(X)}. both :- 2 {{X,Y}.n(Y) : e(X,Y)}. hide n(X), e(X,Y)."))
        .containsExactly("all(1) all(2) both");
  }

  @Test
  void aConditionalLiteralInABodyIsUniversal() {
    assertThat(ccp("n(3;8;5). top(X) :- {Y}.le(Y,X) : n(Y), n(X). hide n(_)."))
        .containsExactly("top(8)");
    assertThat(ccp("n(1). p(1) :- p(X) : n(X).")).containsExactly("n(1)");
  }

  @Test
  void aRangeGivesRulesInAHeadElementsInASetAndAConjunctionInABody() {
    assertThat(
            ccp(
                "g(1..2,1..2). a(1;3). two :- 2 {a(1..3)}. all :- a(1..3). ends :- a(1;3). hide a(X)."))
        .containsExactly("ends g(1,1) g(1,2) g(2,1) g(2,2) two");
  }

  @Test
  void aPoolInABodyBindsAllItsVariables() {
    assertThat(ccp("n(1..2). pair(X,Y) :- n(X;Y), X < Y. hide n(X).")).containsExactly("pair(1,2)");
  }

  @Test
  void theStandardFunctionsAreInterpretedAndOthersAreNot() {
    assertThat(
            ccp(
                "v(plus(1,2), minus(1,2), times(2,3), div(7,2), mod(7,2), 7 mod 4, pow(2,5), abs(-4), f(1+1))."))
        .containsExactly("v(3,-1,6,3,1,3,32,4,f(2))");
  }

  @Test
  void termsOtherThanNumbersAreComparedByTheirSpelling() {
    assertThat(ccp("a :- aa < ab. b :- f(z) < g. c :- 9 < 10. d :- g < f(z)."))
        .containsExactly("a b c");
  }

  @Test
  void aProgramMayDefineAComparisonPredicateItself() {
    assertThat(ccp("lt(2,1). own :- lt(2,1). builtin :- gt(2,1). hide lt(X,Y)."))
        .containsExactly("builtin own");
  }

  @Test
  void normIsTheSizeOfADomainPredicate() {
    assertThat(ccp("n(4;6;9). size(norm(n)). index(1..norm(n/1)). hide n(X)."))
        .containsExactly("index(1) index(2) index(3) size(3)");
    assertThatThrownBy(() -> ccp("{n(1)}. size(norm(n))."))
        .hasMessageContaining("1:14: norm needs a domain predicate");
  }

  @Test
  void weightAtomsTakeVariablesInWeightsAndBounds() {
    assertThat(
            ccp(
                """
            box(a,4,5). box(b,3,3). box(c,3,3). room(6). aim(6).
            {{B,W,V}.pack(B) : box(B,W,V)}.
            :- R+1 [{B,W,V}.pack(B) : box(B,W,V) = W], room(R).
            :- [pack(B) = V : box(B,W,V)] A-1, aim(A).
            hide. show pack(B)."""))
        .containsExactly("pack(b) pack(c)");
    assertThat(ccp("3 [a = 2, b, c = 3] 3.")).containsExactly("a b", "c");
  }

  @Test
  void aWeightOfZeroSupportsNothing() {
    assertThat(ccp("x :- 1 [y = 0]. y :- 1 [x = 0].")).containsExactly("");
  }

  @Test
  void strongNegationNeedsAProofAndAContradictionHasNoModel() {
    assertThat(ccp("{looked}. -car :- looked. walk :- -car."))
        .containsExactly("", "-car looked walk");
    assertThat(ccp("car. -car.")).isEmpty();
  }

  @Test
  void aDomainDeclarationRestrictsItsVariableEverywhere() {
    assertThat(
            ccp(
                "even(X) :- X mod 2 == 0. #domain n(X;Y). n(1..4). sum(X,Y) :- X+Y == 7. hide n(Z)."))
        .containsExactly("even(2) even(4) sum(3,4) sum(4,3)");
  }

  @Test
  void showOnlyTakesBackAHide() {
    assertThat(ccp("a. b. c. show a.")).containsExactly("a b c");
    assertThat(ccp("a. b. c. hide a, b. #show a.")).containsExactly("a c");
  }

  @Test
  void computeFiltersModelsAndSaysHowMany() {
    Answer answer =
        Engine.builder()
            .build()
            .solve(Program.parse(Dialect.CCP, "{a, b, c}. compute all {a, not b}."));
    assertThat(answer.models()).map(Model::text).containsExactlyInAnyOrder("a", "a c");
  }

  @Test
  void aLaterObjectiveCountsFirst() {
    assertThat(ccp("1 {a, b} 1. minimize {a}. maximize [a = 2, b = 1].")).containsExactly("a");
    assertThat(ccp("n(1..3). 2 {p(X) : n(X)}. minimize [p(X) : n(X) = X]. hide n(X)."))
        .containsExactly("p(1) p(2)");
  }

  @Test
  void theBodiesOfWeakConstraintsAndShownTermsAreCcpBodies() {
    assertThat(ccp("1 {a, b} 1. :~ 2 [a = 2, b]. [1] #show heavy : 3 [b = 3]."))
        .containsExactly("b heavy");
  }

  @Test
  void aConstantIsSetFromOutside() {
    assertThat(
            Solved.models(
                Program.reader()
                    .dialect(Dialect.CCP)
                    .constant("k", "2")
                    .parse("const k = 9. n(1..k).")))
        .containsExactly("n(1) n(2)");
  }

  /** The truth is Definition 3.5.1 after the transformations of chapter 7, by brute force. */
  @Test
  void randomGroundProgramsHaveTheStableModelsOfTheDefinition() {
    for (int seed = 0; seed < 400; seed++) {
      ThesisProgram program = new ThesisProgram(new Random(seed * 7919L));
      assertThat(ccp(program.text())).as(program.text()).isEqualTo(program.stableModels());
    }
  }
}
