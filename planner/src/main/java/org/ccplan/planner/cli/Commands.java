package org.ccplan.planner.cli;

import java.util.List;
import java.util.Optional;

/** The commands, in the order of the help. */
final class Commands {
  private Commands() {}

  static List<Command> all() {
    return List.of(
        new SolveCommand(),
        new ValidateCommand(),
        new CheckCommand(),
        new LinearizeCommand(),
        new TranslateCommand(),
        new ConvertCommand(),
        new GraphCommand(),
        new ReportCommand(),
        new BatchCommand(),
        new SokobanCommand(),
        new CcpSolveCommand(),
        new CcpPlanCommand(),
        new CcpGroundCommand(),
        new CcpCheckCommand(),
        new CcpTranslateCommand(),
        new SchemaCommand(),
        new CompletionCommand());
  }

  /** Returns the command that the first words of a line name. */
  static Optional<Command> selectedBy(List<String> line) {
    for (Command command : all()) {
      List<String> words = List.of(command.name().split(" ", -1));
      if (line.size() >= words.size() && line.subList(0, words.size()).equals(words)) {
        return Optional.of(command);
      }
    }
    return Optional.empty();
  }

  static boolean isGroup(String word) {
    return all().stream().anyMatch(command -> command.name().startsWith(word + " "));
  }
}
