package org.ccplan.lang.pddl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ccplan.lang.Problem;
import org.junit.jupiter.api.Test;

class PddlCorpusTest {
  @Test
  void everyCompetitionTaskReadsAndConvertsToTheSameStart() throws IOException {
    Path corpus = Path.of(System.getProperty("ccplan.shared", "absent"), "pddl");
    assumeTrue(Files.isDirectory(corpus));
    List<Path> problems;
    try (Stream<Path> files = Files.walk(corpus)) {
      problems =
          files
              .filter(file -> file.toString().endsWith(".pddl") && !file.endsWith("domain.pddl"))
              .toList();
    }
    assertThat(problems).isNotEmpty();
    for (Path file : problems) {
      Problem problem = Problem.read(file, file.resolveSibling("domain.pddl"));
      Problem converted = Problem.parse(problem.toYaml());
      assertThat(problem.hasGoal()).as("%s", file).isTrue();
      assertThat(converted.toYaml()).as("%s", file).isEqualTo(problem.toYaml());
      assertThat(converted.initialState().trueFluents())
          .as("%s", file)
          .isEqualTo(problem.initialState().trueFluents());
    }
  }
}
