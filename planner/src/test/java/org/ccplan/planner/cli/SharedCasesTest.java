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
  private final Path cases = Path.of(System.getProperty("ccplan.shared"), "cases");

  @TestFactory
  Stream<DynamicTest> eachCaseHasItsExpectedLength() throws IOException {
    assumeTrue(Files.isDirectory(cases));
    return Files.readAllLines(cases.resolve("expected.tsv")).stream()
        .filter(line -> !line.startsWith("#"))
        .skip(1)
        .map(line -> line.split("\t"))
        .flatMap(
            row -> Stream.of(test(row[0], "parallel", row[1]), test(row[0], "sequential", row[2])));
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
