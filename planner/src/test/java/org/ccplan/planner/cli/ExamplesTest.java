package org.ccplan.planner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the examples and the code in docs/library.md as an application would. */
class ExamplesTest {
  @TempDir static Path classes;
  private static String classPath;

  @BeforeAll
  static void compile() throws IOException {
    classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.contains("picocli") && !entry.contains("jackson"))
            .collect(Collectors.joining(File.pathSeparator, classes + File.pathSeparator, ""));
    String snippets =
        Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Launcher.ROOT.resolve("docs/library.md")))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    String manual =
        """
        import java.nio.file.Path; import java.time.Duration; import java.util.List;
        import org.ccplan.lang.*; import org.ccplan.planner.*;
        class Manual { public static void main(String[] args) throws Exception { %s } }
        """;
    Path examples = Launcher.ROOT.resolve("examples");
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(
                System.out,
                System.err,
                "-proc:none",
                "-cp",
                classPath,
                "-d",
                classes.toString(),
                examples.resolve("RobotLoop.java").toString(),
                examples.resolve("Scheduler.java").toString(),
                Worlds.save(classes, "Manual.java", manual.formatted(snippets)).toString());
    assertThat(status).isZero();
  }

  private static List<String> run(String main) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Outcome outcome = Launcher.finish(Launcher.program(java, "-cp", classPath, main));
    assertThat(outcome.code()).as(outcome.err()).isZero();
    return outcome.out().lines().toList();
  }

  @Test
  void theRobotGoesRoundTheShutDoor() {
    List<String> lines = run("RobotLoop");
    assertThat(lines).filteredOn(line -> line.startsWith("surprise")).hasSize(1);
    assertThat(lines)
        .containsSubsequence(
            "act: [pour]", "act: [go(store)]", "act: [go(lab)]", "act: [go(office)]")
        .endsWith("done: [shut(hall,kitchen), at(office), coffee]");
  }

  @Test
  void theScheduleTakesItsCriticalPathAndNeverNeedsAThirdWorker() {
    List<String> lines = run("Scheduler");
    assertThat(lines).hasSize(7).endsWith("7 days, and no schedule is shorter");
    for (int day = 0; day < 7; day++) {
      int column = day;
      assertThat(lines.stream().filter(line -> line.charAt(column) == '#')).hasSizeBetween(1, 2);
    }
  }

  @Test
  void theCodeInTheManualPrintsAPlan() {
    assertThat(run("Manual").get(0)).startsWith("1: move(");
  }
}
