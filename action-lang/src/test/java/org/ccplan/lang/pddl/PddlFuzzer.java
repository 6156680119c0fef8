package org.ccplan.lang.pddl;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.ccplan.lang.InputException;
import org.ccplan.lang.LimitException;
import org.ccplan.lang.Problem;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.text.Diagnostics;
import org.ccplan.lang.text.SourceText;

/** Any bytes give a located error, a limit, or a task whose YAML reads back. */
public final class PddlFuzzer {
  private PddlFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    SourceText source = new SourceText("task", new String(data, StandardCharsets.UTF_8));
    Description task;
    try {
      task = PddlReader.read(List.of(source), ReadOptions.defaults(), new Diagnostics());
    } catch (InputException refused) {
      if (refused.diagnostics().isEmpty()) {
        throw new AssertionError("an error without a place", refused);
      }
      return;
    } catch (LimitException tooLarge) {
      return;
    }
    try {
      Problem.parse(task.toYaml());
    } catch (LimitException tooLarge) {
      return;
    }
  }
}
