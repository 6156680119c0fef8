package org.ccplan.planner.sokoban;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ccplan.ccp.Dialect;
import org.ccplan.ccp.Program;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.Source;
import org.ccplan.planner.HorizonLoop;
import org.ccplan.planner.Planner;
import org.ccplan.planner.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SokobanTest {
  private static final Path FOLDER = Path.of(System.getProperty("ccplan.root"), "domains/sokoban");

  private static Level level(String text) {
    return XsbFile.read(Source.of("level", text), ReadOptions.defaults()).level(1);
  }

  private static void assertBothSolve(String text, int fewestMoves) {
    Level level = level(text);
    Result planned =
        Planner.builder().threads(1).maxHorizon(fewestMoves).build().solve(level.problem());
    HorizonLoop.Outcome tuned =
        HorizonLoop.over(Level.HORIZON)
            .maxHorizon(fewestMoves)
            .build()
            .solve(Program.parse(Dialect.CCP, level.program()));
    for (List<Move> moves :
        List.of(
            Move.ofPlan(((Result.Solved) planned).plan()),
            Move.ofModel(((HorizonLoop.Found) tuned).model().atoms()))) {
      assertThat(moves).hasSize(fewestMoves);
      Replay.assertSolves(text, Lurd.of(level, moves));
    }
  }

  /** The numbers of moves come from a breadth-first search. */
  @ParameterizedTest
  @CsvSource({"01,2", "02,4", "03,6", "04,7", "05,9", "06,8", "07,10", "08,12", "10,14", "12,17"})
  void bothEncodingsSolveALevelInTheFewestMoves(String number, int moves) throws IOException {
    assertBothSolve(Files.readString(FOLDER.resolve("level-" + number + ".xsb")), moves);
  }

  /** The thesis forbids this reversal, and so would miss the shortest solution. */
  @Test
  void aBoxMayGoPartOfTheWayBackSoThatTheKeeperChangesSides() {
    assertBothSolve(
        """
        #######
        #@    #
        ##  ###
        #.  #*#
        # $#  #
        #     #
        #######
        """,
        3);
  }

  @Test
  void aSolvedLevelTakesNoMoves() {
    assertBothSolve("####\n#@*#\n####", 0);
  }

  @Test
  void aBoxInACornerIsProvedHopeless() {
    Level level = level("#####\n#$ .#\n# @ #\n#####");
    assertThat(Planner.builder().build().solve(level.problem()))
        .isInstanceOf(Result.Unsolvable.class);
  }

  @Test
  void eachYamlInstanceIsItsLevel() throws IOException {
    List<Path> levels;
    try (Stream<Path> files = Files.list(FOLDER)) {
      levels = files.filter(file -> file.toString().endsWith(".xsb")).toList();
    }
    assertThat(levels).hasSizeGreaterThanOrEqualTo(10);
    for (Path file : levels) {
      Path instance = Path.of(file.toString().replace(".xsb", ".yaml"));
      assertThat(Files.readString(instance).lines())
          .containsSequence(level(Files.readString(file)).toYaml().lines().toList());
    }
  }
}
