package org.ccplan.planner.cli;

/** The options that commands have in common. */
final class Options {
  static final Option HELP = Option.flag("--help", "Show this help.").withShortName("-h");
  static final Option VERSION = Option.flag("--version", "Show the version.").withShortName("-V");
  static final Option QUIET =
      Option.flag("--quiet", "Print no progress, warnings or summary.").withShortName("-q");
  static final Option ENCODING =
      Option.value(
          "--encoding",
          "NAME",
          "The encoding of files with no byte-order mark. Default: detected.");
  static final Option NO_INCLUDE = Option.flag("--no-include", "Refuse files that include others.");
  static final Option THREADS = Option.value("--threads", "N", "Search on this many threads.");
  static final Option SEED =
      Option.value("--seed", "N", "Seed the search. One thread and one seed give one result.");
  static final Option STATS = Option.flag("--stats", "Also report sizes, times and counts.");

  static final int MOST_THREADS = 256;

  private Options() {}

  static int threads(Arguments arguments) {
    return (int) Arguments.number(THREADS.name(), arguments.text(THREADS), 1, MOST_THREADS);
  }
}
