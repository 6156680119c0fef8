package org.ccplan.planner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnEncodingCommandsTest {
  private static final String CORNER = "#####\n#@$ #\n##  #\n ##.#\n  ###\n";
  private static final String AROUND = "#####\n#   #\n#@$ #\n###.#\n  ###\n";
  private static final String COUNTER = "tick(1..k). :- not tick(3).";

  @ParameterizedTest
  @ValueSource(strings = {"yaml", "ccp"})
  void aLevelIsSolvedAsLurd(String encoding) {
    Outcome text = InProcess.pipe(AROUND, "sokoban", "-", "--with", encoding);
    assertThat(text.code()).isZero();
    assertThat(text.out()).isEqualTo("RurD\n");
    Outcome second =
        InProcess.pipe(
            CORNER + "\n" + AROUND,
            "sokoban",
            "-",
            "--with",
            encoding,
            "--level",
            2,
            "--format",
            "json");
    assertThat(second.out())
        .isEqualTo("{\"status\": \"solved\", \"lurd\": \"RurD\", \"moves\": 2, \"pushes\": 2}\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"yaml", "ccp"})
  void tooFewMovesAreALimit(String encoding) {
    Outcome outcome =
        InProcess.pipe(
            AROUND, "sokoban", "-", "--with", encoding, "--max-horizon", 1, "--format", "json");
    assertThat(outcome.code()).isEqualTo(3);
    assertThat(outcome.json().get("noPlanWithin").asInt()).isEqualTo(1);
  }

  @Test
  void aHopelessLevelAndABrokenOneHaveTheirExitCodes() {
    assertThat(InProcess.pipe(CORNER, "sokoban", "-").code()).isEqualTo(1);
    Outcome broken = InProcess.pipe("#@$.", "sokoban", "-");
    assertThat(broken.code()).isEqualTo(2);
    assertThat(broken.err()).startsWith("<stdin>:1:2: the keeper can walk out");
  }

  @Test
  void theTunedEncodingRunsLikeAnyOtherOnThePrintedFacts() {
    String facts = InProcess.pipe(AROUND, "sokoban", "-", "--with", "ccp", "--instance").out();
    Path encoding = Path.of(System.getProperty("ccplan.root"), "domains/sokoban/tuned.ccp");
    assertThat(InProcess.pipe(facts, "ccp", "plan", encoding, "-").out())
        .startsWith("Horizon: 2\n")
        .contains("move_from(303,right,1)", "move_to(404,2)");
  }

  @Test
  void theHorizonConstantCanBeNamedAndAWrongNameIsRefused() {
    Outcome named =
        InProcess.pipe(COUNTER, "ccp", "plan", "-", "--horizon-constant", "k", "--format", "json");
    assertThat(named.json().get("horizon").asInt()).isEqualTo(3);
    Outcome unnamed = InProcess.pipe(COUNTER, "ccp", "plan", "-", "--max-horizon", 5);
    assertThat(unnamed.code()).isEqualTo(2);
    assertThat(unnamed.err()).contains("does not use the constant 'n'");
  }

  @Test
  void failedHorizonsAreNoProof() {
    Outcome outcome =
        InProcess.pipe(
            COUNTER,
            "ccp",
            "plan",
            "-",
            "--horizon-constant",
            "k",
            "--max-horizon",
            2,
            "--format",
            "json");
    assertThat(outcome.code()).isEqualTo(3);
    assertThat(outcome.json().get("noModelAt").asInt()).isEqualTo(2);
  }
}
