package org.ccplan.planner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class SharedCasesTest {
  private final Path shared = Path.of(System.getProperty("ccplan.shared"));
  private final Path cases = shared.resolve("cases");

  @TestFactory
  Stream<DynamicTest> eachCaseHasItsExpectedLength() throws IOException {
    return rows(cases)
        .flatMap(
            row -> Stream.of(test(row[0], "parallel", row[1]), test(row[0], "sequential", row[2])));
  }

  @TestFactory
  Stream<DynamicTest> eachProgramHasItsExpectedResult() throws IOException {
    Path programs = shared.resolve("engine");
    return rows(programs).map(row -> dynamicTest(row[0], () -> check(programs, row)));
  }

  /** The columns are the file, the models to ask for, the status, the count and the cost. */
  private static void check(Path programs, String[] row) {
    var answer =
        InProcess.run(
                "ccp",
                "solve",
                programs.resolve(row[0]),
                "-n",
                row[1],
                "--quiet",
                "--format",
                "json")
            .json();
    assertThat(answer.get("status").asString()).isEqualTo(row[2]);
    if (row[4].equals("-")) {
      assertThat(answer.get("count").asString()).isEqualTo(row[3]);
    } else {
      assertThat(answer.get("costs").get(0).asString()).isEqualTo(row[4]);
    }
  }

  private static Stream<String[]> rows(Path folder) throws IOException {
    assumeTrue(Files.isDirectory(folder));
    return Files.readAllLines(folder.resolve("expected.tsv")).stream()
        .filter(line -> !line.startsWith("#"))
        .skip(1)
        .map(line -> line.split("\t"));
  }

  private DynamicTest test(String name, String steps, String expected) {
    Path file = cases.resolve(name);
    return dynamicTest(
        name + ", " + steps,
        () -> {
          Outcome solved =
              InProcess.run(
                  "solve", file, "--steps", steps, "--format", "json", "--time-limit", 120);
          assertThat(solved.code())
              .as("%s %s", name, solved)
              .isEqualTo(expected.equals("none") ? 1 : 0);
          if (solved.code() == 0) {
            assertThat(solved.json().get("length").asString()).as(name).isEqualTo(expected);
            assertThat(solved.json().get("shortest").asBoolean()).as(name).isTrue();
            assertThat(
                    InProcess.pipe(solved.out(), "validate", file, "--steps", steps, "--plan", "-")
                        .code())
                .isZero();
          }
        });
  }
}
