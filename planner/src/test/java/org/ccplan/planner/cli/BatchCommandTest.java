package org.ccplan.planner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class BatchCommandTest {
  private static final List<String> ALL =
      List.of(
          "a \"b\"], .yaml solved", "bad.yaml error", "crossing.pddl solved", "no.yaml unsolvable");

  @TempDir Path folder;
  private Path problems;
  private Path results;

  @BeforeEach
  void saveProblems() {
    problems = folder.resolve("problems");
    results = folder.resolve("results.jsonl");
    Worlds.save(problems, "a \"b\"], .yaml", Worlds.LAMPS);
    Worlds.save(problems, "bad.yaml", "goal: [unknown]");
    Worlds.save(problems, "ferry/domain.pddl", Worlds.FERRY_DOMAIN);
    Worlds.save(problems, "ferry/crossing.pddl", Worlds.FERRY_PROBLEM);
    Worlds.save(problems, "no.yaml", Worlds.UNSOLVABLE);
  }

  private static List<String> verdicts(String lines) {
    List<String> verdicts = new ArrayList<>();
    for (JsonNode line : new Outcome(0, lines, "").jsonLines()) {
      verdicts.add(
          Path.of(line.get("problem").asString()).getFileName()
              + " "
              + line.get("status").asString());
    }
    return verdicts;
  }

  @Test
  void aRunCutOffAnywhereResumesWithoutLosingOrRepeatingAResult() throws IOException {
    assertThat(InProcess.run("batch", problems, "-o", results).code()).isZero();
    String whole = Files.readString(results);
    int firstLine = whole.indexOf('\n') + 1;
    for (int cut :
        new int[] {
          0, 3, 40, firstLine - 1, firstLine, firstLine + 20, whole.length() - 1, whole.length()
        }) {
      String left = whole.substring(0, cut);
      Files.writeString(results, left);
      InProcess.run("batch", problems, "-o", results);
      assertThat(Files.readString(results))
          .startsWith(left.substring(0, left.lastIndexOf('\n') + 1));
      assertThat(verdicts(Files.readString(results))).isEqualTo(ALL);
    }
  }

  @Test
  void shardsCoverEachProblemOnce() {
    List<String> seen = new ArrayList<>();
    for (int shard = 1; shard <= 3; shard++) {
      seen.addAll(verdicts(InProcess.run("batch", problems, "--shard", shard + "/3").out()));
    }
    assertThat(seen).containsExactlyInAnyOrderElementsOf(ALL);
  }

  @Test
  void eachProblemHasItsOwnTimeLimit() {
    Path endless = Worlds.save(folder, "counter.yaml", Worlds.counter(30));
    assertThat(
            verdicts(
                InProcess.run("batch", endless, problems.resolve("no.yaml"), "--time-limit", 1.5)
                    .out()))
        .containsExactly("counter.yaml limit", "no.yaml unsolvable");
  }

  @Test
  void aListNamesFilesRelativeToItself() {
    Path list =
        Worlds.save(
            problems,
            "list.txt",
            "\uFEFF# two\r\nferry/domain.pddl ferry/crossing.pddl \r\n\r\nno.yaml\r\nno.yaml");
    assertThat(verdicts(InProcess.run("batch", "--list", list).out()))
        .containsExactly("crossing.pddl solved", "no.yaml unsolvable");
  }

  @Test
  void aFileOfSomethingElseIsLeftAlone() throws IOException {
    for (String content : List.of("notes\n", "notes")) {
      Files.writeString(results, content);
      assertThat(InProcess.run("batch", problems, "-o", results).code()).isEqualTo(2);
      assertThat(Files.readString(results)).isEqualTo(content);
    }
  }

  @Test
  void anInterruptedProblemIsLeftForTheNextRun() {
    Thread.currentThread().interrupt();
    Outcome outcome = InProcess.run("batch", problems.resolve("no.yaml"));
    Thread.interrupted();
    assertThat(outcome.code()).isEqualTo(3);
    assertThat(outcome.out()).isEmpty();
  }
}
