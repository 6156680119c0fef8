package org.ccplan.ccp.dialect.dlpt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ccplan.ccp.dialect.reading.Trial.DLPT;

import org.ccplan.ccp.input.LimitReachedException;
import org.ccplan.ccp.input.Limits;
import org.ccplan.ccp.input.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DlptTest {
  private static final String THREE = "n(a). n(b). n(7). ";

  @Test
  void subsetAndPermutationGuessEachCandidateOnce() {
    assertThat(DLPT.models(THREE + "in(X) :- subset[n(*)](X).")).hasSize(8).doesNotHaveDuplicates();
    assertThat(DLPT.models(THREE + "at(X,I) :- permutation[n(*)](X,I). #show at/2."))
        .hasSize(6)
        .doesNotHaveDuplicates()
        .contains("at(7,2) at(a,3) at(b,1)");
  }

  @Test
  void atomsOfOneSignatureShareOneExpansion() {
    String program = THREE + "p(X) :- subset[n(*)](X). q(Y) :- subset[n(*)](Y). :- p(X), not q(X).";
    assertThat(DLPT.models(program)).hasSize(8);
    assertThat(DLPT.translation(program)).contains("subset").containsOnlyOnce("-subset'1(X)");
  }

  @Test
  void modelsThatDifferOnlyInHiddenAtomsAreOne() {
    assertThat(DLPT.models(THREE + "ok :- subset[n(*)](a). #show ok/0."))
        .containsExactlyInAnyOrder("", "ok");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          in(X) :- subset[n(*)](X). in(a).                => 4
          in(X) :- subset[n(*)](X), X != a.               => 2
          in(X) :- permutation[n(*)](X,_).                => 1
          e(a,a). e(a,b). in(X) :- permutation[e(X,*)](X,2). => 2
          in(X) :- subset[n(*)](X). a :- in(a). #show a/0. => 2
          """)
  void aGuessThatIsShownOnlyInPartGivesNoModelTwice(String rules, int models) {
    assertThat(DLPT.models(THREE + rules)).hasSize(models).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          out(S) :- sum[w($,*,*)](S).                                  => out(11)
          out(N) :- count[w($,*,$), >(*,*)](N).                        => out(3)
          out(N) :- count[w(z,*,$)](N).                                => out(0)
          out(G) :- count[w(G,*,$)](1).                                => out(y)
          out(G) :- union[w(G,*,$), w(G,$,*)](5).                      => out(y)
          v(z,1). out(G) :- union[w(G,*,$), v(G,*)](_).                => out(x) out(y) out(z)
          -v(4). out(X) :- max[-v(*)](X).                              => out(4)
          a. #maxint = 4. out(X) :- max[#int(*)](X).                      => out(4)
          out(N) :- N = #sum{M : max[w(G,$,*)](M)}.                    => out(8)
          a. #template max[p(1)](1). { max(0). } out(X) :- max[w($,$,*)](X). => out(0)
          a. #template k[p(1)](1) { w(1). k(X) :- w(X). } out(X) :- k[w(_,*,$)](X). => out(1)
          a. #template e[p(1),o(2)](1) { n(X) :- p(X), p(Y), o(Y,X). e(X) :- p(X), not n(X). } \
            out(X) :- e[w($,*,$), <(*,*)](X). out(X) :- e[w($,*,$), >(*,*)](X). => out(a) out(c)
          a. #template s[p(2)](1) { s(X) :- p(_,X). } \
            out(a). out(Y) :- s[r(*,*)](Y). r(X,b) :- out(X).          => out(a) out(b)
          """)
  void templatesComputeWhatTheySay(String rules, String model) {
    assertThat(DLPT.models("w(x,a,3). w(x,b,3). w(y,c,5). #show out/1. " + rules))
        .containsExactly(model);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          a :- nope[p(*)](1).                                  => 1:6: there is no template named nope
          a :- max[p(*,*)](1).                                 => 1:6: this does not fit the template max[p(1)](1)
          a :- max[p(*)](1,2).                                 => 1:6: this does not fit
          p(X) :- count[p(*)](X).                              => 1:9: an aggregate of this rule is recursive
          `#template t[p(1)](1) { u(X) :- p(X). }`             => 1:11: no rule of this template has t
          `#template t[p(1)](1) { t(X) :- p(X,X). }`           => 1:32: p has arity 2 here, but 1
          `#template t[p(1)](1) { t(Y) :- p(X). }`             => 1:26: the variable Y is unsafe
          `#template t[p(0),p(0)](0) { t. }`                   => 1:11: p stands twice
          `#template t[](0) { t. } #template t[](0) { t. }`    => 1:35: the template t is defined twice
          `#template t[](0) { t.`                              => 1:11: the template t never ends
          """)
  void saysWhereAndWhatIsWrong(String program, String error) {
    assertThat(DLPT.errors(program)).singleElement().asString().startsWith(error);
  }

  @Test
  void refusesRecursiveTemplatesWithTheCycle() {
    assertThat(
            DLPT.errors(
                """
                #template odd[p(1)](1) { odd(X) :- even[p(*)](X). }
                #template even[p(1)](1) { even(X) :- odd[p(*)](X). }
                """))
        .first()
        .asString()
        .startsWith("1:36: a template cannot be recursive: odd -> even -> odd");
  }

  @Test
  void warnsWhenATemplateReadsAPredicateOfTheProgram() {
    assertThat(DLPT.read("g(1). #template t[](1) { t(X) :- g(X). }").warnings().toString())
        .contains("g is local to this template");
  }

  @Test
  void anExponentialExpansionEndsAtTheLimit() {
    StringBuilder program = new StringBuilder("#template t0[p(1)](1) { t0(X) :- p(X). }\n");
    for (int i = 1; i <= 40; i++) {
      program.append(
          "#template NEW[p(1)](1) { q(X) :- OLD[p(*)](X). NEW(X) :- OLD[q(*)](X). }\n"
              .replace("NEW", "t" + i)
              .replace("OLD", "t" + (i - 1)));
    }
    Source source = Source.of("deep", program + "a(X) :- t40[b(*)](X).");
    assertThatThrownBy(() -> DLPT.read(source, Limits.defaults().withGroundSize(50_000)))
        .isInstanceOf(LimitReachedException.class)
        .hasMessageContaining("expands beyond");
  }
}
