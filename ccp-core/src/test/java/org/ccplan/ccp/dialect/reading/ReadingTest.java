package org.ccplan.ccp.dialect.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ccplan.ccp.Answer;
import org.ccplan.ccp.Engine;
import org.ccplan.ccp.Program;
import org.ccplan.ccp.Status;
import org.ccplan.ccp.input.LimitReachedException;
import org.ccplan.ccp.input.Limits;
import org.ccplan.ccp.input.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the four front ends have in common: manual pages, saved files, errors and limits. */
class ReadingTest {
  /** Returns the content of the first fenced block that has a label, on a dialect's page. */
  private static String block(Trial dialect, String label) throws IOException {
    String name = dialect.name().toLowerCase(Locale.ROOT);
    String page =
        Files.readString(Path.of(System.getProperty("ccplan.root"), "docs", name + ".md"));
    int start = page.indexOf('\n', page.indexOf("```" + label)) + 1;
    return page.substring(start, page.indexOf("\n```", start));
  }

  private static String example(Trial dialect) throws IOException {
    return block(dialect, "");
  }

  @Test
  void theExamplesOfTheManualGiveWhatItSays() throws IOException {
    assertThat(Trial.ASPCORE.competition(example(Trial.ASPCORE)))
        .isEqualTo(block(Trial.ASPCORE, "text"));
    for (Trial dialect : List.of(Trial.DLPT, Trial.NPSPEC)) {
      assertThat(dialect.models(example(dialect))).hasSize(1);
      assertThat(Trial.layout(dialect.read(example(dialect)))).isEqualTo(block(dialect, "text"));
    }
    assertThat(Trial.L.models(example(Trial.L)))
        .map(model -> model.replaceAll(" (near|served)\\S*", ""))
        .containsExactly(block(Trial.L, "text"));
  }

  @ParameterizedTest
  @EnumSource(names = {"DLPT", "NPSPEC", "L"})
  void theTranslationHasTheSameModels(Trial dialect) throws IOException {
    Program program = dialect.read(example(dialect));
    assertThat(Trial.models(Program.parse(program.translate()))).isEqualTo(Trial.models(program));
  }

  @ParameterizedTest
  @EnumSource
  void readsFilesAsPeopleSaveThem(Trial dialect) throws IOException {
    String text =
        example(dialect)
            .replace("tent", "tënt")
            .replace("north", "nörth")
            .replace("van", "vän")
            .replace("site", "sité");
    List<String> expected = dialect.models(text);
    String mark = Character.toString(0xFEFF);
    List<byte[]> variants =
        List.of(
            (mark + text).getBytes(StandardCharsets.UTF_8),
            (mark + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE),
            text.getBytes(StandardCharsets.UTF_16),
            text.getBytes(Charset.forName("windows-1252")),
            text.replace("\n", " \t\r").getBytes(StandardCharsets.UTF_8),
            text.replace(' ', (char) 0xA0).getBytes(StandardCharsets.UTF_8),
            java.text.Normalizer.normalize(text, java.text.Normalizer.Form.NFD)
                .getBytes(StandardCharsets.UTF_8));
    for (byte[] bytes : variants) {
      Source source = Source.read("saved", new ByteArrayInputStream(bytes), Limits.defaults());
      assertThat(Trial.models(dialect.read(source, Limits.defaults()))).isEqualTo(expected);
    }
  }

  @Test
  void namesMayBeInAnyScript() {
    assertThat(Trial.DLPT.models("город(東京). есть(Имя) :- max[город(*)](Имя)."))
        .containsExactly("город(東京) есть(東京)");
    assertThat(Trial.L.models("тип = {東京}. есть(тип Имя).")).containsExactly("есть(東京)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          ASPCORE => p(.|q :- r.|s(X).|t @ u.
          DLPT    => #template t[p(1)](1) { t(X) :- p(X. |t(1). }|a :- b[c(*)](1).|d d.
          NPSPEC  => DATABASE d = {1,;|e = {1}; SPECIFICATION|fail <-- e(1,2).|fail e(1).
          L       => t = {1,.|p(t X).|q(Y).|r if .
          """)
  void reportsAllErrorsInOneRun(Trial dialect, String lines) {
    assertThat(dialect.errors(lines.replace('|', '\n')))
        .map(error -> error.substring(0, error.indexOf(':')))
        .containsExactlyInAnyOrder("1", "3", "4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          ASPCORE => p(                       => f(
          ASPCORE => p :- 1 <                 => (
          ASPCORE => p :- 1 <                 => 1+
          ASPCORE => p :- 1 <                 => -
          DLPT    => p :- max[q(              => f(
          NPSPEC  => SPECIFICATION Subset(    => (
          NPSPEC  => DATABASE N =             => 2*
          L       => p if                     => not(
          L       => p(                       => f(
          L       => t = {1} +                => (
          """)
  void deepNestingEndsAtTheLimit(Trial dialect, String start, String repeated) {
    assertThatThrownBy(() -> dialect.read(start + " " + repeated.repeat(20_000)))
        .isInstanceOf(LimitReachedException.class)
        .hasMessageContaining("nests deeper than the limit of 250");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          ASPCORE => n(0). n(Y) :- n(X), Y = X + 1.
          DLPT    => #maxint = 2000000000. n(X) :- subset[#int(*)](X).
          NPSPEC  => SPECIFICATION Permutation({1..2000000000}, p).
          L       => t = {1..2000000000}. maybe p(t X).
          """)
  void aHugeGroundingIsALimitAndNoVerdict(Trial dialect, String text) {
    Program program = dialect.read(Source.of("huge", text), Limits.defaults().withGroundSize(1000));
    Answer answer = Engine.builder().build().solve(program);
    assertThat(answer.status()).isEqualTo(Status.LIMIT);
    assertThat(answer.reason().orElseThrow()).contains("huge:1:");
  }

  @ParameterizedTest
  @EnumSource
  void anInterruptStopsTheParser(Trial dialect) {
    Thread.currentThread().interrupt();
    try {
      // Unless the parser looks, the error at the end is all that happens.
      assertThatThrownBy(() -> dialect.read("SPECIFICATION" + " ".repeat(5000) + "@"))
          .isInstanceOf(LimitReachedException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyPrefixOfAProgramGivesAResultOrALocatedError(Trial dialect) throws IOException {
    byte[] bytes = example(dialect).getBytes(StandardCharsets.UTF_8);
    for (int length = 0; length <= bytes.length; length += 3) {
      dialect.survive(Arrays.copyOf(bytes, length));
    }
  }
}
