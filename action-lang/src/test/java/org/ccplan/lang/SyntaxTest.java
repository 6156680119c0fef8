package org.ccplan.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ccplan.lang.Worlds.atoms;

import java.util.List;
import org.ccplan.lang.text.Diagnostics;
import org.ccplan.lang.text.SourceText;
import org.ccplan.lang.yaml.Node;
import org.ccplan.lang.yaml.YamlTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxTest {
  private static final Problem NUMBERS =
      Problem.parse(
          """
          types: {n: [-2..7], word: [in-socket, a], any: [n, word], none: []}
          fluents: {t: inertial, f: inertial, p(n): inertial, d(n): default true}
          initial: [t, p(1), p(2), p(007)]
          """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t or f and f                            | true
          (f, f or t)                             | true
          f, f or t                               | false
          not (t, f) and ¬f and - -t and not not t | true
          1 + 2 * 3 = 7 and (1 + 2) * 3 = 9       | true
          7 - 2 - 1 = 4 and 8 / 2 / 2 = 2         | true
          -7 / 2 = -3 and -7 mod 2 = -1           | true
          1 / 0 = 1 or 1 / 0 != 1 or not 1 / 0 = 1 | false
          2147483647 + 1 > 0                      | false
          -2147483648 / -1 != 0                   | false
          7 < a and a < in-socket                 | true
          exists N (p(N), p(N-1), -N = -2)        | true
          exists N (p(N), -(p(N)))                | false
          exists N (p(N), d(N + 1), N = 7)        | false
          exists N (p(N), -d(N + 1), -p(N + 1), N = 7) | true
          -p(N) or N > 0                          | true
          p(N)                                    | false
          count N (p(N)) = 3                      | true
          not count N, M (p(N), p(M), N < M) != 3 | true
          count N (p(N) or d(N)) ≥ 11             | false
          exists X (p(X), exists X (-p(X)), X = 2) | true
          forall X in none (f)                    | true
          exists X in any (-d(X))                 | true
          exists X: any & n (-d(X))               | false
          true and not false                      | true
          """)
  void aFormulaHasItsUsualMeaning(String goal, boolean holds) {
    Problem problem = NUMBERS.withGoal(goal);
    assertThat(Simulator.of(problem).isGoal(problem.initialState())).isEqualTo(holds);
  }

  @Test
  void everyScalarIsText() {
    Problem problem =
        Problem.parse(
            "types: {t: [yes, no, null, 010, true]}\nfluents: {on(t): free, off: }\n"
                + "initial: [on(null), on(10), on(true), off]");
    assertThat(problem.initialState().trueFluents())
        .isEqualTo(atoms("on(10)", "on(null)", "on(true)", "off"));
  }

  @Test
  void keywordsAreNamesWhereTheirPositionSaysSo() {
    Problem problem =
        Problem.parse(
            """
            types: {in: [if, or, mod, where, in]}
            fluents: [count(in), running(in), exists, causes, executable]
            actions: [costs(in), takes, count]
            laws:
              - executable costs(X) if count(X) or running(X), X != or
              - costs(X) causes causes, running(X)
              - costs(if) costs 4
              - takes takes 2
              - takes causes exists
              - executable if running(takes), -running(mod)
            initial: [count(if)]
            goal: [exists, causes, executable, running(if)]
            """);
    Validation validation = Worlds.validate(problem, "costs(if), takes\n2:", Steps.PARALLEL);
    assertThat(((Validation.Valid) validation).cost()).isEqualTo(5);
  }

  @Test
  void quotesSpellAnyNameAndKeepAnObjectFromBeingAType() {
    Problem problem =
        Problem.parse(
            """
            types: {box: [b], thing: ['"box"', '"1st"', '"a""b"', '"Z"']}
            fluents: ['"not"(thing)']
            laws: ['"not"(X) if X != "Z"']
            """);
    assertThat(problem.initialState().trueFluents())
        .isEqualTo(atoms("not(1st)", "not(a\"b)", "not(box)"));
  }

  @Test
  void piecesThatYamlCutsAtCommasAreJoined() {
    Problem problem =
        Problem.parse(
            """
            {types: {t: [a, b]}, fluents: {r(t, t): fixed, s(t, t)},
             actions: [x(t, t), y], laws: [s(X, Y) if r(Y, X), y causes s(a, a)],
             initial: [r(a, b)], goal: [exists X, Y (s(X, Y), X > Y)]}
            """);
    assertThat(Simulator.of(problem).isGoal(problem.initialState())).isTrue();
  }

  @Test
  void anchorsMergesAndSeveralDocumentsAreFollowed() {
    Problem problem =
        Problem.parse(
            """
            %YAML 1.2
            ---
            types: {s: &members [a, b], t: [*members, c]}
            fluents:
              <<: {p(t): default true, q: default true}
              q: inertial
            ...
            ---
            initial: -p(b)
            """);
    assertThat(problem.initialState().trueFluents()).isEqualTo(atoms("p(a)", "p(c)"));
  }

  @Test
  void namesMayBeInAnyScript() {
    Problem problem =
        Problem.parse(
            """
            types: {место: [кухня, 台所, कमरा, café]}
            fluents: [в(место)]
            laws: [в(Где) if Где != кухня]
            """
                + "goal: [в(台所), в(कमरा), в(cafe\u0301), -в(кухня)]");
    assertThat(Simulator.of(problem).isGoal(problem.initialState())).isTrue();
  }

  @Test
  void anEmptyGoalHoldsAndAMissingOneIsNone() {
    assertThat(Problem.parse("goal: []").hasGoal()).isTrue();
    assertThat(Problem.parse("goal:").hasGoal()).isFalse();
  }

  @Test
  void theSchemaListsTheKeysThatTheReaderTakes() {
    SourceText schema = new SourceText("schema", Problem.jsonSchema());
    Node.Mapping root =
        (Node.Mapping)
            YamlTree.parse(schema, ReadOptions.defaults(), new Diagnostics()).orElseThrow().get(0);
    Node.Mapping properties = (Node.Mapping) root.entries().get(root.entries().size() - 1).value();
    List<String> keys = properties.entries().stream().map(entry -> entry.key().text()).toList();
    assertThatThrownBy(() -> Problem.parse("x: 1"))
        .hasMessageEndingWith("The keys are " + String.join(", ", keys) + ".");
  }
}
