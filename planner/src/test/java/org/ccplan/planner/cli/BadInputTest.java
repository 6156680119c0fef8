package org.ccplan.planner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
  @TempDir Path folder;

  private static String refusal(Object... arguments) {
    Outcome outcome = InProcess.run(arguments);
    assertThat(outcome.code()).as(outcome.toString()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).doesNotContain("Exception", "\tat ");
    return outcome.err();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[litt(desk)]            | 13:11 | Did you mean",
        "[lit(desk, hall)]       | 13:11 | argument",
        "[lit(attic)]            | 13:15 | attic",
        "[lit(desk), -lit(desk)] | 13:   | lit(desk)"
      })
  void aMistakeIsShownWithItsPlaceAndCause(String initial, String place, String cause) {
    Path file = Worlds.save(folder, "bad.yaml", Worlds.LAMPS + "initial: " + initial + "\n");
    assertThat(refusal("solve", file))
        .startsWith(file + ":" + place)
        .contains(cause, "initial: " + initial);
  }

  @Test
  void allErrorsOfAFileComeInOneRun() {
    Path file =
        Worlds.save(
            folder,
            "bad.yaml",
            Worlds.LAMPS.replace("causes lit", "causes lid") + "initial: [dark]");
    assertThat(refusal("check", file)).contains(file + ":10:", file + ":13:");
  }

  @Test
  void anIncludeCycleNamesItsFiles() {
    Worlds.save(folder, "b.yaml", "include: a.yaml\n");
    assertThat(refusal("solve", Worlds.save(folder, "a.yaml", "include: b.yaml\n")))
        .contains("b.yaml:1:", "a.yaml", "cycle");
  }

  @Test
  void anEmptyFileAMissingFileAndAMissingGoalAreNamed() {
    assertThat(refusal("solve", Worlds.save(folder, "e.yaml", ""))).contains("e.yaml:", "empty");
    assertThat(refusal("solve", folder.resolve("m.yaml"))).contains("m.yaml:", "no such file");
    assertThat(refusal("solve", Worlds.save(folder, "g.yaml", "fluents: {p: inertial}")))
        .contains("g.yaml:", "no goal");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "slove F                                 | Did you mean 'solve'?",
        "ccp                                     | Commands:",
        "ccp fly                                 | 'fly' is not a command",
        "solve                                   | name a FILE",
        "solve F --horizn 3                      | Did you mean --horizon",
        "solve F --horizon                       | --horizon",
        "solve F --horizon -1                    | not '-1'",
        "solve F --horizon 99999999999           | not '99999999999'",
        "solve F --horizon 2 --max-horizon 3     | exclude each other",
        "solve F --min-horizon 4 --max-horizon 3 | horizon",
        "solve F --steps some                    | parallel, sequential, forall, exists",
        "solve F --format competition            | text, json, yaml, ipc",
        "solve F --time-limit 0                  | positive number of seconds",
        "solve F --time-limit NaN                | positive number of seconds",
        "solve F --threads 0                     | --threads",
        "solve F --limit depth=3                 | nesting",
        "solve F --encoding klingon              | 'klingon'",
        "solve - -                               | only once",
        "solve F -o F                            | it is an input",
        "solve F -o no/such/folder/plan          | does not exist",
        "validate F                              | --plan PLAN is required",
        "translate F                             | --horizon N is required",
        "batch F --shard 3/2                     | from 1 to 2",
        "ccp solve F --brave --cautious          | exclude each other",
        "ccp solve F -c n                        | NAME=VALUE",
        "ccp solve F --dialect prolog            | 'prolog'"
      })
  void wrongUsageSaysWhatIsExpected(String line, String message) {
    Object[] words = line.split(" ");
    for (int i = 0; i < words.length; i++) {
      words[i] =
          words[i].equals("F")
              ? Worlds.save(folder, "lamps.yaml", Worlds.LAMPS).toString()
              : words[i];
    }
    assertThat(refusal(words)).contains(message);
  }

  @Test
  void includesCanBeTurnedOff() {
    Worlds.save(folder, "lamps.yaml", Worlds.LAMPS);
    Path top = Worlds.save(folder, "top.yaml", "include: lamps.yaml\n");
    assertThat(InProcess.run("solve", top).code()).isZero();
    assertThat(refusal("solve", top, "--no-include")).contains("top.yaml:1:");
  }

  @Test
  void aLimitOfSizeIsExitCodeThreeAndCanBeRaised() {
    Path lamps = Worlds.save(folder, "lamps.yaml", Worlds.LAMPS);
    Outcome refused = InProcess.run("solve", lamps, "--limit", "file-bytes=10", "--format", "json");
    assertThat(refused.code()).isEqualTo(3);
    assertThat(refused.json().get("reason").asString()).contains("file-bytes", "--limit");
    assertThat(InProcess.run("solve", lamps, "--limit", "file-bytes=1000").code()).isZero();
  }

  @Test
  void aNamedEncodingIsUsed() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("ru.yaml"),
            Worlds.LAMPS.replace("desk", "стол"),
            Charset.forName("KOI8-R"));
    assertThat(InProcess.run("solve", file, "--encoding", "KOI8-R").out()).contains("light(стол)");
  }

  @Test
  void theTimeLimitCoversWaitingForInput() throws IOException {
    try (InputStream silent = new PipedInputStream(new PipedOutputStream())) {
      Outcome outcome =
          InProcess.on(
              InProcess.PIPES, silent, "solve", "-", "--time-limit", 0.05, "--format", "json");
      assertThat(outcome.code()).isEqualTo(3);
      assertThat(outcome.json().get("status").asString()).isEqualTo("limit");
    }
  }

  @Test
  void anUnexpectedFailureIsReportedAsOurBug() {
    assertThat(Failure.of(new IllegalArgumentException("slip")).code()).isEqualTo(ExitCode.BUG);
    assertThat(Failure.of(new StackOverflowError()).code()).isEqualTo(ExitCode.BUG);
    assertThat(Failure.of(new IllegalStateException(new OutOfMemoryError())).code())
        .isEqualTo(ExitCode.LIMIT);
  }

  @Test
  void errorsAreColouredOnlyOnATerminalThatWantsIt() {
    InputStream none = InputStream.nullInputStream();
    assertThat(InProcess.on(new Terminal.Traits(true, true, true, true), none, "solve").err())
        .contains("\033[1;31m");
    assertThat(InProcess.on(new Terminal.Traits(true, true, true, false), none, "solve").err())
        .doesNotContain("\033");
    assertThat(InProcess.run("solve").err()).doesNotContain("\033");
  }
}
