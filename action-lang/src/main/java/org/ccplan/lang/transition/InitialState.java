package org.ccplan.lang.transition;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.lang.Atom;
import org.ccplan.lang.LimitException;
import org.ccplan.lang.Location;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Law;
import org.ccplan.lang.model.Term;
import org.ccplan.lang.query.Meter;
import org.ccplan.lang.query.Table;
import org.ccplan.lang.text.Diagnostics;
import org.jspecify.annotations.Nullable;

/** Closes listed literals to the one state that they determine, or says why there is none. */
final class InitialState {
  static final long BUDGET = 50_000_000;
  private static final int SHOWN = 6;

  private final World world;
  private final Location origin;
  private final String subject;
  private final Meter meter;
  private final Diagnostics diagnostics;
  private final Map<Fact, Location> listed = new LinkedHashMap<>();
  private final Tables base;

  /** The subject, such as "the initial state", is what messages call it. */
  InitialState(World world, Location origin, String subject, Diagnostics diagnostics, Meter meter) {
    this.world = world;
    this.origin = origin;
    this.subject = subject;
    this.meter = meter;
    this.diagnostics = diagnostics;
    base = new Tables(world.empty, meter);
  }

  void list(Formula.Literal literal, Location place) {
    int table = world.vocabulary.fluent(literal.pattern().name());
    List<Term> arguments = literal.pattern().arguments();
    long[] row = new long[arguments.size()];
    for (int i = 0; i < row.length; i++) {
      row[i] = world.vocabulary.encode((Term.Value) arguments.get(i));
    }
    if (table < 0 || !world.vocabulary.fits(table, row)) {
      unknown(literal.pattern(), place);
    } else {
      list(new Fact(table, row, world.vocabulary.stored(table, literal.positive())), place);
    }
  }

  void unknown(Object atom, Location place) {
    diagnostics.error(
        place, atom + " is not a fluent of this problem", "Check its name and its arguments.");
  }

  void list(Fact fact, Location place) {
    Location opposite = listed.get(fact.opposite());
    if (opposite != null) {
      diagnostics.error(
          place,
          subject
              + " is contradictory: "
              + spell(fact)
              + " is listed, and "
              + spell(fact.opposite())
              + " at "
              + opposite,
          "Remove one of the two.");
    } else if (listed.putIfAbsent(fact, place) == null) {
      base.set(fact);
    }
  }

  /** Gives the rows of a table the value that needs no cause, before any is listed. */
  void assume(int table, Table rows) {
    base.replace(table, rows);
  }

  Snapshot close(Theory theory, List<Started> underWay) {
    diagnostics.throwIfErrors();
    for (Started started : underWay) {
      base.set(new Fact(started.action().schema().runningTable, started.action().row(), true));
    }
    Closure closure = new Closure(world, theory, base.share(), listed.keySet(), null, meter);
    Successors states = new Successors(world, closure, underWay, meter);
    long enclosing = meter.limit();
    meter.allow(BUDGET, enclosing);
    try {
      Snapshot first = states.next();
      Snapshot second = states.next();
      meter.restore(enclosing);
      if (first == null) {
        reportNone(closure.firstConflict());
      } else if (second == null) {
        return first;
      } else {
        reportSeveral(first, second);
      }
      throw diagnostics.failure();
    } catch (Meter.Exhausted e) {
      throw new LimitException(
          LimitException.Kind.BUDGET,
          origin + ": the static laws leave too much of " + subject + " open; list more of it");
    }
  }

  private void reportNone(Closure.@Nullable Conflict conflict) {
    String lead = subject + " is contradictory: ";
    if (conflict instanceof Closure.Violation violation) {
      Law law = violation.law().law;
      Binding binding = violation.law().witness(world.vocabulary, violation.view(), meter);
      String condition = Faults.condition(law, binding);
      diagnostics.error(
          law.location(),
          lead + "it breaks '" + law.text() + "'" + (condition == null ? "" : " with " + condition),
          "Correct the listed fluents or this law. What is not listed is false or has its default.");
    } else if (conflict instanceof Closure.Contradiction clash) {
      Law law = clash.rule().law;
      Location place = listed.get(clash.head().opposite());
      String opposite = spell(clash.head().opposite());
      diagnostics.error(
          law.location(),
          lead
              + "'"
              + law.text()
              + "' causes "
              + spell(clash.head())
              + ", but "
              + opposite
              + (place == null ? " must hold too" : " is listed at " + place),
          "Correct the listed fluents or this law.");
    } else if (conflict instanceof Closure.Unfounded uncaused) {
      diagnostics.error(
          lawFor(uncaused.fact()),
          lead + "the static laws allow no value of " + atom(uncaused.fact()),
          "List its value, or remove the cycle through negation from its laws.");
    }
  }

  private void reportSeveral(Snapshot first, Snapshot second) {
    List<Fact> differences = new ArrayList<>();
    for (int table = 0; table < world.fluentCount(); table++) {
      differences.addAll(Fact.changes(table, first.tables[table], second.tables[table]));
    }
    String names = Faults.list(differences.stream().limit(SHOWN).map(this::atom).toList());
    diagnostics.error(
        lawFor(differences.get(0)),
        subject
            + " is not unique: the static laws allow several values of "
            + names
            + (differences.size() > SHOWN ? " and more" : ""),
        "List the values that are meant.");
  }

  private Location lawFor(Fact fact) {
    for (Rule rule : world.rules) {
      if (rule.table == fact.table()) {
        return rule.law.location();
      }
    }
    return origin;
  }

  private String spell(Fact fact) {
    return fact.spelling(world.vocabulary);
  }

  private Atom atom(Fact fact) {
    return world.vocabulary.atom(fact.table(), fact.row());
  }
}
