package org.ccplan.ccp.store;

import java.util.Arrays;
import org.ccplan.ccp.text.Budget;

/**
 * The rows of a table, chained by a key, newest first. A part of the key is a path: a column, then
 * argument positions inside its term. Rows that lack such a part are left out.
 */
public final class Index {
  private final Table table;
  private final Symbols symbols;
  private final Budget budget;
  private final int[][] paths;
  private final Table keys;
  private final IntList newest = new IntList();
  private final IntList older = new IntList();
  private final int[] key;

  public Index(Table table, int[][] paths, Symbols symbols, Budget budget) {
    this.table = table;
    this.paths = paths;
    this.symbols = symbols;
    this.budget = budget;
    keys = new Table(paths.length, budget);
    key = new int[paths.length];
  }

  public boolean isOn(int[][] others) {
    return Arrays.deepEquals(paths, others);
  }

  /** Takes in the rows below the given number. */
  public void extendTo(int end) {
    for (int row = older.size(); row < end; row++) {
      budget.tick();
      if (!readKey(row)) {
        older.add(-1);
        continue;
      }
      int chain = keys.add(key);
      if (chain == newest.size()) {
        newest.add(-1);
      }
      older.add(newest.get(chain));
      newest.set(chain, row);
    }
  }

  private boolean readKey(int row) {
    for (int i = 0; i < key.length; i++) {
      key[i] = symbols.part(table.get(row, paths[i][0]), paths[i]);
      if (key[i] == Symbols.UNDEFINED) {
        return false;
      }
    }
    return true;
  }

  /** Returns the newest row with the key, or -1. */
  public int first(int[] wanted) {
    int chain = keys.find(wanted);
    return chain < 0 ? -1 : newest.get(chain);
  }

  /** Returns the next older row with the same key, or -1. */
  public int next(int row) {
    return older.get(row);
  }
}
