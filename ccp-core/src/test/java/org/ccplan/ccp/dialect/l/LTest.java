package org.ccplan.ccp.dialect.l;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ccplan.ccp.dialect.reading.Trial.L;

import java.util.Map;
import org.ccplan.ccp.dialect.reading.Trial;
import org.ccplan.ccp.input.Limits;
import org.ccplan.ccp.input.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          k = 2. m = k * -(3) + 1. j = m. p(j, f(k)).                       => p(-5,f(2))
          p(-7 / 2, -7 % 2, 7 % -2, 10 - 3 - 2).                            => p(-3,-1,1,5)
          type t = {1..3} / {2} + {a}. p(t X). /* a comment */              => p(1) p(3) p(a)
          t = {1,2}. u = (f(X,Y) where X in t, Y in t) * {f(1,2), g}. p(u Z). => p(f(1,2))
          t = {1,2}. u = (X + 1) * 2 where X in t. v = u. p(v X).           => p(4) p(6)
          p(t X + 1) if (X + 1) * 2 > 4 and (q or not r). t = {1,2}.        => p(3)
          t = {a,b,1}. p(t X) if X < b. q(t X) if not X < b.                => p(a) q(1) q(b)
          t = {1,2}. p(1). a if not p(some t). b if not p(every t).         => a p(1)
          t = {1,2}. p(1). q(2). a if p(every t X) or q(X). b if p(every t) or q(every t). => a p(1) q(2)
          t = {}. a if b and p(every t). c if not p(some t).                => a
          t = {1..3}. p(t X) if X = 1 or p(X - 1). a if p(every t).         => a p(1) p(2) p(3)
          a or b. a if b. c if not (not c).                                 => a
          some. every if some. maybe if every. type(const).                 => every maybe some type(const)
          """)
  void hasTheOneModel(String program, String model) {
    assertThat(L.models(program)).containsExactly(model);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          maybe p(t X). 1 <= |{p(t X)}| <= 2.                  => 6
          maybe p(t X). 1 {p(t X)} 2.                          => 6
          maybe p(t X). |{p(t X)}| <= 1.                       => 4
          1 <= |{p(t X)}| <= 2.                                => 0
          maybe p(t X, t Y). 1 <= |{p(t X, t Y)}| <= 1 if Y > 0. => 27
          maybe p if p.                                        => 2
          p(t X) or q(X).                                      => 8
          """)
  void countsModels(String rules, int models) {
    assertThat(L.models("t = {1..3}. " + rules)).hasSize(models).doesNotHaveDuplicates();
  }

  @Test
  void alternativesDoNotMultiplyTheirQuantifiedTypes() {
    String text = "t = {1..100}. p(7). a if q(some t) or r(every t) or s(some t) or p(some t).";
    assertThat(
            Trial.models(L.read(Source.of("wide", text), Limits.defaults().withGroundSize(5000))))
        .containsExactly("a p(7)");
  }

  @Test
  void someIsChosenOnceForAllOfEvery() {
    String facts = "t = {1,2}. p(1). p(2). q(1). ";
    String rule = "a if (p(some t X) and X = 1 and q(every t Y)) or (X = 2 and not q(Y)).";
    assertThat(L.models(facts + rule)).containsExactly("p(1) p(2) q(1)");
  }

  @Test
  void aConstantFromOutsideWins() {
    assertThat(Trial.models(L.read(Map.of("n", "2"), "n = 9. m = n + 1. t = {n..m}. p(t X).")))
        .containsExactly("p(2) p(3)");
  }

  @Test
  void aMissingPeriodAfterATypeIsAWarning() {
    String program = "t = {1}\np(t X).";
    assertThat(L.models(program)).containsExactly("p(1)");
    assertThat(L.read(program).warnings().toString()).contains("should end with '.'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          k = 1. k = 2.                   => 2:8: the constant k is declared twice
          k = m + 1. m = 1.               => 2:5: an integer is needed here, but m is not
          t = {3}.                        => 2:1: the type t is declared twice
          u = t + v. v = {1}.             => 2:9: there is no type named v
          u = f(X,Y) where X in t.        => 2:9: Y has no type
          u = {X}.                        => 2:6: a set lists values
          p(X) if q(t X).                 => 2:3: the first occurrence of X needs a type
          p(t X) if q(some t X).          => 2:18: X has been introduced already
          p(u X).                         => 2:3: there is no type named u
          p(t X) if q(X + k).             => 2:17: an integer is needed here, but k is not
          p if q(t X).                    => 2:10: X is not in the head
          p if q(every t X, some t Y).    => 2:6: one atom cannot have both
          p if q(every t X), r(some t Y), s(X,Y). => 2:33: one atom cannot have both
          p(every t).                     => 2:3: a quantified term can stand only in a body
          1 <= |{p(t X)}| <= X.           => 2:12: an integer is needed here, but X
          k = 1 / 0.                      => 2:1: this divides by zero
          k = 65536 * 65536.              => 2:1: the value 4294967296 does not fit
          p. /* open                      => 2:4: this comment never ends
          """)
  void saysWhereAndWhatIsWrong(String statements, String error) {
    assertThat(L.errors("t = {1,2}.\n" + statements)).singleElement().asString().startsWith(error);
  }
}
