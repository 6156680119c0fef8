package org.ccplan.planner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TutorialTest {
  private static final Pattern BLOCK =
      Pattern.compile("```(yaml|console)\n(.*?)```", Pattern.DOTALL);
  private static final Pattern COMMAND = Pattern.compile("\\$ planner (.*)\n([^$]*)");

  @Test
  void eachCommandPrintsWhatThePageShows(@TempDir Path folder) throws IOException {
    Launcher.jar();
    StringBuilder house = new StringBuilder();
    List<Integer> codes = new ArrayList<>();
    Matcher block = BLOCK.matcher(Files.readString(Launcher.ROOT.resolve("docs/tutorial.md")));
    while (block.find()) {
      if (block.group(1).equals("yaml")) {
        Worlds.save(folder, "house.yaml", house.append(block.group(2)).toString());
      }
      for (Matcher command = COMMAND.matcher(block.group(2)); command.find(); ) {
        Outcome outcome =
            Launcher.finish(
                Launcher.planner((Object[]) command.group(1).split(" "))
                    .directory(folder.toFile()));
        assertThat(outcome.out() + outcome.err()).as(command.group(1)).isEqualTo(command.group(2));
        codes.add(outcome.code());
      }
    }
    assertThat(codes).containsExactly(1, 0, 0, 0, 0, 0);
    assertThat(folder.resolve("report.html")).content().contains("unlock(cellar)");
  }
}
