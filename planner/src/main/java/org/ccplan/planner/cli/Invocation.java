package org.ccplan.planner.cli;

/** What one run of a command works with. */
record Invocation(Arguments arguments, Terminal terminal, Deadline deadline) {
  /** Opens the place for results: the file named by {@code -o}, or else standard output. */
  Output output() {
    return Output.open(arguments, terminal);
  }
}
