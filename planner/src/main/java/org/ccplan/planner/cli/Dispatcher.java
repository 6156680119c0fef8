package org.ccplan.planner.cli;

import java.util.List;
import java.util.Optional;

/** Runs one command line. */
final class Dispatcher {
  private final Terminal terminal;

  Dispatcher(Terminal terminal) {
    this.terminal = terminal;
  }

  ExitCode run(List<String> line) {
    try {
      return dispatch(line);
    } catch (RuntimeException | Error e) {
      return Failure.of(e).report(terminal);
    }
  }

  private ExitCode dispatch(List<String> line) {
    if (!line.isEmpty() && line.get(0).equals("help")) {
      return print(help().of(line.subList(1, line.size())));
    }
    Optional<Command> selected = Commands.selectedBy(line);
    if (selected.isEmpty()) {
      return withoutCommand(line);
    }
    Command command = selected.get();
    int words = command.name().split(" ", -1).length;
    List<String> rest = line.subList(words, line.size());
    Arguments arguments =
        PlainLine.parse(command.usage(), rest).orElseGet(() -> Grammar.parse(command, rest));
    if (arguments.has(Options.HELP)) {
      return print(help().of(line.subList(0, words)));
    } else if (arguments.has(Options.VERSION)) {
      return print(version());
    }
    return command.run(new Invocation(arguments, terminal, new Deadline(arguments)));
  }

  /** The line is empty, names a group such as {@code ccp}, asks for help, or is wrong. */
  private ExitCode withoutCommand(List<String> line) {
    int words = !line.isEmpty() && Commands.isGroup(line.get(0)) ? 1 : 0;
    List<String> group = line.subList(0, words);
    if (line.size() == words) {
      terminal.note(new Help(false).of(group).stripTrailing());
      return ExitCode.BAD_INPUT;
    } else if (Options.HELP.names().contains(line.get(words))) {
      return print(help().of(group));
    } else if (Options.VERSION.names().contains(line.get(words))) {
      return print(version());
    }
    throw Help.unknownCommand(group, line.get(words));
  }

  private static String version() {
    return "ccplan " + Resources.text("version.txt").strip() + "\n";
  }

  private Help help() {
    return new Help(terminal.traits().output() && terminal.traits().colour());
  }

  private ExitCode print(String text) {
    Output.standard(terminal).deliver(text);
    return ExitCode.YES;
  }
}
