package org.ccplan.ccp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ccplan.ccp.input.LimitReachedException;
import org.ccplan.ccp.input.Limits;
import org.ccplan.ccp.input.ProgramException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Errors name their place and cause, limits are never verdicts, and saved files are read. */
class BadInputTest {
  private final Engine engine = Engine.builder().build();

  private static List<String> errors(Dialect dialect, String text) {
    try {
      Program.parse(dialect, text);
      return List.of();
    } catch (ProgramException e) {
      return e.diagnostics().stream()
          .map(d -> d.line() + ":" + d.column() + ": " + d.message())
          .toList();
    }
  }

  private static void assertError(String text, String expected) {
    assertThat(errors(Dialect.ASP, text)).as(text).singleElement().asString().startsWith(expected);
  }

  @Test
  void allErrorsOfAFileComeInOneRun() {
    assertThat(errors(Dialect.ASP, "a.\nb :- c d.\nok.\n$ e.\np(X) :- not q(X).\nf"))
        .map(error -> error.substring(0, error.indexOf(": ")))
        .containsExactlyInAnyOrder("2:8", "4:1", "5:3", "6:2");
    assertThat(errors(Dialect.CCP, "1 {a; b}.\n[a = ].\nhide 3.")).hasSize(3);
  }

  @Test
  void malformedTextInTheMiddleIsNeverDropped() {
    assertError("a.\n%* open\nb.", "2:1: this comment never ends");
    assertError("a.\np(\"x).\nb.", "2:3: this string does not end");
    assertError("a.\n\0\nb.", "2:1: the character (U+0000)");
    assertError("a. Node(1).", "1:4: expected an atom, but found a variable");
    assertError("a? b.", "1:1: expected an atom or a comparison");
  }

  @Test
  void whatIsNotSupportedIsRefusedByName() {
    assertError(
        "#script (python)\ndef f(x): return x.y\n#end.\na.", "1:1: #script is not supported");
    assertError("#program step(t).", "1:1: #program is not supported");
    assertError("#external a.", "1:1: #external is not supported");
    assertError("#theory t { x { }; &a/0 : x, any }. a.", "1:1: #theory and theory atoms");
    assertError(":- &sum { x } > 1.", "1:4: theory atoms are not supported");
    assertError("#include <incmode>.", "1:1: #include <...>");
    assertError("p(1..2) : c ; b.", "1:1: an interval, pool or call before the colon");
  }

  @Test
  void eachUnsafeVariableIsNamed() {
    assertError("q(1). a :- #count { Y : q(Z) } > 0.", "1:21: the variable Y is unsafe");
    assertError("q(1). {p(X)} :- q(1).", "1:10: the variable X is unsafe");
    assertError("q(1). p(X) :- q(X*X).", "1:9: the variable X is unsafe");
    assertError("q(1). p(N) :- not N = #count { Y : q(Y) }.", "1:9: the variable N is unsafe");
    assertError("p(_).", "1:3: the variable _ is unsafe");
  }

  @Test
  void constantsMustBeGroundSingleAndWellFounded() {
    assertError(
        "#const a = b. #const b = a+1. p(a).", "1:1: the constant a is defined in terms of itself");
    assertError("#const a = 1. #const a = 2.", "1:15: the constant a is defined twice");
    assertThatThrownBy(() -> Program.reader().constant("n", "1 2"))
        .hasMessageContaining("constant n:1:3");
  }

  @Test
  void aPredicateWithoutRulesDrawsAWarning() {
    assertThat(Program.parse("edge(1,2). a :- egde(1,2), not b. #defined b/0.").warnings())
        .singleElement()
        .asString()
        .startsWith("<text>:1:17: no rule derives egde/2");
  }

  @Test
  void overflowIsAnErrorThatNamesTheRule() {
    assertError("p(2147483648).", "1:3: integer overflow");
    for (String rule :
        List.of(
            "q(X+1) :- p(X).",
            "q(X**2) :- p(X).",
            "q(|-X-1|) :- p(X).",
            "q(S) :- S = #sum { X : p(X); 1 }.")) {
      assertThatThrownBy(() -> engine.solve(Program.parse("p(2147483647).\n" + rule)))
          .isInstanceOf(ProgramException.class)
          .hasMessageContaining("<text>:2:1: integer overflow");
    }
  }

  @Test
  void aSumIsComparedWithoutOverflow() {
    assertThat(Solved.asp("{a;b}. :- #sum { 2147483647,a : a; 2147483647,b : b } <= 2147483647."))
        .containsExactly("a b");
  }

  @Test
  void aGroundingThatGrowsIsALimitThatNamesTheRule() {
    Program.Reader reader = Program.reader().limits(Limits.defaults().withGroundSize(5000));
    for (String rule :
        List.of("n(X+1) :- n(X).", "n(f(X)) :- n(X).", "n(f(X,X)) :- n(X).", "n(1..2000000000).")) {
      Answer answer = engine.solve(reader.parse("n(0).\n" + rule));
      assertThat(answer.status()).isEqualTo(Status.LIMIT);
      assertThat(answer.reason().orElseThrow()).startsWith("<text>:2:1: this rule");
    }
  }

  @Test
  void deepNestingLongChainsAndPoolProductsAreLimits() {
    Program.Reader reader = Program.reader().limits(Limits.defaults().withGroundSize(5000));
    for (String term :
        List.of(
            "(".repeat(50_000),
            "f(".repeat(50_000),
            "-".repeat(50_000),
            "1+".repeat(50_000),
            "(1;2),".repeat(40))) {
      assertThatThrownBy(() -> reader.parse("p(" + term + "1)."))
          .isInstanceOf(LimitReachedException.class)
          .hasMessageContaining("<text>:1:");
    }
  }

  @Test
  void termsAsDeepAsTheDefaultLimitFitTheStack() {
    int depth = Limits.defaults().nesting() - 5;
    String deep = "f(".repeat(depth) + "a" + ")".repeat(depth);
    Program program = Program.parse("p(" + deep + ").");
    assertThat(Solved.models(program)).containsExactly("p(" + deep + ")");
  }

  @Test
  void aSourceOverTheLimitIsRefused(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("long.lp"), "a. b. c.");
    assertThatThrownBy(
            () -> Program.reader().limits(Limits.defaults().withSourceBytes(4)).read(file))
        .isInstanceOf(LimitReachedException.class)
        .hasMessageContaining("long.lp");
  }

  @Test
  void filesAreReadAsEditorsSaveThem(@TempDir Path folder) throws IOException {
    String text = "% caf\u00e9\r\nville(gen\u00e8ve).\u00a0\rp(\u00c9) :- ville(\u00c9). \r\n";
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252")) {
      for (String mark :
          charset.startsWith("w")
              ? List.of("")
              : charset.contains("32") ? List.of("\uFEFF") : List.of("", "\uFEFF")) {
        Program program =
            Program.read(Files.write(folder.resolve("a.lp"), (mark + text).getBytes(charset)));
        assertThat(Solved.models(program))
            .as(charset)
            .containsExactly("p(gen\u00e8ve) ville(gen\u00e8ve)");
        assertThat(program.warnings()).hasSize(charset.startsWith("w") ? 1 : 0);
      }
    }
  }

  @Test
  void anEmptyFileDrawsAWarning(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("instance.lp"), "\n");
    assertThat(Program.read(file).warnings())
        .singleElement()
        .asString()
        .contains("instance.lp", "is empty");
  }

  @Test
  void aNamedEncodingIsUsed(@TempDir Path folder) throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    Path file = Files.writeString(folder.resolve("a.lp"), "\u0434\u043e\u043c.", cyrillic);
    assertThat(Solved.models(Program.reader().encoding(cyrillic).read(file)))
        .containsExactly("\u0434\u043e\u043c");
  }

  @Test
  void includesAreReadOnceFromBesideTheirFile(@TempDir Path folder) throws IOException {
    Path main =
        Files.writeString(folder.resolve("main.lp"), "#include \"part.lp\". #const n = 1. a.");
    Files.writeString(folder.resolve("part.lp"), "#include \"main.lp\". b(n).");
    assertThat(Solved.models(Program.read(main))).containsExactly("a b(1)");
    assertThatThrownBy(() -> Program.reader().includes(false).read(main))
        .hasMessageContaining("turned off");
    assertError("#include \"part.lp\".", "1:1: only a file can #include");
  }

  @Test
  void eachMissingFileIsNamed(@TempDir Path folder) throws IOException {
    assertThatThrownBy(() -> Program.read(folder.resolve("gone.lp"), folder))
        .hasMessageContainingAll("gone.lp: no such file", "this is a folder");
    Path main = Files.writeString(folder.resolve("main.lp"), "a.\n#include \"gone.lp\".");
    assertThatThrownBy(() -> Program.read(main))
        .hasMessageContainingAll("main.lp:2:1", "gone.lp: no such file");
  }
}
