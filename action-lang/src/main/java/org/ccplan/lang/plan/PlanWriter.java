package org.ccplan.lang.plan;

import java.util.List;
import java.util.StringJoiner;
import org.ccplan.lang.Atom;
import org.ccplan.lang.Plan;
import org.ccplan.lang.PlanFormat;

/** Writes plans. */
public final class PlanWriter {
  static final String STEP_MARK = ";; step ";

  private PlanWriter() {}

  public static String write(Plan plan, PlanFormat format) {
    StringBuilder text = new StringBuilder();
    StringJoiner json = new StringJoiner(", ", "{\"steps\": [", "]}\n");
    for (int i = 0; i < plan.length(); i++) {
      List<Atom> step = plan.steps().get(i);
      switch (format) {
        case TEXT -> text.append(line(i + 1, step));
        case JSON -> json.add(list(step));
        case YAML -> text.append("  - ").append(list(step)).append('\n');
        case IPC -> appendIpc(step, text);
      }
    }
    return switch (format) {
      case JSON -> json.toString();
      case YAML -> plan.length() == 0 ? "steps: []\n" : "steps:\n" + text;
      default -> text.toString();
    };
  }

  /** Returns the IPC format with a comment before each step. */
  public static String markedIpc(Plan plan) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < plan.length(); i++) {
      appendIpc(plan.steps().get(i), text.append(STEP_MARK).append(i + 1).append('\n'));
    }
    return text.toString();
  }

  private static String line(int number, List<Atom> step) {
    StringJoiner line = new StringJoiner(", ", number + ": ", "\n").setEmptyValue(number + ":\n");
    for (Atom action : step) {
      line.add(action.toString());
    }
    return line.toString();
  }

  private static void appendIpc(List<Atom> step, StringBuilder text) {
    for (Atom action : step) {
      text.append('(').append(action.name());
      for (String argument : action.arguments()) {
        text.append(' ').append(argument);
      }
      text.append(")\n");
    }
  }

  /** Returns a list that is both JSON and YAML. */
  private static String list(List<Atom> step) {
    StringJoiner list = new StringJoiner(", ", "[", "]");
    for (Atom action : step) {
      StringBuilder quoted = new StringBuilder("\"");
      for (char character : action.toString().toCharArray()) {
        if (Character.isISOControl(character) || character >= 0xFEFF) {
          quoted.append("\\u").append(Integer.toHexString(0x10000 | character), 1, 5);
        } else {
          quoted.append(character == '"' || character == '\\' ? "\\" : "").append(character);
        }
      }
      list.add(quoted.append('"'));
    }
    return list.toString();
  }
}
