/**
 * The command line. It uses only the exported API. A {@link org.ccplan.planner.cli.Command} states
 * its options as data and is listed in {@link org.ccplan.planner.cli.Commands}; {@link
 * org.ccplan.planner.cli.Dispatcher} parses the line, runs it and turns failures into exit codes.
 */
package org.ccplan.planner.cli;
