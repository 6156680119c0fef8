package org.ccplan.ccp.dialect.dlpt;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Term;
import org.jspecify.annotations.Nullable;

/**
 * The special atom of a template atom, without its standard terms.
 *
 * @param name a predicate, or the symbol of a comparison
 * @param pattern a character for each argument: {@code _} to group by it, {@code $} to ignore it
 *     and {@code *} to pass it
 */
record Actual(String name, boolean negated, @Nullable Relation comparison, String pattern) {
  static final char GROUP = '_';
  static final char PARAMETER = '*';

  int count(char role) {
    int count = 0;
    for (int i = 0; i < pattern.length(); i++) {
      count += pattern.charAt(i) == role ? 1 : 0;
    }
    return count;
  }

  /** Returns those of the arguments that have a role. */
  List<Term> select(List<Term> arguments, char role) {
    List<Term> selected = new ArrayList<>();
    for (int i = 0; i < pattern.length(); i++) {
      if (pattern.charAt(i) == role) {
        selected.add(arguments.get(i));
      }
    }
    return selected;
  }

  @Override
  public String toString() {
    return (negated ? "-" : "") + name + "(" + pattern + ")";
  }
}
