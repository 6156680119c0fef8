package org.ccplan.planner.cli;

/** One thing that the tool does. Failures are thrown; {@link Failure} reports them. */
interface Command {
  /** Returns the words that select this command, such as {@code ccp solve}. */
  String name();

  Usage usage();

  ExitCode run(Invocation invocation);
}
