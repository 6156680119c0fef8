package org.ccplan.ccp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ccplan.ccp.input.LimitReachedException;
import org.ccplan.ccp.input.Source;
import org.junit.jupiter.api.Test;

/** The API as an application uses it. */
class EngineTest {
  private final Engine engine = Engine.builder().build();

  @Test
  void modelsAreKeptStreamedOrCounted() {
    Program program = Program.parse("{p(1..3)}.");
    Engine all = Engine.builder().models(0).build();
    List<Model> streamed = new ArrayList<>();
    assertThat(all.solve(program, streamed::add).models()).isEmpty();
    assertThat(streamed).hasSize(8).doesNotHaveDuplicates().isEqualTo(all.solve(program).models());
    assertThat(all.count(program).count()).isEqualTo(8);
    assertThat(engine.solve(program).models()).hasSize(1);
  }

  @Test
  void aModelGivesItsAtomsSortedAndAsValues() {
    Model model = engine.solve(Program.parse("p(10;9). -q(\"s\",f(a)).")).last().orElseThrow();
    assertThat(model.atoms()).containsExactly("p(9)", "p(10)", "-q(\"s\",f(a))");
    assertThat(model.symbols().get(2)).isEqualTo(Symbol.parse("-q(\"s\", f(a))"));
    assertThat(model.arguments("p")).containsExactly(List.of(Symbol.of(9)), List.of(Symbol.of(10)));
    assertThat(model.contains("p( 10 )")).isTrue();
    assertThat(model.contains("p(8)")).isFalse();
  }

  @Test
  void consequencesAreOneSet() {
    Program program = Program.parse("a | b. c.");
    assertThat(Engine.builder().reasoning(Reasoning.BRAVE).build().solve(program).models())
        .map(Model::text)
        .containsExactly("a b c");
    assertThat(Engine.builder().reasoning(Reasoning.CAUTIOUS).build().solve(program).models())
        .map(Model::text)
        .containsExactly("c");
  }

  @Test
  void theCompetitionFormatHasThreeVerdicts() {
    assertThat(engine.solve(Program.parse("a. b.")).competition()).startsWith("a. b.");
    assertThat(engine.solve(Program.parse(":- not a.")).competition()).isEqualTo("INCONSISTENT");
    assertThat(
            Engine.builder()
                .timeLimit(Duration.ZERO)
                .build()
                .solve(Program.parse("a."))
                .competition())
        .isEqualTo("UNKNOWN");
  }

  @Test
  void anInterruptDuringGroundingIsALimit() {
    InterpretedFunction interrupt =
        arguments -> {
          Thread.currentThread().interrupt();
          return arguments;
        };
    Answer answer =
        engine.solve(
            Program.reader().function("stop", interrupt).parse("n(@stop(0)). n(X+1) :- n(X)."));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(answer.status()).isEqualTo(Status.LIMIT);
    assertThat(answer.reason()).contains("interrupted");
  }

  @Test
  void aTimeLimitStopsReading() {
    assertThatThrownBy(() -> Program.reader().timeLimit(Duration.ZERO).parse("a. ".repeat(5000)))
        .isInstanceOf(LimitReachedException.class);
  }

  @Test
  void aRegisteredFunctionHasAnyNumberOfValuesAndIsAskedOnce() {
    List<Symbol> asked = new ArrayList<>();
    InterpretedFunction divisors =
        arguments -> {
          asked.addAll(arguments);
          int number = ((Symbol.Int) arguments.get(0)).value();
          return IntStream.range(2, number)
              .filter(d -> number % d == 0)
              .mapToObj(Symbol::of)
              .toList();
        };
    Program program =
        Program.reader()
            .function("divisors", divisors)
            .parse(
                "n(5;6). d(N,@divisors(N)) :- n(N). even(N) :- n(N), 2 = @divisors(N). #show d/2. #show even/1.");
    assertThat(Solved.models(program)).containsExactly("d(6,2) d(6,3) even(6)");
    assertThat(asked).containsExactlyInAnyOrder(Symbol.of(5), Symbol.of(6));
  }

  @Test
  void aFunctionThatFailsOrIsMissingIsAnErrorAtItsRule() {
    Program failing =
        Program.reader()
            .function("f", arguments -> List.of(arguments.get(3)))
            .parse("a.\np(@f(1)).");
    assertThatThrownBy(() -> engine.solve(failing))
        .hasMessageContaining("<text>:2:1: @f(1) failed");
    assertThatThrownBy(() -> engine.solve(Program.parse("p(@g(1)).")))
        .hasMessageContaining("no function @g/1");
  }

  @Test
  void groundTextReadsBackWithTheSameModels() throws IOException {
    Program program =
        Program.parse("n(1..3). 1 { p(X) : n(X) } 2. q(X) :- n(X), not p(X). #show q/1.");
    StringBuilder text = new StringBuilder();
    engine.ground(program, GroundFormat.TEXT, text);
    assertThat(Solved.asp(text.toString())).hasSize(6).isEqualTo(Solved.models(program));
  }

  @Test
  void anOracleWithExclusionsFindsEachModelOnce() {
    Oracle oracle = engine.oracle(Program.parse("{a;b;c}. fact. #show a/0. #show b/0."));
    oracle.exclude(List.of("a", "not b", "fact"));
    oracle.exclude(List.of("b", "never"));
    List<String> found = new ArrayList<>();
    for (Optional<Model> model = oracle.find(); model.isPresent(); model = oracle.find()) {
      found.add(model.get().text());
      oracle.exclude(model.get());
    }
    assertThat(found).containsExactlyInAnyOrder("", "b", "a b");
  }

  @Test
  void assumptionsBindOneCallAndGiveACore() {
    Oracle oracle = engine.oracle(Program.parse("{a;b;c}. :- a, b."));
    assertThat(oracle.assume(List.of("c", "a", "b")).core()).containsExactly("a", "b");
    assertThat(oracle.assume(List.of("a", "never")).core()).containsExactly("never");
    assertThat(oracle.assume(List.of("b", "not c")).last().orElseThrow().atoms())
        .containsExactly("b");
  }

  @Test
  void twoProgramsFindACandidateWithoutACounterexample() {
    Program generator = Program.parse("1 { x(1..4) } 1.");
    Program larger = Program.parse("1 { y(1..top) } 1. :- x(X), y(Y), Y <= X.");
    assertThat(
            engine.findUnrefuted(
                generator, x -> larger.withConstant("top", 4).with(x.text() + ".")))
        .map(Model::text)
        .contains("x(4)");
    assertThat(
            engine.findUnrefuted(
                generator, x -> larger.withConstant("top", 5).with(x.text() + ".")))
        .isEmpty();
  }

  @Test
  void theFirstKnownEndingDecidesTheDialect() {
    Program program =
        Program.reader()
            .read(List.of(Source.of("facts.txt", "a."), Source.of("Rules.CCP", "1 {b, c} 1.")));
    assertThat(program.dialect()).isEqualTo(Dialect.CCP);
  }
}
