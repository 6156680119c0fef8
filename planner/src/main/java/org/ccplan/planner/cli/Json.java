package org.ccplan.planner.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A JSON object under construction, with its members in the order of insertion. A value is a
 * number, a boolean, a duration (written as seconds), a list, another object, or anything else as
 * the string that it prints as.
 */
final class Json {
  /** A value that is JSON already. */
  record Written(String text) {}

  private record Member(String key, Object value) {}

  private final List<Member> members = new ArrayList<>();

  Json put(String key, Object value) {
    members.add(new Member(key, value));
    return this;
  }

  Json putIfPresent(String key, Optional<?> value) {
    return value.isPresent() ? put(key, value.get()) : this;
  }

  Json putAll(Json other) {
    members.addAll(other.members);
    return this;
  }

  Object get(String key) {
    return members.stream()
        .filter(member -> member.key().equals(key))
        .findFirst()
        .orElseThrow()
        .value();
  }

  /** Returns the object on one line. */
  @Override
  public String toString() {
    return write(this);
  }

  /** Returns the object as a YAML mapping, with one line for each item of a list. */
  String toYaml() {
    StringBuilder text = new StringBuilder();
    for (Member member : members) {
      text.append(member.key()).append(':');
      if (member.value() instanceof List<?> items && !items.isEmpty()) {
        for (Object item : items) {
          append(text.append("\n  - "), item);
        }
      } else {
        append(text.append(' '), member.value());
      }
      text.append('\n');
    }
    return text.toString();
  }

  static String write(Object value) {
    StringBuilder text = new StringBuilder();
    append(text, value);
    return text.toString();
  }

  private static void append(StringBuilder text, Object value) {
    String separator = "";
    if (value instanceof Json object) {
      text.append('{');
      for (Member member : object.members) {
        quote(text.append(separator), member.key());
        append(text.append(": "), member.value());
        separator = ", ";
      }
      text.append('}');
    } else if (value instanceof List<?> items) {
      text.append('[');
      for (Object item : items) {
        append(text.append(separator), item);
        separator = ", ";
      }
      text.append(']');
    } else if (value instanceof Written written) {
      text.append(written.text());
    } else if (value instanceof Duration duration) {
      text.append(Deadline.seconds(duration));
    } else if (value instanceof Number || value instanceof Boolean) {
      text.append(value);
    } else {
      quote(text, value.toString());
    }
  }

  private static void quote(StringBuilder text, String value) {
    text.append('"');
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c == '"' || c == '\\') {
        text.append('\\').append(c);
      } else if (c == '\n') {
        text.append("\\n");
      } else if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029 || c >= 0xFFFE) {
        // Beyond what JSON requires, these end a line or are not allowed in YAML.
        text.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        text.append(c);
      }
    }
    text.append('"');
  }
}
