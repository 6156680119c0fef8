package org.ccplan.ccp.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ccplan.ccp.Answer;
import org.ccplan.ccp.Engine;
import org.ccplan.ccp.Program;
import org.ccplan.ccp.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExamplesTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("ccplan.root"), "examples/ccp");

  private static Program encoding(String name) {
    return Program.read(EXAMPLES.resolve(name + ".ccp"));
  }

  private static Program example(String name, String instance) {
    return Program.read(
        EXAMPLES.resolve(name + ".ccp"), EXAMPLES.resolve("instances/" + instance + ".ccp"));
  }

  private static List<String> models(Program program) {
    return Engine.builder().models(0).build().solve(program).models().stream()
        .map(model -> String.join(" ", model.atoms()))
        .toList();
  }

  @Test
  void aPrismHasTwelveColouringsInThreeColoursAndNoneInTwo() {
    Program prism = example("colouring", "prism");
    assertThat(models(prism)).hasSize(12).doesNotHaveDuplicates();
    assertThat(models(prism.withConstant("k", 2))).isEmpty();
  }

  @Test
  void aPrismHasThreeHamiltonianCyclesAndTwoTrianglesHaveNone() {
    assertThat(models(example("hamiltonian", "prism"))).hasSize(2 * 3);
    String triangles =
        "edge(1,2). edge(2,3). edge(3,1). edge(4,5). edge(5,6). edge(6,4). edge(1,4).";
    assertThat(models(encoding("hamiltonian").with(triangles))).isEmpty();
  }

  @Test
  void theKnapsackHoldsTheMostValuableItemsThatFit() {
    Answer answer = Engine.builder().build().solve(example("knapsack", "hike"));
    assertThat(answer.status()).isEqualTo(Status.OPTIMUM);
    assertThat(answer.last().orElseThrow().atoms())
        .containsExactly("packed(map)", "packed(stove)", "packed(tent)");
  }

  @Test
  void theModelsOfClausesAreTheirSatisfyingAssignments() {
    assertThat(models(example("sat", "clauses")))
        .containsExactlyInAnyOrder("holds(q)", "holds(p) holds(r)");
  }

  @Test
  void aFormulaAndItsNegationShareOutAllAssignments() {
    Program switches = example("formula", "switches");
    assertThat(models(switches))
        .containsExactlyInAnyOrder(
            "holds(a)",
            "holds(x)",
            "holds(a) holds(x)",
            "holds(b) holds(x)",
            "holds(a) holds(b) holds(x)");
    assertThat(models(switches.withConstant("wanted", 0)))
        .containsExactlyInAnyOrder("", "holds(b)", "holds(a) holds(b)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"kakuro-direct", "kakuro-sets"})
  void kakuroHasTheSolutionsOfAnExhaustiveSearch(String encoding) {
    List<String> solutions = new ArrayList<>();
    for (int guess = 0; guess < 10_000; guess++) {
      int a = guess % 10;
      int c = guess / 10 % 10;
      int d = guess / 100 % 10;
      int g = guess / 1000;
      int[] cells = {a, 14 - a, c, d, 16 - c - d, 23 - a - c, g, 10 - (16 - c - d)};
      if (isRun(cells, "ab", 14)
          && isRun(cells, "cde", 16)
          && isRun(cells, "fgh", 19)
          && isRun(cells, "acf", 23)
          && isRun(cells, "bdg", 16)
          && isRun(cells, "eh", 10)) {
        solutions.add(
            IntStream.range(0, cells.length)
                .mapToObj(i -> "put(" + (char) ('a' + i) + "," + cells[i] + ")")
                .collect(Collectors.joining(" ")));
      }
    }
    assertThat(models(example(encoding, "kakuro")))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(solutions);
  }

  private static boolean isRun(int[] cells, String run, int sum) {
    int[] digits =
        run.chars()
            .map(cell -> cells[cell - 'a'])
            .filter(d -> d >= 1 && d <= 9)
            .distinct()
            .toArray();
    return digits.length == run.length() && IntStream.of(digits).sum() == sum;
  }

  @Test
  void theTuringMachineAddsOneInEightSteps() {
    Program machine = example("turing", "increment");
    assertThat(models(machine))
        .containsExactly("accepted(8) output(1,1) output(2,1) output(3,0) output(4,0)");
    assertThat(models(machine.withConstant("n", 7))).isEmpty();
  }

  @Test
  void aNondeterministicMachineHasAModelForEachAcceptingRun() {
    String rules = "rule(start, blank, start, x, 1). rule(start, blank, accept, blank, 0).";
    assertThat(models(encoding("turing").with(rules).withConstant("n", 2)))
        .containsExactlyInAnyOrder("accepted(1)", "accepted(2) output(1,x)");
  }

  @ParameterizedTest
  @CsvSource({
    "MaxSat.java maxsat.ccp instances/quarrel.ccp, 4",
    "Qbf.java formula.ccp instances/switches.ccp a b, true: [holds(a)]",
    "Qbf.java formula.ccp instances/switches.ccp b, false"
  })
  void theOracleProgramsPrintTheirAnswers(String arguments, String answer, @TempDir Path folder)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(java, "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(arguments.split(" ")));
    Path output = folder.resolve("output");
    Process process =
        new ProcessBuilder(command)
            .directory(EXAMPLES.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroy();
    }
    assertThat(Files.readString(output).strip()).isEqualTo(answer);
  }
}
