package org.ccplan.lang.pddl;

import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.model.Notation;
import org.ccplan.lang.text.Diagnostics;
import org.ccplan.lang.text.Limits;
import org.ccplan.lang.text.Stop;
import org.ccplan.lang.text.Suggestions;

/** What all parts of one reading share: its errors, its limits and its stop condition. */
final class Reading {
  private final ReadOptions options;
  private final Diagnostics diagnostics;
  private final Stop stop;
  private long size;

  Reading(ReadOptions options, Diagnostics diagnostics) {
    this.options = options;
    this.diagnostics = diagnostics;
    this.stop = new Stop(options.stop());
  }

  void poll() {
    stop.poll();
  }

  /** Counts words and lists, those that were read and those that the translation adds. */
  void grow(int amount, Expression place) {
    stop.poll();
    size += amount;
    limit(ReadOptions.Limit.PDDL_EXPRESSIONS, size, place, "the task");
  }

  void limit(ReadOptions.Limit limit, long amount, Expression place, String subject) {
    if (amount > options.limit(limit)) {
      throw Limits.exceeded(options, limit, place.location(), subject);
    }
  }

  void error(Expression place, String message, String remedy) {
    stop.check();
    diagnostics.error(place.location(), message, remedy);
  }

  void warning(Expression place, String message, String remedy) {
    diagnostics.warning(place.location(), message, remedy);
  }

  void expected(Expression place, String form) {
    String found = place instanceof Expression.Word ? "'" + place.word() + "'" : place.excerpt();
    error(place, "expected " + form + ", found " + found, "");
  }

  void unknown(Expression place, String kind, Iterable<String> known, String section) {
    String remedy = Suggestions.remedy(place.word(), known, "Declare it in " + section + ".");
    error(place, "unknown " + kind + " '" + place.word() + "'", remedy);
  }

  /** Refuses a part of PDDL, named in the plural, that lies outside classical planning. */
  void unsupported(Expression place, String feature) {
    error(
        place,
        feature + " are not supported",
        "Use STRIPS or ADL, with derived predicates and action costs if you need them.");
  }

  /** Tells whether a list has the operands of its form, and reports it if not. */
  boolean hasOperands(Expression.Group group, int count, String form) {
    if (group.size() != count + 1) {
      expected(group, form);
    }
    return group.size() == count + 1;
  }

  /** Tells whether an expression can name something, and reports it if not. */
  boolean isName(Expression expression, String kind) {
    String word = expression.word();
    boolean wellFormed = !word.isEmpty() && word.charAt(0) != '-';
    for (int at = 0; wellFormed && at < word.length(); at = word.offsetByCodePoints(at, 1)) {
      int character = word.codePointAt(at);
      wellFormed = Notation.continuesWord(character) || "-.@+'".indexOf(character) >= 0;
    }
    if (!wellFormed) {
      expected(expression, "the name of " + kind);
    }
    return wellFormed;
  }
}
