package org.ccplan.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ccplan.lang.Worlds.errors;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ccplan.lang.model.Description;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
  private static final String CLEAN =
      "# café\ntypes:\n  t: [é, b]\nfluents:\n  p(t): default true\ninitial:\n  - -p(b)\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private static Problem load(byte[] bytes, ReadOptions options) {
    return Problem.load(List.of(Source.of("in", new ByteArrayInputStream(bytes))), options);
  }

  @Test
  void includesAreRelativeToTheirFileAndReadOnce() throws IOException {
    write("my lib/base.yaml", "steps: forall\ntypes: {t: [a]}\nfluents: {p(t): default true}");
    Path more = write("my lib/more.yaml", "include: base.yaml\ntypes: {t: [b]}\nlaws: [-p(a)]");
    Path top = write("top.yaml", "steps: exists\ninclude: [my lib/base.yaml, my lib\\more.yaml]");
    Problem problem = Problem.read(top, more);
    assertThat(problem.initialState().trueFluents()).isEqualTo(Worlds.atoms("p(b)"));
    assertThat(((Description) problem).laws()).hasSize(1);
    assertThat(problem.defaultSteps()).isEqualTo(Steps.EXISTS);
  }

  @Test
  void aCycleOrAMissingFileIsReportedWhereItIsIncluded() throws IOException {
    Path first = write("a.yaml", "include: b.yaml");
    Path second = write("b.yaml", "\ninclude: [a.yaml]");
    assertThat(errors(() -> Problem.read(first)))
        .containsExactly("2:11 include cycle: " + first + " -> " + second + " -> " + first);
    Path lonely = write("c.yaml", "include: gone.yaml\ngoal: [declared-there]");
    assertThat(errors(() -> Problem.read(lonely)))
        .singleElement()
        .asString()
        .startsWith("1:10 cannot include 'gone.yaml': no such file");
    assertThat(errors(() -> Problem.read(folder.resolve("gone.yaml"), folder)))
        .containsExactly("0:0 no such file", "0:0 this is a folder, not a file");
  }

  @Test
  void textNeverIncludesAndFilesCanBeKeptFromIt() throws IOException {
    Path other = write("other.yaml", "fluents: [p]");
    Path top = write("top.yaml", "include: other.yaml");
    assertThat(errors("include: " + other).get(0)).endsWith("only a file can include others");
    assertThat(errors(() -> Problem.read(List.of(top), ReadOptions.defaults().withIncludes(false))))
        .containsExactly("1:10 cannot include 'other.yaml': includes are turned off");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-32LE,true"})
  void everyUnicodeEncodingAndLineEndGivesTheSameProblem(String charset, boolean mark) {
    for (String end : List.of("\r\n", "\r", " \t\n\t\n")) {
      byte[] bytes =
          ((mark ? "\uFEFF" : "") + CLEAN.replace("\n", end)).getBytes(Charset.forName(charset));
      Problem problem = load(bytes, ReadOptions.defaults());
      assertThat(problem.initialState().trueFluents()).isEqualTo(Worlds.atoms("p(é)"));
      assertThat(problem.warnings()).isEmpty();
    }
  }

  @Test
  void aLegacyCodePageIsGuessedAloudOrCanBeNamed() {
    Problem guessed = load(CLEAN.getBytes(StandardCharsets.ISO_8859_1), ReadOptions.defaults());
    assertThat(guessed.initialState().trueFluents()).isEqualTo(Worlds.atoms("p(é)"));
    assertThat(guessed.warnings().get(0).toString()).startsWith("in:1:6: the file is not UTF-8");
    Charset cyrillic = Charset.forName("windows-1251");
    Problem named =
        load(
            CLEAN.replace('é', 'ж').getBytes(cyrillic),
            ReadOptions.defaults().withEncoding(cyrillic));
    assertThat(named.initialState().trueFluents()).isEqualTo(Worlds.atoms("p(ж)"));
  }

  @Test
  void errorsAfterAGuessedCodePageNameItAsTheirCause() {
    byte[] bytes = "fluents: [p]\ngoal: [¨p]".getBytes(StandardCharsets.ISO_8859_1);
    assertThat(errors(() -> load(bytes, ReadOptions.defaults())).get(0))
        .startsWith("2:8 the file is not UTF-8");
  }

  @Test
  void aMarkdownFenceIsNamed() {
    assertThat(errors("```yaml\ngoal: []\n```"))
        .containsExactly("1:1 not valid YAML: this is a Markdown fence");
    assertThat(errors(() -> Plan.parse("```\n[]\n```", Problem.parse("goal: []"))))
        .containsExactly("1:1 a plan has no Markdown fences or // comments");
  }

  @Test
  void yamlAndPddlDoNotMix() {
    assertThat(errors(() -> Problem.parse("(define (domain d))", "goal: []")))
        .containsExactly("1:1 this is not PDDL, but <text 1> is");
  }
}
