package org.ccplan.ccp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The program at the top of a dialect's page has the model that its last line states. */
class DialectPagesTest {
  @Test
  void theExamplesGiveTheirModels() throws IOException {
    for (Dialect dialect : List.of(Dialect.ASP, Dialect.CCP)) {
      String page =
          Files.readString(
              Path.of(System.getProperty("ccplan.root"), "docs", dialect.label() + ".md"));
      String example = page.split("```" + dialect.label(), -1)[1].split("```", -1)[0];
      assertThat(Solved.models(Program.parse(dialect, example)))
          .containsExactly(example.split("% Model:", -1)[1].strip());
    }
  }
}
