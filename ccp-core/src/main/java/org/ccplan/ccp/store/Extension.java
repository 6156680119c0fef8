package org.ccplan.ccp.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The atoms of one predicate that may be true, each with its ground literal. */
public final class Extension {
  private static final int SAMPLE = 2048;

  private final Table rows;
  private final Symbols symbols;
  private final Emitter emitter;
  private final Meter meter;
  // Rows past the end of this list are facts, so that a predicate of facts has no list.
  private final IntList literals = new IntList();
  private final List<Index> indexes = new ArrayList<>();
  // Atoms that were needed under negation before, or without, being derived.
  private final Table awaited;
  private final IntList awaitedAtoms = new IntList();
  private final double[] spread;
  private int spreadSize;
  private int undecided;
  private boolean complete;

  public Extension(int arity, Symbols symbols, Emitter emitter, Meter meter) {
    this.symbols = symbols;
    this.emitter = emitter;
    this.meter = meter;
    rows = new Table(arity, meter.budget());
    awaited = new Table(arity, meter.budget());
    spread = new double[arity];
  }

  public Table rows() {
    return rows;
  }

  public int size() {
    return rows.size();
  }

  /** Returns the literal of a row: {@link Emitter#TRUE} for a fact. */
  public int literal(int row) {
    return row < literals.size() ? literals.get(row) : Emitter.TRUE;
  }

  public boolean isAllFacts() {
    return undecided == 0;
  }

  /** Whether no more rows will come. */
  public boolean isComplete() {
    return complete;
  }

  public void complete() {
    complete = true;
  }

  public void addFact(int[] arguments) {
    int before = rows.size();
    int row = rows.add(arguments);
    int atom;
    if (row == before) {
      meter.charge(rows.width());
      atom = awaitedAtom(arguments);
    } else {
      atom = literal(row);
      if (atom != Emitter.TRUE) {
        literals.set(row, Emitter.TRUE);
        undecided--;
      }
    }
    if (atom != Emitter.TRUE) {
      emitter.derive(atom);
    }
  }

  /** Notes that an atom may be true, and returns its literal. */
  public int addPossible(int[] arguments) {
    int before = rows.size();
    int row = rows.add(arguments);
    if (row == before) {
      int atom = awaitedAtom(arguments);
      label(row, atom == Emitter.TRUE ? emitter.newAtom() : atom);
    }
    return literal(row);
  }

  /** Adds a new row that stands for a given literal. */
  public void addDefined(int[] arguments, int literal) {
    label(rows.add(arguments), literal);
  }

  private void label(int row, int literal) {
    meter.charge(rows.width());
    if (literal != Emitter.TRUE) {
      while (literals.size() < row) {
        literals.add(Emitter.TRUE);
      }
      literals.add(literal);
      undecided++;
    }
  }

  private int awaitedAtom(int[] arguments) {
    int row = awaited.size() == 0 ? -1 : awaited.find(arguments);
    return row < 0 ? Emitter.TRUE : awaitedAtoms.get(row);
  }

  /** Returns the atom that a row will get if it is ever derived. */
  public int await(int[] arguments) {
    int row = awaited.add(arguments);
    if (row == awaitedAtoms.size()) {
      meter.charge(rows.width());
      awaitedAtoms.add(emitter.newAtom());
    }
    return awaitedAtoms.get(row);
  }

  public Index index(int[][] paths) {
    for (Index index : indexes) {
      if (index.isOn(paths)) {
        return index;
      }
    }
    Index index = new Index(rows, paths, symbols, meter.budget());
    indexes.add(index);
    return index;
  }

  /** Frees the indexes, once nothing will be joined any more. */
  public void dropIndexes() {
    indexes.clear();
  }

  /** Estimates how many different values a column has. */
  public double spread(int column) {
    if (size() > 2L * spreadSize) {
      spreadSize = size();
      for (int i = 0; i < spread.length; i++) {
        spread[i] = sampleSpread(i);
      }
    }
    return Math.max(1, spread[column]);
  }

  /** Values that a sample has only once stand for others that it missed. */
  private double sampleSpread(int column) {
    int count = Math.min(size(), SAMPLE);
    int[] sample = new int[count];
    for (int i = 0; i < count; i++) {
      // A large prime stride visits different rows and follows no period of the data.
      sample[i] = rows.get((int) (i * 2_147_483_647L % size()), column);
    }
    Arrays.sort(sample);
    int different = 0;
    int single = 0;
    for (int i = 0; i < count; i++) {
      if (i == 0 || sample[i] != sample[i - 1]) {
        different++;
        single += i + 1 == count || sample[i] != sample[i + 1] ? 1 : 0;
      }
    }
    return different / (1 - (1 - (double) count / size()) * single / count);
  }
}
