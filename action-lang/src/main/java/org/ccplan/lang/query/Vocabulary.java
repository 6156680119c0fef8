package org.ccplan.lang.query;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.ccplan.lang.Atom;
import org.ccplan.lang.model.Action;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Parameter;
import org.ccplan.lang.model.Term;

/**
 * Numbers the objects and tables of a description.
 *
 * <p>An object is a long: an integer is itself and names follow in their order, so that longs
 * compare as objects do. There is a table for each fluent, then one for each action's running
 * instances, then one for each action's instances that a step starts. The table of a default-true
 * fluent stores its false atoms, so that every table is small and empty by default.
 */
public final class Vocabulary {
  /** The value of arithmetic that has no result. It is in no domain and no table. */
  public static final long UNDEFINED = Long.MIN_VALUE;

  private static final long FIRST_NAME = 1L << 32;

  private final List<Fluent> fluents;
  private final List<Action> actions;
  private final List<String> names;
  private final Map<String, Long> codes = new HashMap<>();
  private final Map<String, Domain> types = new HashMap<>();
  private final Map<String, Integer> fluentNumbers = new HashMap<>();
  private final Map<String, Integer> actionNumbers = new HashMap<>();
  private final Map<List<String>, Domain> intersections = new ConcurrentHashMap<>();
  private final Domain[][] columns;

  public Vocabulary(Description description, Meter meter) {
    fluents = description.fluents();
    actions = description.actions();
    Set<String> sorted = new TreeSet<>();
    for (List<Term.Value> members : description.types().values()) {
      for (Term.Value member : members) {
        meter.spend(1);
        if (member instanceof Term.Name name) {
          sorted.add(name.text());
        }
      }
    }
    names = List.copyOf(sorted);
    for (String name : names) {
      codes.put(name, FIRST_NAME + codes.size());
    }
    for (Map.Entry<String, List<Term.Value>> type : description.types().entrySet()) {
      long[] values = new long[type.getValue().size()];
      for (int i = 0; i < values.length; i++) {
        meter.spend(1);
        values[i] = encode(type.getValue().get(i));
      }
      Arrays.sort(values);
      types.put(type.getKey(), new Domain(values));
    }
    columns = new Domain[fluents.size() + 2 * actions.size()][];
    for (int i = 0; i < fluents.size(); i++) {
      fluentNumbers.put(fluents.get(i).name(), i);
      columns[i] = domains(fluents.get(i).types());
    }
    for (int i = 0; i < actions.size(); i++) {
      actionNumbers.put(actions.get(i).name(), i);
      columns[runningTable(i)] = domains(actions.get(i).types());
      columns[startedTable(i)] = columns[runningTable(i)];
    }
  }

  private Domain[] domains(List<String> typeNames) {
    Domain[] domains = new Domain[typeNames.size()];
    for (int i = 0; i < domains.length; i++) {
      domains[i] = Objects.requireNonNull(types.get(typeNames.get(i)), typeNames.get(i));
    }
    return domains;
  }

  Domain domain(Parameter parameter) {
    return intersections.computeIfAbsent(parameter.types(), this::intersect);
  }

  private Domain intersect(List<String> typeNames) {
    Domain[] all = domains(typeNames);
    Domain shared = all[0];
    for (int i = 1; i < all.length; i++) {
      shared = shared.intersect(all[i]);
    }
    return shared;
  }

  public List<Fluent> fluents() {
    return fluents;
  }

  public List<Action> actions() {
    return actions;
  }

  /** Returns a fluent's number, which is also that of its table, or -1. */
  public int fluent(String name) {
    return fluentNumbers.getOrDefault(name, -1);
  }

  /** Returns an action's number, or -1. */
  public int action(String name) {
    return actionNumbers.getOrDefault(name, -1);
  }

  public int runningTable(int action) {
    return fluents.size() + action;
  }

  public int startedTable(int action) {
    return fluents.size() + actions.size() + action;
  }

  public boolean is(int table, Fluent.Kind kind) {
    return table < fluents.size() && fluents.get(table).kind() == kind;
  }

  public boolean hasDefault(int table) {
    return is(table, Fluent.Kind.DEFAULT_FALSE) || is(table, Fluent.Kind.DEFAULT_TRUE);
  }

  /** Converts a truth value to presence in the table, and presence back to a truth value. */
  public boolean stored(int table, boolean value) {
    return value != is(table, Fluent.Kind.DEFAULT_TRUE);
  }

  public int arity(int table) {
    return columns[table].length;
  }

  public Domain column(int table, int column) {
    return columns[table][column];
  }

  public Table[] emptyTables() {
    Table[] tables = new Table[columns.length];
    for (int table = 0; table < tables.length; table++) {
      tables[table] = new Table(arity(table));
    }
    return tables;
  }

  public boolean fits(int table, long[] row) {
    boolean fits = row.length == arity(table);
    for (int i = 0; fits && i < row.length; i++) {
      fits = columns[table][i].contains(row[i]);
    }
    return fits;
  }

  public long encode(Term.Value value) {
    return value instanceof Term.Int number
        ? number.value()
        : codes.getOrDefault(value.toString(), UNDEFINED);
  }

  /** Encodes the arguments of an atom of a table. One that does not fit is undefined. */
  public long[] encode(int table, List<String> arguments) {
    long[] row = new long[arguments.size()];
    for (int i = 0; i < row.length; i++) {
      row[i] = i < arity(table) ? encode(columns[table][i], arguments.get(i)) : UNDEFINED;
    }
    return row;
  }

  /** Returns the member of a domain that is spelt so, or {@link #UNDEFINED}. */
  public long encode(Domain domain, String object) {
    long code = codes.getOrDefault(object, UNDEFINED);
    if (domain.contains(code)) {
      return code;
    }
    try {
      int number = Integer.parseInt(object);
      return domain.contains(number) ? number : UNDEFINED;
    } catch (NumberFormatException e) {
      return UNDEFINED;
    }
  }

  public static boolean isInteger(long code) {
    return code == (int) code;
  }

  public Term.Value decode(long code) {
    return isInteger(code) ? new Term.Int((int) code) : new Term.Name(text(code));
  }

  public String text(long code) {
    if (code == UNDEFINED) {
      return "undefined";
    }
    return isInteger(code) ? Long.toString(code) : names.get((int) (code - FIRST_NAME));
  }

  public Atom atom(int table, long[] row) {
    String[] arguments = new String[row.length];
    for (int i = 0; i < row.length; i++) {
      arguments[i] = text(row[i]);
    }
    String name =
        table < fluents.size()
            ? fluents.get(table).name()
            : actions.get((table - fluents.size()) % actions.size()).name();
    return Atom.of(name, arguments);
  }

  /** Spells the literal that a row's presence or absence stands for. */
  public String literal(int table, long[] row, boolean present) {
    return (stored(table, present) ? "" : "-") + atom(table, row);
  }

  /** Tells whether tables mean the same under both. */
  public boolean agreesWith(Vocabulary other) {
    boolean same = names.equals(other.names) && fluents.size() == other.fluents.size();
    for (int i = 0; same && i < fluents.size(); i++) {
      Fluent theirs = other.fluents.get(i);
      same = fluents.get(i).name().equals(theirs.name()) && is(i, theirs.kind());
      same &= arity(i) == other.arity(i);
    }
    return same;
  }
}
