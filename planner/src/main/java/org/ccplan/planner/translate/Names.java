package org.ccplan.planner.translate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.model.Term.Name;
import org.ccplan.lang.model.Term.Value;

/**
 * Spells the user's names so that every reader of programs accepts them. Each predicate made from
 * one has a prefix that the translation's own predicates lack, and no two names get one spelling.
 */
final class Names {
  /** The variable for the time. */
  static final Term NOW = Term.variable("I");

  /** The variable for an action's duration. */
  static final Term DURATION = Term.variable("D");

  private static final Set<String> KEYWORDS =
      Set.of(
          "not",
          "mod",
          "div",
          "abs",
          "and",
          "or",
          "xor",
          "const",
          "hide",
          "show",
          "compute",
          "minimize",
          "maximize",
          "weight",
          "function",
          "external",
          "domain",
          "norm",
          "eq",
          "neq",
          "lt",
          "le",
          "gt",
          "ge",
          "assign",
          "plus",
          "minus",
          "times",
          "true",
          "false",
          "all");

  private final Map<String, String> spellings = new HashMap<>();
  private final Set<String> taken = new HashSet<>(List.of("I", "J", "D"));

  /** Objects are strings if any one must be, so that they all keep their order. */
  private final boolean quoted;

  Names(Description description) {
    boolean odd = false;
    for (List<Value> members : description.types().values()) {
      for (Value member : members) {
        odd |= member instanceof Name name && !isConstant(name.text());
      }
    }
    quoted = odd;
  }

  private static boolean isConstant(String name) {
    return !name.isEmpty()
        && name.charAt(0) >= 'a'
        && name.charAt(0) <= 'z'
        && ascii(name).equals(name)
        && !KEYWORDS.contains(name);
  }

  Terms terms() {
    return new Terms(this::variable, name -> quoted ? new Term.Text(name) : Term.constant(name));
  }

  private Term variable(String name) {
    String plain = ascii(name);
    boolean capital = plain.charAt(0) >= 'A' && plain.charAt(0) <= 'Z';
    return Term.variable(unique(" " + name, capital ? plain : "V" + plain));
  }

  String predicate(String prefix, String name) {
    return unique(prefix + " " + name, prefix + "_" + ascii(name));
  }

  private String unique(String key, String wanted) {
    String spelling = spellings.get(key);
    if (spelling == null) {
      spelling = wanted;
      for (int copy = 2; !taken.add(spelling); copy++) {
        spelling = wanted + "_" + copy;
      }
      spellings.put(key, spelling);
    }
    return spelling;
  }

  private static String ascii(String name) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char letter = name.charAt(i);
      if (letter >= 128) {
        text.append('u').append(Integer.toHexString(letter));
      } else {
        text.append(Character.isLetterOrDigit(letter) ? letter : '_');
      }
    }
    return text.toString();
  }
}
