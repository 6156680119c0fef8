package org.ccplan.lang.model;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** Spells names, terms and formulas as the law parser reads them. */
public final class Notation {
  private static final Set<String> KEYWORDS =
      Set.of(
          "and",
          "or",
          "not",
          "if",
          "true",
          "false",
          "mod",
          "causes",
          "costs",
          "takes",
          "where",
          "exists",
          "forall",
          "count",
          "running",
          "executable",
          "nonexecutable");

  private Notation() {}

  /** Tells whether a character may start a name: a letter that is no capital. */
  public static boolean startsName(int character) {
    return Character.isLetter(character) && !startsVariable(character);
  }

  public static boolean startsVariable(int character) {
    return Character.isUpperCase(character) || Character.isTitleCase(character);
  }

  /** Tells whether a character may follow the first one of a name or a variable. */
  public static boolean continuesWord(int character) {
    int type = Character.getType(character);
    return character == '_'
        || Character.isLetterOrDigit(character)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  /** Returns the end of the name that starts at an offset. A hyphen counts only inside it. */
  public static int endOfName(String text, int start) {
    int end = start;
    for (int at = start; at < text.length(); ) {
      int character = text.codePointAt(at);
      at += Character.charCount(character);
      if (continuesWord(character)) {
        end = at;
      } else if (character != '-') {
        break;
      }
    }
    return end;
  }

  /** Returns a name, in double quotes if it is a keyword or not of the usual form. */
  public static String name(String name) {
    boolean plain =
        !name.isEmpty()
            && startsName(name.codePointAt(0))
            && endOfName(name, 0) == name.length()
            && !KEYWORDS.contains(name);
    return plain ? name : quoted(name);
  }

  /** Returns a name in double quotes, with a quote inside it doubled. */
  public static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  public static String term(Term term) {
    if (term instanceof Term.Arithmetic sum) {
      return operand(sum.left()) + " " + sum.op().symbol() + " " + operand(sum.right());
    }
    return term instanceof Term.Name name ? name(name.text()) : term.toString();
  }

  private static String operand(Term term) {
    return term instanceof Term.Arithmetic ? "(" + term(term) + ")" : term(term);
  }

  public static String pattern(Pattern pattern) {
    StringJoiner arguments = new StringJoiner(", ", "(", ")").setEmptyValue("");
    for (Term argument : pattern.arguments()) {
      arguments.add(term(argument));
    }
    return name(pattern.name()) + arguments;
  }

  /** Returns declarations such as {@code X in block, Y in place & clear}. */
  public static String parameters(List<Parameter> parameters) {
    StringJoiner all = new StringJoiner(", ");
    for (Parameter parameter : parameters) {
      StringJoiner types = new StringJoiner(" & ");
      for (String type : parameter.types()) {
        types.add(name(type));
      }
      all.add(parameter.name() + " in " + types);
    }
    return all.toString();
  }

  /** Returns a formula, with the types of its quantified variables written out. */
  public static String formula(Formula formula) {
    if (formula instanceof Formula.Literal literal) {
      return (literal.positive() ? "" : "-") + pattern(literal.pattern());
    } else if (formula instanceof Formula.Running running) {
      return (running.positive() ? "running(" : "-running(") + pattern(running.pattern()) + ")";
    } else if (formula instanceof Formula.Comparison test) {
      return term(test.left()) + " " + test.relation().symbol() + " " + term(test.right());
    } else if (formula instanceof Formula.And and) {
      return joined(and.parts(), ", ", "true");
    } else if (formula instanceof Formula.Or or) {
      return joined(or.parts(), " or ", "false");
    } else if (formula instanceof Formula.Exists exists) {
      return quantified("exists ", exists.parameters(), exists.body());
    } else if (formula instanceof Formula.Forall forall) {
      return quantified("forall ", forall.parameters(), forall.body());
    }
    Formula.Count count = (Formula.Count) formula;
    String bound = " " + count.relation().symbol() + " " + term(count.bound());
    return quantified("count ", count.parameters(), count.body()) + bound;
  }

  private static String quantified(String word, List<Parameter> parameters, Formula body) {
    String lead = parameters.isEmpty() ? "" : word + parameters(parameters) + " ";
    return lead + "(" + formula(body) + ")";
  }

  private static String joined(List<Formula> parts, String separator, String empty) {
    StringJoiner text = new StringJoiner(separator).setEmptyValue(empty);
    for (Formula part : parts) {
      boolean compound = part instanceof Formula.And || part instanceof Formula.Or;
      text.add(compound ? "(" + formula(part) + ")" : formula(part));
    }
    return text.toString();
  }
}
