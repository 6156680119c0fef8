package org.ccplan.planner.cli;

/** A result that is not a plan: there is none, or a limit came first. */
record Verdict(ExitCode code, Json json, String text) {
  /**
   * Writes the verdict in place of a plan. The text and IPC formats have no field for it, and as a
   * comment it would read as the empty plan, so a file in those formats is left as it was.
   */
  void deliver(Format format, Output output, Terminal terminal) {
    if (format == Format.JSON) {
      output.deliver(json + "\n");
    } else if (format == Format.YAML) {
      output.deliver(json.toYaml());
    } else if (output.isFile() || format == Format.IPC) {
      terminal.note(text);
    } else {
      output.deliver(text + "\n");
    }
  }
}
