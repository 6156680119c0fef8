package org.ccplan.lang.transition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ccplan.lang.Atom;
import org.ccplan.lang.Location;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.model.Cache;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Law;
import org.ccplan.lang.query.Domain;
import org.ccplan.lang.query.Meter;
import org.ccplan.lang.query.Query;
import org.ccplan.lang.query.Table;
import org.ccplan.lang.query.View;
import org.ccplan.lang.query.Vocabulary;
import org.ccplan.lang.text.Limits;
import org.jspecify.annotations.Nullable;

/** The laws of a description, compiled. Problems that differ only in start and goal share one. */
final class World {
  final Vocabulary vocabulary;
  final boolean allowsNoOps;
  final Table[] empty;
  final Cache cache = new Cache();
  final List<Rule> rules = new ArrayList<>();
  final List<Prohibition> nonexecutable = new ArrayList<>();

  /** What closes the initial state: all laws, and no fluent is free. */
  final Theory initially;

  /** What closes a later state: laws for fixed fluents can then only be violated. */
  final Theory later;

  private final List<Schema> schemas = new ArrayList<>();
  private final ReadOptions options;

  private World(Description description, Meter meter) {
    vocabulary = new Vocabulary(description, meter);
    allowsNoOps = description.allowsNoOps();
    options = description.options();
    empty = vocabulary.emptyTables();
    for (int action = 0; action < description.actions().size(); action++) {
      schemas.add(new Schema(action, description.defaultCost(), this));
    }
    List<Prohibition> constraints = new ArrayList<>();
    for (Law law : description.laws()) {
      meter.poll();
      if (law instanceof Law.Static rule) {
        rules.add(new Rule(rule, vocabulary));
      } else if (law instanceof Law.Constraint) {
        constraints.add(new Prohibition(law, vocabulary));
      } else if (law instanceof Law.Nonexecutable) {
        nonexecutable.add(new Prohibition(law, vocabulary));
      } else {
        schema(vocabulary.action(Schema.actionOf(law).name())).add(law);
      }
    }
    initially = new Theory(Strata.of(rules, this, meter), constraints, new BitSet());
    later = laterTheory(meter);
  }

  static World of(Description description, Meter meter) {
    return description.domainCache().get(World.class, () -> new World(description, meter));
  }

  private Theory laterTheory(Meter meter) {
    List<Rule> changing = new ArrayList<>();
    List<Prohibition> prohibitions = new ArrayList<>(initially.prohibitions());
    for (Rule rule : rules) {
      meter.poll();
      if (vocabulary.is(rule.table, Fluent.Kind.FIXED)) {
        prohibitions.add(new Prohibition(rule.law, vocabulary));
      } else {
        changing.add(rule);
      }
    }
    BitSet free = new BitSet();
    for (int table = 0; table < fluentCount(); table++) {
      free.set(table, vocabulary.is(table, Fluent.Kind.FREE));
    }
    boolean same = changing.size() == rules.size();
    return new Theory(
        same ? initially.components() : Strata.of(changing, this, meter), prohibitions, free);
  }

  int fluentCount() {
    return vocabulary.fluents().size();
  }

  Schema schema(int action) {
    return schemas.get(action);
  }

  List<Schema> schemas() {
    return schemas;
  }

  /** Returns the ground action that an atom names, if there is one. */
  @Nullable Instance instance(Atom atom) {
    int action = vocabulary.action(atom.name());
    if (action < 0) {
      return null;
    }
    int table = vocabulary.runningTable(action);
    long[] row = vocabulary.encode(table, atom.arguments());
    return vocabulary.fits(table, row) ? schema(action).instance(row) : null;
  }

  /** Returns the ground literal that gives an atom a value, if the atom is a fluent. */
  @Nullable Fact fact(Atom atom, boolean value) {
    int table = vocabulary.fluent(atom.name());
    if (table < 0) {
      return null;
    }
    long[] row = vocabulary.encode(table, atom.arguments());
    return vocabulary.fits(table, row)
        ? new Fact(table, row, vocabulary.stored(table, value))
        : null;
  }

  /** Returns every row that fits a table's types. */
  Table everyRow(int table, Location declaration, Meter meter) {
    int arity = vocabulary.arity(table);
    long count = 1;
    for (int column = 0; column < arity; column++) {
      count = Math.min(count * vocabulary.column(table, column).size(), 1L << 31);
    }
    checkSize(count, arity, declaration);
    Table all = new Table(arity);
    long[] row = new long[arity];
    for (int number = 0; number < count; number++) {
      meter.spend(1);
      int rest = number;
      for (int column = arity - 1; column >= 0; column--) {
        Domain domain = vocabulary.column(table, column);
        row[column] = domain.get(rest % domain.size());
        rest /= domain.size();
      }
      all.set(row, true);
    }
    return all;
  }

  /** Returns the distinct solutions of a law's query. */
  Table collect(Query query, View view, long[] input, Law law, Meter meter) {
    Table rows = new Table(query.outputCount());
    query.run(
        view,
        input,
        meter,
        row -> {
          rows.set(row, true);
          checkSize(rows.size(), row.length, law.location());
          return false;
        });
    return rows;
  }

  /** A wide row counts as several, since the limit is there to bound memory. */
  void checkSize(long rows, int columns, Location place) {
    long atoms = rows * Math.max(1, (columns + 2) / 3);
    Limits.check(options, ReadOptions.Limit.STATE_ATOMS, atoms, place, "the number of instances");
  }
}
