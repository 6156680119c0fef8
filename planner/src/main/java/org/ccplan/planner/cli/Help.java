package org.ccplan.planner.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.UnmatchedArgumentException;

/** The help pages, made from the commands' own descriptions. */
final class Help {
  private static final int WIDTH = 100;
  private static final Usage PROGRAM =
      Usage.of("Finds, checks and explains plans for worlds described in YAML or PDDL.")
          .withExamples(
              "solve domains/blocksworld.yaml",
              "solve domain.pddl problem.pddl --search fast --time-limit 10",
              "ccp solve queens.lp -c n=8 -n 0",
              "solve --help");
  private static final Usage ENGINE =
      Usage.of("Run the engine by itself, on answer set programs.")
          .withExamples("ccp solve queens.lp -c n=8 -n 0", "ccp solve --help");

  private final Ansi ansi;

  Help(boolean colour) {
    ansi = colour ? Ansi.ON : Ansi.OFF;
  }

  /** Returns the page of the command or group that the words name. */
  String of(List<String> words) {
    return find(words).getUsageMessage(ansi);
  }

  static UsageException unknownCommand(List<String> group, String word) {
    List<String> similar =
        word.startsWith("-")
            ? List.of()
            : new UnmatchedArgumentException(find(group), List.of(word)).getSuggestions();
    String hint = similar.isEmpty() ? "" : "Did you mean '" + similar.get(0) + "'? ";
    String parent = find(group).getCommandSpec().qualifiedName();
    return new UsageException(
        "'" + word + "' is not a command\n  " + hint + "See '" + parent + " --help'.");
  }

  private static CommandLine find(List<String> words) {
    CommandLine found = tree();
    for (int i = 0; i < words.size(); i++) {
      found = found.getSubcommands().get(words.get(i));
      if (found == null) {
        throw unknownCommand(words.subList(0, i), words.get(i));
      }
    }
    return found;
  }

  /** Returns all commands as picocli sees them. */
  static CommandLine tree() {
    CommandSpec root = page(PROGRAM).name("planner");
    for (Command command : Commands.all()) {
      String[] words = command.name().split(" ", -1);
      CommandSpec parent = root;
      if (words.length > 1) {
        if (!root.subcommands().containsKey(words[0])) {
          root.addSubcommand(words[0], page(ENGINE));
        }
        parent = Objects.requireNonNull(root.subcommands().get(words[0])).getCommandSpec();
      }
      parent.addSubcommand(words[words.length - 1], page(command.usage()));
    }
    Map<String, String> codes = new LinkedHashMap<>();
    for (ExitCode code : ExitCode.values()) {
      codes.put(Integer.toString(code.number()), code.meaning());
    }
    root.usageMessage().exitCodeListHeading("%nExit codes:%n").exitCodeList(codes);
    return new CommandLine(root).setSeparator(" ");
  }

  private static CommandSpec page(Usage usage) {
    CommandSpec spec = Grammar.describe(usage, true);
    List<String> examples = new ArrayList<>();
    for (String example : usage.examples()) {
      examples.add("  planner " + example);
    }
    spec.usageMessage()
        .width(WIDTH)
        .longOptionsMaxWidth(26)
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .parameterListHeading("%n")
        .optionListHeading("%nOptions:%n")
        .commandListHeading("%nCommands:%n")
        .footerHeading("%nExamples:%n")
        .footer(examples.toArray(new String[0]));
    return spec;
  }
}
