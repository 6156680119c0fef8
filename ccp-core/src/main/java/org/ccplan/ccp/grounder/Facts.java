package org.ccplan.ccp.grounder;

import org.ccplan.ccp.store.Database;
import org.ccplan.ccp.store.Table;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Term;

/**
 * The model of a stratified program, as rows of ids. Equal terms have equal ids; ids are not dense
 * and may be negative. Only one thread may use it at a time.
 */
public final class Facts {
  /** The true atoms of one predicate, in the order in which they were derived. */
  public static final class Rows {
    private final Table table;

    private Rows(Table table) {
      this.table = table;
    }

    public int size() {
      return table.size();
    }

    public int arity() {
      return table.width();
    }

    public int get(int row, int column) {
      return table.get(row, column);
    }

    /** Returns the number of the row with these ids, or -1. */
    public int find(int... ids) {
      return table.find(ids);
    }
  }

  private final Database database;

  Facts(Database database) {
    this.database = database;
  }

  /** Returns the facts of a predicate; none if the program does not mention it. */
  public Rows rows(Signature predicate) {
    return new Rows(database.extension(predicate).rows());
  }

  public Rows rows(String name, int arity) {
    return rows(new Signature(name, arity));
  }

  public Term term(int id) {
    return database.symbols().term(id);
  }

  /** Returns the id of a ground term that has nothing to compute. */
  public int id(Term value) {
    return database.symbols().intern(value);
  }

  public boolean isInteger(int id) {
    return database.symbols().isInteger(id);
  }

  public int intValue(int id) {
    return database.symbols().intValue(id);
  }
}
