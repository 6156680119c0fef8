package org.ccplan.lang.convert;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Law;
import org.ccplan.lang.model.Notation;
import org.ccplan.lang.model.Term;

/**
 * Writes a description as YAML. Every variable has its type written out, since the type that its
 * positions suggest may differ, and names that the language would misread are quoted.
 */
public final class YamlWriter {
  private final StringBuilder yaml = new StringBuilder();

  private YamlWriter() {}

  /** Returns a file that needs no other. */
  public static String write(Description description) {
    YamlWriter writer = new YamlWriter();
    writer.settings(description);
    writer.declarations(description);
    writer.list("laws", description.laws().stream().map(YamlWriter::law).toList());
    writer.list("initial", description.initial().stream().map(Notation::formula).toList());
    writer.list("goal", description.goals().stream().map(goal -> entry(goal.formula())).toList());
    return writer.yaml.toString();
  }

  private void settings(Description description) {
    if (!description.name().isEmpty()) {
      line("name: " + scalar(description.name()));
    }
    line("steps: " + description.defaultSteps().name().toLowerCase(Locale.ROOT));
    if (description.allowsNoOps()) {
      line("no-ops: true");
    }
    if (description.defaultCost() != 1) {
      line("default-cost: " + description.defaultCost());
    }
  }

  private void declarations(Description description) {
    Map<String, List<Term.Value>> types = description.types();
    if (!types.isEmpty()) {
      line("types:");
    }
    for (Map.Entry<String, List<Term.Value>> type : types.entrySet()) {
      pair(Notation.name(type.getKey()), members(type.getValue(), types.keySet()));
    }
    if (!description.fluents().isEmpty()) {
      line("fluents:");
    }
    for (Fluent fluent : description.fluents()) {
      pair(signature(fluent.name(), fluent.types()), fluent.kind().label());
    }
    list(
        "actions",
        description.actions().stream()
            .map(action -> signature(action.name(), action.types()))
            .toList());
  }

  private static String members(List<Term.Value> values, Set<String> types) {
    StringJoiner members = new StringJoiner(", ", "[", "]");
    int at = 0;
    while (at < values.size()) {
      Term.Value value = values.get(at++);
      if (value instanceof Term.Int first) {
        long last = first.value();
        while (at < values.size()
            && values.get(at) instanceof Term.Int next
            && next.value() == last + 1) {
          last++;
          at++;
        }
        members.add(last == first.value() ? first.toString() : first + ".." + last);
      } else {
        String name = value.toString();
        members.add(scalar(types.contains(name) ? Notation.quoted(name) : Notation.name(name)));
      }
    }
    return members.toString();
  }

  private static String signature(String name, List<String> types) {
    StringJoiner arguments = new StringJoiner(", ", "(", ")").setEmptyValue("");
    for (String type : types) {
      arguments.add(Notation.name(type));
    }
    return Notation.name(name) + arguments;
  }

  /** A comma at the top of an entry would start another entry. */
  private static String entry(Formula goal) {
    String text = Notation.formula(goal);
    return goal instanceof Formula.And ? "(" + text + ")" : text;
  }

  private static String law(Law law) {
    boolean always = law.condition() instanceof Formula.And and && and.parts().isEmpty();
    return head(law)
        + (always ? "" : " if " + Notation.formula(law.condition()))
        + (law.parameters().isEmpty() ? "" : " where " + Notation.parameters(law.parameters()));
  }

  private static String head(Law law) {
    if (law instanceof Law.Dynamic dynamic) {
      List<String> effects = dynamic.effects().stream().map(Notation::formula).toList();
      return dynamic.action() + " causes " + String.join(", ", effects);
    } else if (law instanceof Law.Static rule) {
      return Notation.formula(rule.head());
    } else if (law instanceof Law.Executable executable) {
      return "executable " + executable.action();
    } else if (law instanceof Law.Nonexecutable forbidden) {
      List<String> actions = forbidden.actions().stream().map(Notation::pattern).toList();
      return "nonexecutable " + String.join(", ", actions);
    } else if (law instanceof Law.Measure measure) {
      String verb = measure instanceof Law.Costs ? " costs " : " takes ";
      return measure.action() + verb + Notation.term(measure.amount());
    }
    return "false";
  }

  private void list(String key, List<String> items) {
    if (!items.isEmpty()) {
      line(key + ":");
    }
    for (String item : items) {
      line("  - " + scalar(item));
    }
  }

  private void pair(String key, String value) {
    String written = scalar(key);
    // YAML allows a key of more than 1024 characters only in its explicit form.
    line(
        written.length() < 1000
            ? "  " + written + ": " + value
            : "  ? " + written + "\n  : " + value);
  }

  private void line(String text) {
    yaml.append(text).append('\n');
  }

  private static String scalar(String text) {
    boolean plain = !text.endsWith(" ") && !text.isEmpty();
    boolean printable = true;
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      boolean safe = (i == 0 ? "-(" : "-_(),<>=!+*/ ").indexOf(character) >= 0;
      plain &= Character.isLetterOrDigit(character) || safe;
      printable &= isPrintable(character);
    }
    if (plain && !text.equals("-") && !text.startsWith("- ")) {
      return text;
    }
    return printable ? "'" + text.replace("'", "''") + "'" : escaped(text);
  }

  private static boolean isPrintable(char character) {
    return !Character.isISOControl(character)
        && !Character.isSurrogate(character)
        && character != 0x2028
        && character != 0x2029
        && character < 0xFEFF;
  }

  private static String escaped(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            character -> {
              if (character >= ' ' && character <= '~' && character != '"' && character != '\\') {
                quoted.append((char) character);
              } else {
                quoted.append(String.format(Locale.ROOT, "\\U%08X", character));
              }
            });
    return quoted.append('"').toString();
  }
}
