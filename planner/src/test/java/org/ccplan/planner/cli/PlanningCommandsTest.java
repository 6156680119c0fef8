package org.ccplan.planner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

class PlanningCommandsTest {
  @TempDir Path folder;
  private Path lamps;

  @BeforeEach
  void saveLamps() {
    lamps = Worlds.save(folder, "lamps.yaml", Worlds.LAMPS);
  }

  @Test
  void solveWritesTheDocumentedJson() {
    assertThat(InProcess.pipe(Worlds.LAMPS, "solve", "-", "--format", "json").out())
        .isEqualTo(
            "{\"status\": \"solved\", \"steps\": [[\"light(desk)\", \"light(hall)\"]], \"length\": 1,"
                + " \"actions\": 2, \"cost\": 2, \"shortest\": true, \"guaranteed\": true}\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "yaml", "ipc"})
  void validateReadsWhatSolveWrites(String format) {
    Path handshake = Worlds.save(folder, "handshake.yaml", Worlds.HANDSHAKE);
    Path done = Worlds.save(folder, "done.yaml", Worlds.LAMPS + "initial: [lit(desk), lit(hall)]");
    for (Path world :
        List.of(lamps, handshake, done, Launcher.ROOT.resolve("domains/jobshop/jobs-02.yaml"))) {
      Outcome solved = InProcess.run("solve", world, "--format", format, "--stats");
      Outcome checked = InProcess.pipe(solved.out(), "validate", world, "--plan", "-");
      assertThat(checked.out()).as("%s %s", solved, checked).startsWith("Valid");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "yaml", "ipc"})
  void validateReadsEachOfSeveralPlans(String format) {
    Outcome solved =
        InProcess.run("solve", lamps, "--steps", "sequential", "--plans", 2, "--format", format);
    assertThat(InProcess.pipe(solved.out(), "validate", lamps, "--plan", "-").out().lines())
        .as(solved.toString())
        .containsExactly(
            "Plan 1. Valid: 2 steps, 2 actions, cost 2",
            "Plan 2. Valid: 2 steps, 2 actions, cost 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "yaml"})
  void noPlanDoesNotReadAsTheEmptyPlan(String format) {
    Outcome none = InProcess.pipe(Worlds.UNSOLVABLE, "solve", "-", "--format", format);
    assertThat(none.code()).isEqualTo(1);
    assertThat(none.out()).contains("open");
    assertThat(InProcess.pipe(none.out(), "validate", lamps, "--plan", "-").code()).isEqualTo(2);
  }

  @Test
  void aHorizonLimitSaysWhatWasRefuted() {
    Outcome outcome =
        InProcess.pipe(Worlds.counter(3), "solve", "-", "--max-horizon", 5, "--format", "json");
    assertThat(outcome.code()).isEqualTo(3);
    assertThat(outcome.json().get("noPlanWithin").asInt()).isEqualTo(5);
  }

  @Test
  void optimizeSaysWhatWasProved() {
    String costly = Worlds.LAMPS.replace("goal:", "  - light(L) costs 4\ngoal:");
    JsonNode result =
        InProcess.pipe(costly, "solve", "-", "--optimize", "cost", "--format", "json").json();
    assertThat(result.get("cost").asInt()).isEqualTo(8);
    assertThat(result.has("optimality")).isTrue();
  }

  @Test
  void progressShowsOnATerminalAndNotInAPipe() {
    Object[] line = {"solve", Worlds.save(folder, "counter.yaml", Worlds.counter(3))};
    Terminal.Traits terminal = new Terminal.Traits(true, true, true, false);
    assertThat(InProcess.on(terminal, InputStream.nullInputStream(), line).err())
        .contains("\r\033[Khorizon", "conflict");
    assertThat(InProcess.run(line).err()).doesNotContain("\r", "\033");
  }

  @Test
  void anOutputFileIsReplacedOnlyByAWholeResult() throws IOException {
    Path file = Worlds.save(folder, "out/plan.txt", "old\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    assertThat(InProcess.pipe("goal: [oops]", "solve", "-", "-o", link).code()).isEqualTo(2);
    assertThat(InProcess.pipe(Worlds.UNSOLVABLE, "solve", "-", "-o", link).code()).isEqualTo(1);
    assertThat(file).hasContent("old");
    assertThat(InProcess.run("solve", lamps, "-o", link).out()).isEmpty();
    assertThat(file).hasContent("1: light(desk), light(hall)");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThat(file.getParent().toFile().list()).containsExactly("plan.txt");
  }

  @Test
  void anInvalidPlanNamesStepActionAndLaw() {
    String plan = "1: light(desk)\n2: light(desk)\n";
    Outcome text = InProcess.pipe(plan, "validate", lamps, "--plan", "-");
    assertThat(text.code()).isEqualTo(1);
    assertThat(text.out())
        .startsWith("Invalid at step 2")
        .contains("light(desk)", "executable light(L)", lamps + ":9:");
    JsonNode json =
        InProcess.pipe(plan, "validate", lamps, "--plan", "-", "--format", "json").json();
    assertThat(json.get("step").asInt()).isEqualTo(2);
    assertThat(json.get("action").asString()).isEqualTo("light(desk)");
  }

  @Test
  void aTraceGivesTheCauseOfEachChange() {
    assertThat(
            InProcess.pipe(
                    "1: light(desk), light(hall)", "validate", lamps, "--plan", "-", "--trace")
                .out())
        .containsPattern("\\+ lit\\(desk\\) +effect of light\\(desk\\)")
        .containsPattern("\\+ bright +static law");
  }

  @Test
  void linearizeNamesTheStepThatHasNoOrder() {
    Path handshake = Worlds.save(folder, "handshake.yaml", Worlds.HANDSHAKE);
    Outcome outcome = InProcess.pipe("1: offer, accept", "linearize", handshake, "--plan", "-");
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.out()).startsWith("No order for step 1");
  }

  @Test
  void checkWarnsOfAnActionThatCanNeverBeTaken() {
    Outcome outcome = InProcess.pipe(Worlds.UNSOLVABLE, "check", "-");
    assertThat(outcome.code()).isZero();
    assertThat(outcome.err()).contains("warning", "unlock");
  }

  @Test
  void aGraphThatIsCutOffSaysSo() {
    Outcome outcome = InProcess.run("graph", lamps, "--max-states", 2);
    assertThat(outcome.code()).isEqualTo(3);
    assertThat(outcome.out()).contains("cut off at 2 states").endsWith("}\n");
  }

  @Test
  void aReportDrawsDurationsAndStopsAtAFault() {
    Path slow =
        Worlds.save(
            folder, "slow.yaml", Worlds.LAMPS.replace("goal:", "  - light(desk) takes 2\ngoal:"));
    Outcome outcome =
        InProcess.pipe("1: light(desk)\n2:\n3: light(desk)\n", "report", slow, "--plan", "-");
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.out()).contains("title=\"1 to 2\"", "Invalid at step 3", "cannot be taken");
  }

  @Test
  void namesStayTextInHtmlAndDot() {
    String odd =
        "name: </title><b>&\n" + Worlds.LAMPS.replace("[desk, hall]", "[desk, hall, '\"<b>&lt\"']");
    Path world = Worlds.save(folder, "odd.yaml", odd.replace("goal: [bright]", "goal: [lit(L)]"));
    String plan = InProcess.run("solve", world, "--format", "json").out();
    assertThat(InProcess.pipe(plan, "report", world, "--plan", "-").out())
        .contains("light(&lt;b&gt;&amp;lt)")
        .doesNotContain("<b>");
    assertThat(InProcess.run("graph", world).out()).contains("lit(<b>&amp;lt)");
  }

  @Test
  void everyCharacterSurvivesJsonAndYaml() {
    StringBuilder text = new StringBuilder("no: #\u2028\uFFFF\uD83D\uDE00");
    for (char c = 0; c < 0x200; c++) {
      text.append(c);
    }
    Json json = new Json().put("names", List.of(List.of(text)));
    assertThat(JsonMapper.shared().readTree(json.toString()).at("/names/0/0").asString())
        .isEqualTo(text.toString());
    assertThat(new YAMLMapper().readTree(json.toYaml()).at("/names/0/0").asString())
        .isEqualTo(text.toString());
  }

  @Test
  void theRehearsalRunsEachOfItsCommands() throws IOException {
    assertThat(Rehearsal.run(Files.createDirectory(folder.resolve("stage")))).isEmpty();
  }

  @Test
  void everyCommandHasHelpWithExamplesAndIsInTheManual() throws IOException {
    String manual = Files.readString(Launcher.ROOT.resolve("docs/commands.md"));
    for (Command command : Commands.all()) {
      Outcome help = InProcess.run((Object[]) (command.name() + " --help").split(" "));
      assertThat(help.out()).contains("Usage: planner " + command.name(), "Examples:\n  planner ");
      assertThat(manual).contains("`" + command.name());
    }
  }
}
