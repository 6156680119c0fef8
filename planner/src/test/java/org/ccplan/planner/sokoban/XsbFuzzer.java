package org.ccplan.planner.sokoban;

import java.io.ByteArrayInputStream;
import org.ccplan.lang.InputException;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.Source;

/** Any bytes give a located error, or levels that the YAML domain accepts. */
public final class XsbFuzzer {
  private XsbFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    Level level;
    try {
      XsbFile file =
          XsbFile.read(Source.of("level", new ByteArrayInputStream(data)), ReadOptions.defaults());
      level = file.level(file.size());
    } catch (InputException refused) {
      if (refused.diagnostics().isEmpty()) {
        throw new AssertionError("an error without a place", refused);
      }
      return;
    }
    level.problem();
  }
}
