package org.ccplan.planner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsThroughLauncherTest {
  @TempDir Path folder;
  private Path lamps;
  private Path plan;
  private Path program;

  @BeforeEach
  void saveInputs() {
    lamps = Worlds.save(folder, "two lamps.yaml", Worlds.LAMPS);
    plan = Worlds.save(folder, "plan.txt", "1: light(desk), light(hall)\n");
    program = Worlds.save(folder, "pick.lp", "1 { pick(1..3) } 1. :- pick(2).");
  }

  private static String succeed(Object... arguments) {
    Outcome outcome = Launcher.run(arguments);
    assertThat(outcome.code()).as(outcome.err()).isZero();
    return outcome.out();
  }

  @Test
  void solvePrintsAPlanThatValidateAccepts() {
    Path saved = Worlds.save(folder, "saved", succeed("solve", "domains/blocksworld.yaml"));
    assertThat(saved).content().startsWith("1: move(");
    assertThat(succeed("validate", "domains/blocksworld.yaml", "--plan", saved))
        .startsWith("Valid");
  }

  @Test
  void verdictsAndErrorsReachTheShellAsExitCodes() {
    assertThat(Launcher.run("solve", Worlds.save(folder, "no.yaml", Worlds.UNSOLVABLE)).code())
        .isEqualTo(1);
    assertThat(Launcher.run("solve", "absent.yaml").code()).isEqualTo(2);
    assertThat(Launcher.run("solve", "domains/blocksworld.yaml", "--horizon", 1).code())
        .isEqualTo(3);
  }

  @Test
  void checkAcceptsASoundDescription() {
    assertThat(succeed("check", lamps)).startsWith("No errors");
  }

  @Test
  void translatePrintsAProgramThatTheEngineSolves() {
    Path translated = Worlds.save(folder, "lamps.ccp", succeed("translate", lamps, "--horizon", 1));
    assertThat(succeed("ccp", "solve", translated)).contains("light(desk,1)", "light(hall,1)");
  }

  @Test
  void linearizeGivesOneActionAStep() {
    assertThat(succeed("linearize", lamps, "--plan", plan))
        .isEqualTo("1: light(desk)\n2: light(hall)\n");
  }

  @Test
  void convertWritesYamlThatSolvesToTheSameLength() {
    Path domain = Worlds.save(folder, "domain.pddl", Worlds.FERRY_DOMAIN);
    Path problem = Worlds.save(folder, "problem.pddl", Worlds.FERRY_PROBLEM);
    succeed("convert", problem, domain, "-o", folder.resolve("ferry.yaml"));
    assertThat(InProcess.run("solve", folder.resolve("ferry.yaml")).out())
        .isEqualTo("1: sail(west,isle)\n2: sail(isle,east)\n");
  }

  @Test
  void graphHasEachReachableStateOnce() {
    assertThat(succeed("graph", lamps).lines().filter(line -> line.matches("  s\\d+ \\[.*")))
        .hasSize(4);
  }

  @Test
  void reportWritesOnePageThatLoadsNothing() {
    succeed("report", lamps, "--plan", plan, "-o", folder.resolve("report.html"));
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("light(desk)", "+ bright", "static law")
        .doesNotContain("http", "<script", "<link", "src=", "url(");
  }

  @Test
  void batchGivesOneLineAProblem() {
    Worlds.save(folder, "no.yaml", Worlds.UNSOLVABLE);
    assertThat(Launcher.run("batch", folder).jsonLines())
        .extracting(line -> line.get("status").asString())
        .containsExactly("unsolvable", "solved");
  }

  @Test
  void ccpSolveEnumerates() {
    assertThat(Launcher.run("ccp", "solve", program, "-n", 0, "--format", "json", "--quiet").out())
        .isEqualTo("{\"status\": \"satisfiable\", \"count\": 2}\n");
  }

  @Test
  void ccpGroundWritesAspif() {
    assertThat(succeed("ccp", "ground", program, "--format", "aspif"))
        .startsWith("asp 1 0 0")
        .endsWith("\n0\n");
  }

  @Test
  void ccpCheckNamesThePredicates() {
    assertThat(succeed("ccp", "check", program)).contains("pick/1");
  }

  @Test
  void ccpTranslatePrintsAProgramWithTheSameModels() {
    assertThat(
            InProcess.pipe(succeed("ccp", "translate", program), "ccp", "solve", "-", "-n", 0)
                .out())
        .contains("pick(1)", "pick(3)")
        .doesNotContain("pick(2)");
  }

  @Test
  void ccpPlanFindsTheFirstHorizonWithAModel() {
    Path counter = Worlds.save(folder, "counter.lp", "tick(1..n). :- not tick(3).");
    assertThat(succeed("ccp", "plan", counter)).startsWith("Horizon: 3\n");
  }

  @Test
  void sokobanPrintsTheMoves() {
    Path level = Worlds.save(folder, "level.xsb", "######\n#@$ .#\n######\n");
    assertThat(succeed("sokoban", level)).isEqualTo("RR\n");
  }

  @Test
  void schemaIsJsonThatKnowsTheKeys() {
    assertThat(Launcher.run("schema").json().get("properties").propertyNames())
        .contains("laws", "goal");
  }

  @Test
  void completionLetsBashCompleteAValue() {
    Path script = Worlds.save(folder, "completion.bash", succeed("completion"));
    String complete =
        ". \"$0\"; COMP_WORDS=(planner solve --search b); COMP_CWORD=3;"
            + " COMP_LINE='planner solve --search b'; _complete_planner; echo \"${COMPREPLY[@]}\"";
    assertThat(Launcher.finish(Launcher.program("bash", "-c", complete, script)).out())
        .isEqualTo("binary\n");
  }

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertThat(succeed("--help"))
        .contains("solve", "Examples:", "Exit codes:")
        .doesNotContain("\033");
    assertThat(succeed("--version")).matches("ccplan \\d+\\.\\d+\\.\\d+.*\n");
  }

  @Test
  void deepenRefutesEachHorizonUntilThePlan() {
    Outcome outcome =
        Launcher.finish(
            Launcher.program(
                Launcher.ROOT.resolve("scripts/deepen"), 5, lamps, "--steps", "sequential"));
    assertThat(outcome.code()).isZero();
    assertThat(outcome.err()).endsWith("at most 0 steps\nno plan of at most 1 steps\n");
    assertThat(outcome.json().get("length").asInt()).isEqualTo(2);
  }
}
