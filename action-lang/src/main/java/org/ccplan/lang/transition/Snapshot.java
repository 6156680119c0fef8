package org.ccplan.lang.transition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ccplan.lang.Atom;
import org.ccplan.lang.State;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Pattern;
import org.ccplan.lang.model.Term;
import org.ccplan.lang.query.Meter;
import org.ccplan.lang.query.Table;
import org.ccplan.lang.query.View;
import org.jspecify.annotations.Nullable;

/** A state, as tables that it shares with its neighbours wherever they agree. */
public final class Snapshot implements State {
  final World world;
  final Table[] tables;
  final List<Started> underWay;

  /** The tables of default fluents that hold just what their laws derive from the other tables. */
  final BitSet defined;

  private final List<Running> running;
  private final int hash;

  Snapshot(World world, Table[] tables, List<Started> underWay, BitSet defined) {
    this.defined = defined;
    this.world = world;
    this.tables = tables;
    this.underWay = underWay;
    running = underWay.isEmpty() ? List.of() : describe(underWay);
    int sum = running.hashCode();
    for (int table = 0; table < world.fluentCount(); table++) {
      sum = sum * 0x01000193 + tables[table].contentHash();
    }
    hash = sum;
  }

  private List<Running> describe(List<Started> actions) {
    Map<Atom, Running> sorted = new TreeMap<>();
    for (Started started : actions) {
      Set<Atom> raised = new TreeSet<>();
      Set<Atom> lowered = new TreeSet<>();
      for (Effect effect : started.effects()) {
        Fact fact = effect.fact();
        boolean value = world.vocabulary.stored(fact.table(), fact.present());
        (value ? raised : lowered).add(world.vocabulary.atom(fact.table(), fact.row()));
      }
      Atom atom = started.action().atom();
      sorted.put(
          atom, new Running(atom, started.remaining(), List.copyOf(raised), List.copyOf(lowered)));
    }
    return List.copyOf(sorted.values());
  }

  View view() {
    return View.of(tables);
  }

  @Override
  public List<Atom> trueFluents() {
    return atoms(true);
  }

  @Override
  public List<Atom> changeableFluents() {
    return atoms(false);
  }

  private List<Atom> atoms(boolean withFixed) {
    List<Atom> atoms = new ArrayList<>();
    for (int table = 0; table < world.fluentCount(); table++) {
      Fluent fluent = world.vocabulary.fluents().get(table);
      if (withFixed || fluent.kind() != Fluent.Kind.FIXED) {
        List<long[]> rows =
            fluent.kind() == Fluent.Kind.DEFAULT_TRUE
                ? world
                    .everyRow(table, fluent.location(), new Meter(() -> false))
                    .rowsOutside(tables[table])
                : sortedRows(table);
        for (long[] row : rows) {
          atoms.add(world.vocabulary.atom(table, row));
        }
      }
    }
    return Collections.unmodifiableList(atoms);
  }

  private List<long[]> sortedRows(int table) {
    List<long[]> rows = tables[table].rows();
    rows.sort(Arrays::compare);
    return rows;
  }

  /** Returns literals whose closure, as an initial state, has exactly this state's fluents. */
  public List<Formula.Literal> literals() {
    List<Formula.Literal> literals = new ArrayList<>();
    for (int table = 0; table < world.fluentCount(); table++) {
      String name = world.vocabulary.fluents().get(table).name();
      for (long[] row : sortedRows(table)) {
        List<Term> arguments = new ArrayList<>();
        for (long value : row) {
          arguments.add(world.vocabulary.decode(value));
        }
        boolean value = world.vocabulary.stored(table, true);
        literals.add(new Formula.Literal(new Pattern(name, arguments), value));
      }
    }
    return Collections.unmodifiableList(literals);
  }

  @Override
  public boolean holds(Atom fluent) {
    Fact fact = world.fact(fluent, true);
    return fact != null && fact.holdsIn(view());
  }

  @Override
  public List<Running> running() {
    return running;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    boolean same =
        other instanceof Snapshot that
            && hash == that.hash
            && running.equals(that.running)
            && (world == that.world || world.vocabulary.agreesWith(that.world.vocabulary));
    for (int table = 0; same && other != null && table < world.fluentCount(); table++) {
      same = tables[table].hasSameRows(((Snapshot) other).tables[table]);
    }
    return same;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (Atom atom : changeableFluents()) {
      text.add(atom.toString());
    }
    for (Running action : running) {
      text.add("running(" + action.action() + ")");
    }
    return text.toString();
  }
}
