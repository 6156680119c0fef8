package org.ccplan.planner.cli;

/** The formats of results. Each command offers some of them. */
enum Format {
  TEXT,
  JSON,
  YAML,
  IPC,
  COMPETITION;

  static Option option(Format... offered) {
    return Option.choice("--format", "How to write the result. Default: text.", offered);
  }
}
