package org.ccplan.ccp.dialect.aspcore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ccplan.ccp.dialect.reading.Trial.ASPCORE;

import java.util.Map;
import org.ccplan.ccp.dialect.reading.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AspCoreTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          a v b. c | d. :- a. :- d. e ; e.                  => b c e
          v v v. div :- v.                                  => div v
          ~a <- not b(). c :- -a, ~a. d :- .                => -a c d
          Edge(1). "two words"(X) :- Edge(X). Up :- Edge(_). => "two words"(1) Edge(1) Up
          p("a\\b %"). q(_x) :- p(_x).                      => p("a\\b %") q("a\\b %")
          p(F(1,"g"(a))). q(X) :- p(F(_,X)).                => p(F(1,"g"(a))) q("g"(a))
          a :- 1 == 1, 1 <> 2, 1 != 2, 2 >= 1 + 1.          => a
          p(X,Y) :- X = -7 / 2, Y = 7 div -2.               => p(-4,-4)
          a :- 1 != x. b :- 1 < x. c :- x != "x". d :- x < y. e :- x != 1 + 1. => d
          a :- f(1) != f(2). b :- f(1) != 1.                => a
          """)
  void readsTheLexicalTableAndTheBuiltIns(String program, String model) {
    assertThat(ASPCORE.models(program)).containsExactly(model);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          e(1,a), #count{X,Y : e(X,Y)} = 2                 => true
          e(1,a), #count[X : e(X,_)] = 3                   => true
          e(1,a), #sum{X : e(X,Y)} = 3                     => true
          e(1,a), #sum[X : e(X,Y)] = 4                     => true
          2 {e(X,Y)} 2                             => true
          4 [X : e(X,Y)] 4                         => true
          e(L,_), L [X : e(X,Y)] 3                 => false
          e(_,M), M = #max{Y : e(_,Y)}, M > b      => true
          e(1,a), #sum[<2 : e(1,a)>, <2 : e(2,c)>, <5 : e(9,9)>] = 4 => true
          e(1,a), #sum{<2 : e(1,a)>, <2 : e(2,c)>} = 2     => true
          e(1,a), #sum{Y : e(X,Y)} = 0                     => false
          not #sum{Y : e(X,Y)} = 1                 => false
          e(1,a), #min{X : e(X,z)} > 0                     => false
          not #min{X : e(X,z)} < 0                 => false
          not 1 < #count{X : e(X,_)} < 2           => true
          """)
  void aggregatesLookAtTheFirstTerm(String body, boolean holds) {
    assertThat(ASPCORE.models("e(1,a). e(1,b). e(2,c). #show ok/0. ok :- " + body + "."))
        .containsExactly(holds ? "ok" : "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          p(X) :- not q(X).                  => 1:3: the variable X is unsafe
          p(X) :- q(Y), X = Y.               => 1:3: the variable X is unsafe
          p(X) :- q(Y), Y = X + 1.           => 1:3: the variable X is unsafe
          p :- q(X), not r(X,_).             => 1:20: the variable _ is unsafe
          p :- #count{X : X > 1} > 0.        => 1:13: the variable X is unsafe
          p :- #count{X,Y : q(X)} > 0.       => 1:15: the variable Y is unsafe
          p(N) :- N = #count{X : q(X,N)}.    => 1:3: the variable N is unsafe
          p(N) :- not N = #count{X : q(X)}.  => 1:3: the variable N is unsafe
          p(1) :- #count{X : q(X)} > 0. q(X) :- p(X). => 1:1: an aggregate of this rule is recursive: p -> q -> p
          p(1) v q(1) :- #count{X : q(X)} > 0. => 1:1: an aggregate of this rule is recursive: p -> q -> p
          p :- 1 < #count{X : q(X)} > 0.     => 1:10: two bounds must
          p :- #count{X : q(X)}.             => 1:6: this aggregate is compared with nothing
          p :- #avg{X : q(X)} > 1.           => 1:6: expected #count, #sum, #min or #max
          p :- q(X), not X < 1.              => 1:18: 'not' cannot stand before a comparison
          p(X+1) :- q(X).                    => 1:4: an argument cannot hold arithmetic
          p(3000000000).                     => 1:3: this integer does not fit
          p("open).                          => 1:3: this string does not end
          p(X) :- #int(X).                   => 1:9: #int needs a bound
          p? q?                              => 1:4: a program has one query at most
          p(X) :- max[q(*)](X).              => 1:9: max[...] is a template atom
          p :- q                             => 1:7: expected ',' or '.', but found the end
          """)
  void saysWhereAndWhatIsWrong(String program, String error) {
    assertThat(ASPCORE.errors(program)).singleElement().asString().startsWith(error);
  }

  @Test
  void warnsOfAPredicateWithTwoArities() {
    assertThat(ASPCORE.read("p(1).\np(1,2).").warnings().toString())
        .contains(":2:1: p has arity 2");
  }

  @Test
  void boundsEndTheGrowthOfIntegersAndTerms() {
    String counting = "n(0). n(Y) :- n(X), Y = X + 1.";
    assertThat(ASPCORE.models("#maxint = 2. " + counting)).containsExactly("n(0) n(1) n(2)");
    assertThat(Trial.models(ASPCORE.read(Map.of("maxint", "1"), "#maxint = 2. " + counting)))
        .containsExactly("n(0) n(1)");
    assertThat(ASPCORE.models("#maxdepth = 2. n(z). n(s(X)) :- n(X)."))
        .containsExactly("n(s(s(z))) n(s(z)) n(z)");
    assertThat(ASPCORE.models("#maxint = 1. n(X) :- #int(X).")).containsExactly("n(0) n(1)");
  }

  @Test
  void competitionOutputFollowsTheSpecification() {
    String encoding = "in(X) v out(X) :- node(X). :- out(1). seen(X) :- in(X). #show in/1.";
    assertThat(ASPCORE.competition(encoding, "node(1).")).isEqualTo("in(1).\nANSWER SET FOUND");
    assertThat(ASPCORE.competition(encoding, "out(1).")).isEqualTo("INCONSISTENT");
    String instance = "node(1). node(2). in(3). ";
    assertThat(ASPCORE.competition(encoding, instance + "seen(X)?")).isEqualTo("seen(1). seen(3).");
    assertThat(ASPCORE.competition(encoding, instance + "seen(1)?")).isEqualTo("seen(1).");
    assertThat(ASPCORE.competition(encoding, instance + "seen(2)?")).isEmpty();
    assertThat(ASPCORE.competition(encoding, "out(1). seen(2)?")).isEqualTo("INCONSISTENT");
    assertThat(ASPCORE.competition("e(1,1). e(1,2). e(X,X)?")).isEqualTo("e(1,1).");
  }

  @Test
  void argumentsOfOneKindNeedNoTestOfKind() {
    String rule = "a :- p(X), p(Y), X < Y, not #sum{Z : p(Z)} > X.";
    assertThat(ASPCORE.translation("p(1). p(2). " + rule)).doesNotContain("@kind");
    assertThat(ASPCORE.translation("p(1). p(b). " + rule)).contains("@kind");
  }
}
