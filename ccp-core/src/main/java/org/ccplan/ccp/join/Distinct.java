package org.ccplan.ccp.join;

import org.ccplan.ccp.store.Table;
import org.ccplan.ccp.text.Budget;

/**
 * Drops a partial instance that agrees with an earlier one on all variables that still matter. It
 * only saves work, so it looks away for a while where it finds few repeats.
 */
final class Distinct extends Step {
  private static final int WINDOW = 2048;
  private static final int WORTHWHILE_REPEATS = WINDOW / 32;
  private static final int PAUSE = 15 * WINDOW;
  private static final int MOST_CELLS = 1 << 22;

  private final int[] live;
  private final int[] key;
  private final Budget budget;
  private Table seen;
  private int probes;
  private int repeats;
  private int pause;

  Distinct(int[] live, Budget budget) {
    this.live = live;
    this.budget = budget;
    key = new int[live.length];
    seen = new Table(live.length, budget);
  }

  @Override
  void prepare() {
    if (seen.size() > 0) {
      seen = new Table(live.length, budget);
    }
  }

  @Override
  boolean first(int[] slots) {
    if (pause > 0) {
      pause--;
      return true;
    }
    for (int i = 0; i < key.length; i++) {
      key[i] = slots[live[i]];
    }
    int before = seen.size();
    boolean fresh = seen.add(key) == before;
    repeats += fresh ? 0 : 1;
    if (++probes == WINDOW) {
      pause = repeats < WORTHWHILE_REPEATS ? PAUSE : 0;
      probes = 0;
      repeats = 0;
      if ((long) seen.size() * key.length > MOST_CELLS) {
        prepare();
      }
    }
    return fresh;
  }
}
