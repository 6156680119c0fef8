package org.ccplan.planner.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads the usual kind of command line, in which every option is spelt out and followed by its
 * value. Loading picocli takes longer than solving a small problem, so {@link Grammar} is left with
 * the other spellings, the mistakes and the help.
 */
final class PlainLine {
  private PlainLine() {}

  /** Returns what picocli would, or nothing if the line is not plain. */
  static Optional<Arguments> parse(Usage usage, List<String> words) {
    Map<String, Option> options = new HashMap<>();
    for (Option option : usage.options()) {
      for (String name : option.names()) {
        options.put(name, option);
      }
    }
    List<String> operands = new ArrayList<>();
    Map<String, List<String>> values = new HashMap<>();
    int next = 0;
    while (next < words.size()) {
      String word = words.get(next++);
      Option option = options.get(word);
      if (option == null && isValue(word) && !usage.operand().isEmpty()) {
        operands.add(word);
      } else if (option == null) {
        return Optional.empty();
      } else if (option.label().isEmpty()) {
        values.put(option.name(), List.of());
      } else if (next < words.size() && isValue(words.get(next))) {
        values.computeIfAbsent(option.name(), name -> new ArrayList<>()).add(words.get(next++));
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(new Arguments(operands, values));
  }

  private static boolean isValue(String word) {
    return !word.startsWith("-") || word.equals(Arguments.STANDARD_STREAM);
  }
}
