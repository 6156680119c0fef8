package org.ccplan.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ccplan.lang.Worlds.errors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputErrorsTest {
  private static final String HEAD =
      """
      types: {box: [a, b], room: [hall], n: [1..3]}
      fluents: {in(box, room): inertial, lit: default false, size(box, n): fixed}
      actions: [go, push(box)]
      laws:
      """;

  @Test
  void anErrorShowsItsPlaceItsLineAndARemedy() {
    assertThatThrownBy(() -> Problem.parse(HEAD + "  - go causes lti\n"))
        .hasMessage(
            """
            <text>:5:15: unknown fluent 'lti'
                  - go causes lti
                              ^
              Did you mean 'lit'?""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          go causes in(a)                   | 13 'in' takes 2 arguments, not 1
          go causes in(c, hall)             | 16 unknown object 'c'
          go causes in(a, b)                | 19 'b' is not a member of the type 'room'
          lit if size(a, 4)                 | 18 '4' is not a member of the type 'n'
          og causes lit                     | 3 unknown action 'og'
          go cause lit                      | 6 expected 'causes', 'costs' or 'takes' after
          executeable go if lit             | 3 no law starts with 'executeable go'
          lit if in(X, X)                   | 13 variable X fits no object
          lit if size(a, N+1)               | 18 variable N has no type
          lit if in(B, R), R != lab         | 25 unknown object 'lab'
          lit if count B (in(B, hall)) > 1  | 10 'count' cannot be used in a static law
          go causes size(a, 1)              | 13 'size' is fixed
          size(a, 1) if lit                 | 17 'lit' can change
          go costs 2 if running(go)         | 17 'running' can change
          go costs -1                       | 12 a cost cannot be -1
          go takes 0                        | 12 a duration cannot be 0
          push(B) costs N if size(B, M), N = M - 2 where N in n & none | 59 unknown type 'none'
          lit if size(a, 99999999999)       | 18 this integer is too large
          lit if size(a, b + 1)             | 20 arithmetic on the name 'b'
          lit if in(a, hall                 | 20 expected ')' but found the end
          lit if lit.                       | 13 expected ',', 'or' or the end of the law
          lit, in(a, hall) if true          | 6 a static law has one head
          "lit if\\tin(a,  \\"x\\")"        | 19 unknown object 'x'
          'lit if  nothing'                 | 12 unknown fluent 'nothing'
          &anchor lit if nothing            | 18 unknown fluent 'nothing'
          !lit                              | 3 YAML reads a leading '!' as a tag
          """)
  void aWrongLawIsReportedOnceAtItsColumn(String law, String expected) {
    assertThat(errors(HEAD + "- " + law)).singleElement().asString().startsWith("5:" + expected);
  }

  @Test
  void allErrorsOfAFileComeInOneRunAndInOrder() {
    assertThat(
            errors(
                """
                goal: [p(a, a), q, p(]
                fluent: {}
                types: {t: [a, B]}
                fluents:
                  p(t): inertal
                  r(u):
                steps: all
                initial: [p(X)]
                types: {}
                """))
        .containsExactly(
            "1:8 'p' takes 1 argument, not 2",
            "1:17 unknown fluent 'q'",
            "1:22 expected an object, a variable or an integer but found the end",
            "2:1 unknown key 'fluent'",
            "3:16 expected an object, a type or a range like 1..5 but found 'B'",
            "5:9 unknown kind of fluent 'inertal'",
            "6:5 unknown type 'u'",
            "7:8 'steps' cannot be 'all'",
            "8:11 an initial literal takes objects, not 'X'",
            "9:1 the key 'types' is given twice");
  }

  @Test
  void placesAreExactInFoldedLinesAndAfterWideCharacters() {
    assertThat(errors(HEAD + "  - >-\n    lit if\n      dark\n  - lit if lit,\n     dim\n"))
        .containsExactly("7:7 unknown fluent 'dark'", "9:6 unknown fluent 'dim'");
    assertThat(errors("name: 😀😀\nfluents: [𠮷]\ngoal: [𠮷, x]"))
        .containsExactly("3:11 unknown fluent 'x'");
  }

  @Test
  void anInitialStateThatIsContradictoryOrNotUniqueNamesTheCause() {
    assertThat(errors("fluents: [p]\ninitial: [p, -p]"))
        .containsExactly(
            "2:14 the initial state is contradictory: -p is listed, and p at <text>:2:11");
    assertThat(errors("fluents: [p, q]\nlaws: [-q if p]\ninitial: [p, q]"))
        .containsExactly(
            "2:8 the initial state is contradictory: '-q if p' causes -q, but q is listed at <text>:3:14");
    assertThat(errors(Worlds.CRATES.replace("on(blue, floor)", "on(blue, green)")).get(0))
        .startsWith("14:5")
        .contains("with on(blue,green), on(red,green)");
    assertThat(errors("fluents: [p, q]\nlaws: [p if -q, q if -p]"))
        .containsExactly(
            "2:8 the initial state is not unique: the static laws allow several values of p, q");
    assertThat(errors("fluents: [p]\nlaws: [p if -p]").get(0))
        .startsWith("2:8")
        .contains("contradictory");
  }

  @Test
  void twoCostsOfOneActionAreAnErrorUnlessFixedFluentsRuleItOut() {
    String yaml =
        """
        types: {n: [1..3]}
        fluents: [p]
        actions: [jump(n, n)]
        laws:
          - jump(X, Y) causes p if X < Y
          - jump(X, Y) costs Y - X
        """;
    assertThat(Simulator.of(Problem.parse(yaml)).cost(Atom.parse("jump(1,3)"))).isEqualTo(2);
    assertThat(errors(yaml + "  - jump(1, Y) costs 1"))
        .containsExactly("7:5 jump(1,3) costs 1, but 2 by the law at <text>:6:5");
    assertThat(errors(yaml.replace("X < Y", "X != Y")).get(0)).contains("costs -");
  }

  @Test
  void textThatIsNoDescriptionIsRefusedWithAPlace() {
    assertThat(errors("# nothing\n")).containsExactly("1:1 the file is empty");
    assertThat(errors("- a")).containsExactly("1:1 expected a mapping of keys");
    assertThat(errors("laws:\n\t- p"))
        .containsExactly("2:1 not valid YAML: a tab is used to indent");
    assertThat(errors("goal: [p\nlaws: []").get(0)).startsWith("2:5 not valid YAML");
    assertThat(errors("name: a\u0001").get(0)).startsWith("1:8 the character U+1");
    assertThat(errors("goal: *none")).containsExactly("1:7 the alias *none has no anchor");
    assertThat(errors("types: {a: [b], b: [a]}"))
        .containsExactly("1:21 types contain each other: a -> b -> a");
  }

  @Test
  void aLawThatBracketsMayHaveCutIsNotGuessedAt() {
    assertThat(errors("fluents: [p, q]\nactions: [a]\nlaws: [a causes p, q]").get(0))
        .startsWith("3:20 in brackets it is unclear");
  }

  @Test
  void differentDeclarationsOfOneNameClash() {
    assertThat(errors(() -> Problem.parse("fluents: {p: free}", "fluents: [p]")))
        .containsExactly("1:11 the fluent 'p' is declared differently at <text 1>:1:11");
    assertThat(errors(() -> Problem.parse("steps: exists", "steps: forall")))
        .containsExactly("1:8 'steps' is set differently at <text 1>:1:8");
  }
}
