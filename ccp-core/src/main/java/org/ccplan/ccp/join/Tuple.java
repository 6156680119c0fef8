package org.ccplan.ccp.join;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.store.IntList;
import org.ccplan.ccp.store.Symbols;

/** Compiled terms whose values make up a row. */
public final class Tuple {
  private final int[] row;
  // Variables are copied; only what is left goes through an expression. Constants are set once.
  private final int[] columns;
  private final int[] sources;
  private final int[] computedColumns;
  private final Expression[] computed;

  Tuple(List<Expression> terms) {
    row = new int[terms.size()];
    IntList copied = new IntList();
    IntList slots = new IntList();
    IntList others = new IntList();
    List<Expression> expressions = new ArrayList<>();
    for (int i = 0; i < row.length; i++) {
      if (terms.get(i) instanceof Expression.Constant constant) {
        row[i] = constant.value();
      } else if (terms.get(i) instanceof Expression.Slot variable) {
        copied.add(i);
        slots.add(variable.slot());
      } else {
        others.add(i);
        expressions.add(terms.get(i));
      }
    }
    columns = copied.toArray();
    sources = slots.toArray();
    computedColumns = others.toArray();
    computed = expressions.toArray(new Expression[0]);
  }

  /** Computes the row, and returns whether all its terms are defined. */
  public boolean evaluate(int[] slots) {
    for (int i = 0; i < columns.length; i++) {
      row[columns[i]] = slots[sources[i]];
    }
    for (int i = 0; i < computed.length; i++) {
      int value = computed[i].evaluate(slots);
      if (value == Symbols.UNDEFINED) {
        return false;
      }
      row[computedColumns[i]] = value;
    }
    return true;
  }

  /** Returns the row that was computed last. It is not to be changed or kept. */
  public int[] row() {
    return row;
  }
}
