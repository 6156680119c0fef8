package org.ccplan.planner.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * One option of a command.
 *
 * @param names its spellings; messages use the last
 * @param label what the help calls its value; empty for a flag
 * @param choices the values that it takes; empty if they are not a fixed set
 */
record Option(List<String> names, String label, List<String> choices, String help) {
  static Option flag(String name, String help) {
    return new Option(List.of(name), "", List.of(), help);
  }

  static Option value(String name, String label, String help) {
    return new Option(List.of(name), label, List.of(), help);
  }

  static Option choice(String name, String help, Enum<?>... constants) {
    List<String> choices = new ArrayList<>();
    for (Enum<?> constant : constants) {
      choices.add(spell(constant));
    }
    return new Option(List.of(name), String.join("|", choices), choices, help);
  }

  /** Returns a constant as users write it. */
  static String spell(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Option withShortName(String shortName) {
    return new Option(List.of(shortName, name()), label, choices, help);
  }

  String name() {
    return names.get(names.size() - 1);
  }
}
