package org.ccplan.ccp.grounder;

import java.util.Map;
import java.util.TreeMap;
import org.ccplan.ccp.rewrite.NormalProgram;
import org.ccplan.ccp.store.Database;
import org.ccplan.ccp.store.Emitter;
import org.ccplan.ccp.store.Extension;
import org.ccplan.ccp.store.IntList;
import org.ccplan.ccp.store.Symbols;
import org.ccplan.ccp.syntax.Signature;

/** Turns the atoms that weak constraints derived into one minimize statement for each priority. */
final class Costs {
  private Costs() {}

  static void emit(Database database) {
    Symbols symbols = database.symbols();
    Emitter emitter = database.emitter();
    Map<Integer, IntList> levels = new TreeMap<>();
    int truth = 0;
    for (Map.Entry<Signature, Extension> entry : database.predicates().entrySet()) {
      Extension costs = entry.getValue();
      for (int row = 0;
          entry.getKey().name().equals(NormalProgram.COST) && row < costs.size();
          row++) {
        database.meter().budget().tick();
        if (costs.literal(row) == Emitter.TRUE && truth == 0) {
          truth = emitter.newAtom();
          emitter.derive(truth);
        }
        IntList level =
            levels.computeIfAbsent(symbols.intValue(costs.rows().get(row, 1)), p -> new IntList());
        level.add(costs.literal(row) == Emitter.TRUE ? truth : costs.literal(row));
        level.add(symbols.intValue(costs.rows().get(row, 0)));
      }
    }
    for (Map.Entry<Integer, IntList> level : levels.entrySet()) {
      IntList pairs = level.getValue();
      int[] literals = new int[pairs.size() / 2];
      long[] weights = new long[literals.length];
      for (int i = 0; i < literals.length; i++) {
        literals[i] = pairs.get(2 * i);
        weights[i] = pairs.get(2 * i + 1);
      }
      emitter.program().addMinimize(level.getKey(), literals, weights, literals.length);
    }
  }
}
