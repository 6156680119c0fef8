package org.ccplan.planner.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** The values of {@code --limit NAME=N}. */
final class SizeLimits {
  static final String GROUND_SIZE = "ground-size";
  static final String ADVICE = "To raise a limit, give --limit NAME=N; --help lists the names.";

  private final Map<String, Long> values = new HashMap<>();

  /** Returns the option for the limits of these names, and that of the ground size. */
  static Option option(List<String> names) {
    List<String> choices = new ArrayList<>(names);
    choices.add(GROUND_SIZE);
    return new Option(
        List.of("--limit"),
        "NAME=N",
        choices,
        "Set a limit of size: " + String.join(", ", choices) + ". May be repeated.");
  }

  SizeLimits(Arguments arguments, Option option) {
    for (String setting : arguments.all(option)) {
      int equals = setting.indexOf('=');
      String name = setting.substring(0, Math.max(equals, 0));
      if (!option.choices().contains(name)) {
        throw new UsageException(
            "--limit takes NAME=N with one of "
                + String.join(", ", option.choices())
                + ", not '"
                + setting
                + "'");
      }
      values.put(
          name,
          Arguments.number("--limit " + name, setting.substring(equals + 1), 1, Long.MAX_VALUE));
    }
  }

  OptionalLong get(String name) {
    Long value = values.get(name);
    return value == null ? OptionalLong.empty() : OptionalLong.of(value);
  }
}
