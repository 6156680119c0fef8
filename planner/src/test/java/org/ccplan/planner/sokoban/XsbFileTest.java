package org.ccplan.planner.sokoban;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.ccplan.lang.InputException;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XsbFileTest {
  private static final String CORRIDOR = "######\n#@$ .#\n######\n";

  private static XsbFile file(String text) {
    return XsbFile.read(Source.of("level", text), ReadOptions.defaults());
  }

  @Test
  void squaresAreNumberedByRowAndColumn() {
    Level level = file("  ####\n###+*#\n#-$_ #\n######").level(1);
    assertThat(level.floor()).containsExactly(204, 205, 302, 303, 304, 305);
    assertThat(level.targets()).containsExactly(204, 205);
    assertThat(level.boxes()).containsExactly(205, 303);
    assertThat(level.keeper()).isEqualTo(204);
  }

  @Test
  void titlesAndCommentsSeparateTheLevelsOfACollection() {
    XsbFile file =
        file("Level #1\n####\nTitle: broken\n; ####\n" + CORRIDOR.replace(".#", ".# ; go"));
    assertThat(file.size()).isEqualTo(2);
    assertThat(file.level(2)).isEqualTo(file(CORRIDOR).level(1));
    assertThatThrownBy(() -> file.level(3)).hasMessageContaining("from 1 to 2");
  }

  @Test
  void aFileSavedOnWindowsReadsTheSame() {
    byte[] saved = CORRIDOR.replace("\n", "  \r\n").getBytes(StandardCharsets.UTF_16);
    XsbFile file =
        XsbFile.read(Source.of("level", new ByteArrayInputStream(saved)), ReadOptions.defaults());
    assertThat(file.level(1)).isEqualTo(file(CORRIDOR).level(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          "#@$x.#" | level:3:4: 'x' means nothing
          "#@$ . " | level:3:5: the keeper can walk out
          "#@$@.#" | level:3:4: this is a second keeper
          "# $ .#" | level:2:1: the level has no keeper
          "#@$$.#" | level:2:1: the level does not have as many boxes as targets
          "#@$#.#" | level:3:5: this target is walled off
          "#@ #*#" | level:3:2: there is no box
          """)
  void aFaultIsNamedAtItsPlace(String row, String message) {
    assertThatThrownBy(() -> file("; title\n######\n" + row + "\n######").level(1))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void anEmptyFileAndAnOversizedLevelAreErrors() {
    assertThatThrownBy(() -> file("")).hasMessageContaining("no level");
    assertThatThrownBy(() -> file("#".repeat(100)).level(1)).hasMessageContaining("at most 99");
    assertThatThrownBy(() -> file("#\n".repeat(5000)).level(1)).hasMessageContaining("at most 99");
  }

  @Test
  void movesThatBreakTheRulesAreNotSpelt() {
    Level level = file(CORRIDOR).level(1);
    assertThat(Lurd.of(level, List.of(new Move(203, 205)))).isEqualTo("RR");
    for (Move move : List.of(new Move(203, 204), new Move(203, 206), new Move(203, 202))) {
      assertThatThrownBy(() -> Lurd.of(level, List.of(move)))
          .isInstanceOf(IllegalStateException.class);
    }
  }
}
