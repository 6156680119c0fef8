package org.ccplan.ccp.syntax;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives every name a spelling that the target reads, and different names different ones. */
final class Identifiers {
  private static final List<String> CCP_WORDS =
      List.of(
          "plus/2",
          "minus/1",
          "minus/2",
          "times/2",
          "div/2",
          "mod/2",
          "pow/2",
          "abs/1",
          "norm/1",
          "hide/0",
          "eq/2",
          "neq/2",
          "lt/2",
          "le/2",
          "gt/2",
          "ge/2",
          "assign/2");

  private final Set<String> taken = new HashSet<>();
  private final Set<String> reserved = new HashSet<>(List.of("not"));
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, String> variables = new HashMap<>();

  Identifiers(List<? extends Statement> statements, Spelling spelling) {
    Rewriter collector =
        new Rewriter() {
          @Override
          public Atom atom(Atom atom) {
            note(atom.name(), atom.arguments().size());
            return super.atom(atom);
          }

          @Override
          public Term term(Term term) {
            if (term instanceof Term.Function function) {
              note(function.name(), function.arguments().size());
            } else if (term instanceof Term.Variable variable) {
              taken.add(variable.name());
            }
            return super.term(term);
          }

          private void note(String name, int arity) {
            taken.add(name);
            if (spelling == Spelling.CCP && CCP_WORDS.contains(name + "/" + arity)) {
              reserved.add(name);
            }
          }
        };
    statements.forEach(collector::statement);
  }

  String name(String name) {
    return names.computeIfAbsent(name, given -> respell(given, false));
  }

  String variable(String name) {
    return name.equals("_") ? name : variables.computeIfAbsent(name, given -> respell(given, true));
  }

  private String respell(String name, boolean variable) {
    StringBuilder spelt = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char next = name.charAt(i);
      if (next > 127) {
        spelt.append('u').append(Integer.toHexString(next));
      } else if (Character.isLetterOrDigit(next) || next == '\'' || next == '_') {
        spelt.append(next);
      } else if (!spelt.isEmpty() && next != '"') {
        spelt.append('_');
      }
    }
    int first = 0;
    while (first < spelt.length() && spelt.charAt(first) == '_') {
      first++;
    }
    if (first == spelt.length() || !Character.isLetter(spelt.charAt(first))) {
      spelt.insert(first, 'n');
    }
    char initial = spelt.charAt(first);
    spelt.setCharAt(
        first, variable ? Character.toUpperCase(initial) : Character.toLowerCase(initial));
    if (name.contentEquals(spelt) && !reserved.contains(name)) {
      return name;
    }
    while (reserved.contains(spelt.toString()) || !taken.add(spelt.toString())) {
      spelt.append('\'');
    }
    return spelt.toString();
  }
}
