package org.ccplan.planner.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Describes commands to picocli, which parses the lines that {@link PlainLine} passes over. */
final class Grammar {
  private Grammar() {}

  static Arguments parse(Command command, List<String> words) {
    CommandSpec spec = describe(command.usage(), false);
    ParseResult parsed;
    try {
      parsed = new CommandLine(spec).parseArgs(words.toArray(new String[0]));
    } catch (ParameterException e) {
      String hint = "";
      if (e instanceof UnmatchedArgumentException unknown && !unknown.getSuggestions().isEmpty()) {
        hint = "Did you mean " + String.join(" or ", unknown.getSuggestions()) + "? ";
      }
      throw new UsageException(
          e.getMessage() + "\n  " + hint + "See 'planner " + command.name() + " --help'.", e);
    }
    Map<String, List<String>> values = new HashMap<>();
    for (OptionSpec option : parsed.matchedOptionsSet()) {
      values.put(
          option.longestName(),
          option.arity().max() == 0 ? List.of() : option.originalStringValues());
    }
    List<String> operands = new ArrayList<>();
    for (PositionalParamSpec operand : spec.positionalParameters()) {
      operands.addAll(operand.originalStringValues());
    }
    return new Arguments(operands, values);
  }

  /** Describes a command; for completion, it also says which values are files. */
  static CommandSpec describe(Usage usage, boolean forCompletion) {
    CommandSpec spec = CommandSpec.create();
    spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true);
    spec.usageMessage().description(usage.summary());
    for (Option option : usage.options()) {
      boolean file = option.label().equals("FILE") || option.label().equals("PLAN");
      spec.addOption(describe(option, forCompletion && file ? File.class : String.class).build());
    }
    spec.addOption(describe(Options.HELP, String.class).usageHelp(true).build());
    spec.addOption(describe(Options.VERSION, String.class).versionHelp(true).build());
    if (!usage.operand().isEmpty()) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .paramLabel(usage.operand())
              .description(usage.operandHelp())
              .arity("0..*")
              .type(forCompletion ? File[].class : String[].class)
              .build());
    }
    return spec;
  }

  private static OptionSpec.Builder describe(Option option, Class<?> valueType) {
    OptionSpec.Builder builder =
        OptionSpec.builder(option.names().toArray(new String[0])).description(option.help());
    if (option.label().isEmpty()) {
      return builder.type(boolean.class).arity("0");
    } else if (!option.choices().isEmpty()) {
      builder.completionCandidates(option.choices());
    }
    return builder.type(valueType).arity("1").paramLabel(option.label());
  }
}
