package org.ccplan.ccp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ccplan.ccp.Solved.asp;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.ccplan.ccp.input.Diagnostic;
import org.junit.jupiter.api.Test;

/** Each construct of the dialect {@code asp}, and the inputs that broke other solvers. */
class AspDialectTest {
  @Test
  void arithmeticTruncatesAndBindsAsInClingo() {
    assertThat(
            asp("p(-7/2, -7\\2, 2**3**2, -2**2, 2** -1, |3-5|, ~3, 6&3, 6?3, 6^3, 1+2*3, 0x1F)."))
        .containsExactly("p(-3,-1,512,4,0,2,-4,2,7,5,7,31)");
  }

  @Test
  void integersKeepAll32Bits() {
    assertThat(
            asp(
                "p(-2147483648;2147483647;1073741823+1). q(X-1) :- p(X), X > 1073741823. #show q/1."))
        .containsExactly("q(1073741823) q(2147483646)");
  }

  @Test
  void termsAreOrderedByKindThenSignArityAndName() {
    assertThat(
            asp(
                "t(#sup;-f(1);f(1,1);g(1);\"s\";-a;b;7;#inf). #show. #show (N,X) : t(X), N = #count { Y : t(Y), Y < X }."))
        .containsExactly(
            "(0,#inf) (1,7) (2,b) (3,-a) (4,\"s\") (5,g(1)) (6,f(1,1)) (7,-f(1)) (8,#sup)");
  }

  @Test
  void aLinearTermIsSolvedForItsVariable() {
    assertThat(asp("p(1..7;a). q(X) :- p(3*X+1). r(X) :- p(-X), X < -6. #show q/1. #show r/1."))
        .containsExactly("q(0) q(1) q(2) r(-7)");
  }

  @Test
  void compoundTermsTuplesAndStringsAreMatched() {
    assertThat(
            asp(
                "p(f(1,(a,\"x\\\"y\"));f(2,b);g(1,(c,d));-f(1,(e,e))). k(1). #show. #show Z : k(X), p(f(X,(_,Z)))."))
        .containsExactly("\"x\\\"y\"");
  }

  @Test
  void aPoolStandsForWholeArgumentLists() {
    assertThat(asp("p(1,2;3). q((a;b),1..2)."))
        .containsExactly("p(3) p(1,2) q(a,1) q(a,2) q(b,1) q(b,2)");
  }

  @Test
  void aggregatesCountEachTupleOnce() {
    assertThat(
            asp(
                "w(a,2;b,2;c,-3). #show. #show (S,T,P,L,H) : S = #sum { W : w(_,W) }, T = #sum { W,K : w(K,W) },"
                    + " P = #sum+ { W,K : w(K,W) }, L = #min { W : w(_,W) }, H = #max { K : w(K,_) }."))
        .containsExactly("(-1,1,4,-3,c)");
  }

  @Test
  void theExtremesOfNothingAreTheBoundsOfTheOrder() {
    assertThat(asp("p(L,H) :- L = #min { }, H = #max { }.")).containsExactly("p(#sup,#inf)");
  }

  @Test
  void anAssignmentTakesEachPossibleValue() {
    assertThat(asp("{a;b}. s(S) :- S = #sum { 2 : a; -5 : b }."))
        .containsExactly("a b s(-3)", "a s(2)", "b s(-5)", "s(0)");
  }

  @Test
  void aRecursiveSumIsFounded() {
    assertThat(
            asp(
                """
            owns(a,b,60). owns(a,c,30). owns(b,c,30). owns(d,e,40). owns(e,e,20). firm(a;b;c;d;e).
            rules(X,Y) :- firm(X), firm(Y), #sum { S : owns(X,Y,S); S,Z : rules(X,Z), owns(Z,Y,S) } > 50.
            #show rules/2."""))
        .containsExactly("rules(a,b) rules(a,c)");
  }

  @Test
  void aRecursiveCountStopsWhereItsBoundFails() {
    assertThat(asp("n(0). ok(0..2). n(X+1) :- n(X), #count { 1 : n(X), ok(X) } > 0. #show n/1."))
        .containsExactly("n(0) n(1) n(2) n(3)");
  }

  @Test
  void nonConvexAggregatesInLoopsHaveFerrarisModels() {
    assertThat(asp("a :- #count { 1 : a; 2 : b } != 1. a :- b. b :- a.")).containsExactly("a b");
    assertThat(asp("a :- #sum { 1 : a; -1 : b } >= 0. b :- a. a :- b.")).containsExactly("a b");
    assertThat(asp("a :- #sum { 2 : a; -1 : a } > 0.")).containsExactly("");
  }

  @Test
  void aConditionalLiteralSupportsPositively() {
    assertThat(asp("t(1..4). pre(1,2;2,1;3,4). done(X) :- t(X), done(Y) : pre(Y,X). #show done/1."))
        .containsExactly("done(3) done(4)");
  }

  @Test
  void aConditionalLiteralWithoutAValueIsFalse() {
    assertThat(asp("p(1). a :- p(1..2) : p(1). b :- not p(1/0) : p(1).")).containsExactly("a p(1)");
  }

  @Test
  void disjunctionIsMinimalAlsoWithHeadCyclesAndConditions() {
    assertThat(asp("a | b. a :- b. b :- a.")).containsExactly("a b");
    assertThat(asp("{c}. a : c ; b.")).containsExactly("a c", "b", "b c");
    assertThat(asp("a : a ; a.")).isEmpty();
    assertThat(asp("q(1). q(2) : q(Z) ; q(2).")).containsExactly("q(1) q(2)");
  }

  @Test
  void doubleNegationNeedsNoSupport() {
    assertThat(asp("a :- not not a.")).containsExactly("", "a");
  }

  @Test
  void anAtomExcludesItsStrongNegation() {
    assertThat(asp("{p(1); -p(1)}.")).containsExactly("", "-p(1)", "p(1)");
  }

  @Test
  void aTermThatIsAlsoAShownAtomAppearsOnce() {
    assertThat(asp("{a;b}. #show a/0. #show a : b.")).containsExactly("", "a", "a", "a");
  }

  @Test
  void aConstantFromOutsideWinsAndLeavesPredicatesAlone() {
    String text = "#const n = m+1. #const m = 1. n. p(n).";
    assertThat(asp(text)).containsExactly("n p(2)");
    assertThat(Solved.models(Program.parse(text).withConstant("m", 6))).containsExactly("n p(7)");
  }

  @Test
  void aQueryGivesTheInstancesThatHoldInEveryModel() {
    Answer answer = Engine.builder().build().solve(Program.parse("p(1). p(2) | p(3). q. p(_)?"));
    assertThat(answer.models()).map(Model::atoms).containsExactly(List.of("p(1)"));
  }

  @Test
  void divisionByZeroDropsTheInstanceWithAWarning() {
    List<Diagnostic> warnings = new ArrayList<>();
    Answer answer =
        Engine.builder()
            .warnings(warnings::add)
            .build()
            .solve(
                Program.parse("n(0;2).\nq(4/X) :- n(X).\nr(5\\X) :- n(X).\n#show q/1. #show r/1."));
    assertThat(answer.models().get(0).atoms()).containsExactly("q(2)", "r(1)");
    assertThat(warnings).map(Diagnostic::line).containsExactlyInAnyOrder(2, 3);
  }

  @Test
  void comparisonsThatContradictEachOtherHaveNoInstances() {
    assertThat(
            asp(
                "n(1..3). p(X) :- n(X), X > 2, X < 2. q(X,Y) :- 0 < X, X < Y, Y < X, Y < 9. #show p/1. #show q/2."))
        .containsExactly("");
  }

  @Test
  void integerBoundsBindAVariable() {
    assertThat(asp("p(X,Y) :- 0 < X, X < Y, Y <= 3.")).containsExactly("p(1,2) p(1,3) p(2,3)");
  }

  @Test
  void anAnonymousVariableUnderNegationIsProjectedAway() {
    assertThat(
            asp(
                "n(1..3). p(1,a). p(2,f(b)). q(X) :- n(X), not p(X,_). r(X) :- n(X), not p(X,f(_)). #show q/1. #show r/1."))
        .containsExactly("q(3) r(1) r(3)");
  }

  @Test
  void aNegatedEqualityOnACountGivesModelsOnBothSides() {
    assertThat(asp("{p(1..3)}. ok :- not 2 = #count { X : p(X) }. :- not ok. #show p/1."))
        .containsExactly("", "p(1)", "p(1) p(2) p(3)", "p(2)", "p(3)");
  }

  @Test
  void negativeWeightsOverSeveralPrioritiesGiveTheLexicographicOptimum() {
    Answer answer =
        Engine.builder()
            .build()
            .solve(
                Program.parse(
                    "{a;b;c}. :- a, b. :~ a. [-1@2] :~ b. [-9@1] #maximize { 3@1 : c }. :~ c. [5@0] :~ . [2@0]"));
    assertThat(answer.status()).isEqualTo(Status.OPTIMUM);
    assertThat(answer.costs()).containsExactly(-1L, -3L, 7L);
    assertThat(answer.last().orElseThrow().atoms()).containsExactly("a", "c");
  }

  @Test
  void rulesAddedAfterASolveGiveTheSameModelsAsAllAtOnce() {
    Program first = Program.parse("{a}. b :- c.");
    assertThat(Solved.models(first)).containsExactly("", "a");
    assertThat(Solved.models(first.with("c :- a. c :- b."))).containsExactly("", "a b c");
  }

  @Test
  void aBodyOfThousandsOfLiteralsNeedsNoDeepStack() {
    StringJoiner body = new StringJoiner(", ");
    for (int i = 1; i <= 8000; i++) {
      body.add("p(" + i + ")");
    }
    assertThat(asp("p(1..8000). all :- " + body + ". #show all/0.")).containsExactly("all");
  }
}
