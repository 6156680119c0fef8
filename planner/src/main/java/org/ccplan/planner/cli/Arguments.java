package org.ccplan.planner.cli;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A parsed command line. The typed accessors refuse a bad value with a {@link UsageException}. */
final class Arguments {
  /** The operand or value that stands for a standard stream. */
  static final String STANDARD_STREAM = "-";

  /** Thirty years: adding this to a reading of the nanosecond clock cannot overflow. */
  private static final double MOST_SECONDS = 1e9;

  private final List<String> operands;
  private final Map<String, List<String>> values;

  Arguments(List<String> operands, Map<String, List<String>> values) {
    this.operands = operands;
    this.values = values;
  }

  List<String> operands() {
    return operands;
  }

  boolean has(Option option) {
    return values.containsKey(option.name());
  }

  /** Returns the value of each occurrence of an option. */
  List<String> all(Option option) {
    return values.getOrDefault(option.name(), List.of());
  }

  /** Returns the last value of an option that must be there. */
  String text(Option option) {
    List<String> given = all(option);
    if (given.isEmpty()) {
      throw new UsageException(option.name() + " " + option.label() + " is required");
    }
    return given.get(given.size() - 1);
  }

  int integer(Option option, int least) {
    return (int) number(option.name(), text(option), least, Integer.MAX_VALUE);
  }

  long number(Option option, long least) {
    return number(option.name(), text(option), least, Long.MAX_VALUE);
  }

  static long number(String name, String text, long least, long most) {
    try {
      long value = Long.parseLong(text);
      if (value >= least && value <= most) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw new UsageException(numberExpected(name, text, least, most), e);
    }
    throw new UsageException(numberExpected(name, text, least, most));
  }

  private static String numberExpected(String name, String text, long least, long most) {
    String range = most == Long.MAX_VALUE ? "" : " to " + most;
    String from = least == Long.MIN_VALUE ? "" : " from " + least + range;
    return name + " takes a whole number" + from + ", not '" + text + "'";
  }

  Optional<Duration> seconds(Option option) {
    if (!has(option)) {
      return Optional.empty();
    }
    String expected = option.name() + " takes a positive number of seconds, not '";
    try {
      double seconds = new BigDecimal(text(option)).doubleValue();
      if (seconds > 0) {
        return Optional.of(
            Duration.ofNanos((long) Math.ceil(Math.min(seconds, MOST_SECONDS) * 1e9)));
      }
    } catch (NumberFormatException e) {
      throw new UsageException(expected + text(option) + "'", e);
    }
    throw new UsageException(expected + text(option) + "'");
  }

  <E extends Enum<E>> E choice(Option option, E absent) {
    return has(option) ? choice(option, absent.getDeclaringClass()) : absent;
  }

  <E extends Enum<E>> E choice(Option option, Class<E> type) {
    String given = text(option);
    for (E constant : type.getEnumConstants()) {
      if (Option.spell(constant).equals(given) && option.choices().contains(given)) {
        return constant;
      }
    }
    throw new UsageException(
        option.name()
            + " takes one of "
            + String.join(", ", option.choices())
            + ", not '"
            + given
            + "'");
  }

  Charset encoding(Option option) {
    String name = text(option);
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new UsageException(
          "--encoding takes a name such as UTF-8, windows-1251 or Shift_JIS, not '" + name + "'",
          e);
    }
  }

  void refuseTogether(Option first, Option second) {
    if (has(first) && has(second)) {
      throw new UsageException(first.name() + " and " + second.name() + " exclude each other");
    }
  }

  static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new UsageException(
          "'" + name + "' cannot be a file name here (" + e.getReason() + "); use a UTF-8 locale",
          e);
    }
  }
}
