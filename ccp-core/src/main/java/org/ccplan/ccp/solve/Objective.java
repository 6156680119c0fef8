package org.ccplan.ccp.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.ccplan.ccp.ground.GroundProgram;

/** The costs of a program, one for each priority, the highest first. */
record Objective(List<Cost> levels) {
  static Objective of(GroundProgram program, Completion completion) {
    TreeMap<Integer, Cost> byPriority = new TreeMap<>();
    for (GroundProgram.Minimize statement : program.minimizes()) {
      Cost cost = byPriority.get(statement.priority());
      if (cost == null) {
        cost = new Cost();
        byPriority.put(statement.priority(), cost);
      }
      for (int i = 0; i < statement.literals().length; i++) {
        cost.add(completion.literal(statement.literals()[i]), statement.weights()[i]);
      }
    }
    return new Objective(new ArrayList<>(byPriority.descendingMap().values()));
  }

  long[] costs(Portfolio model) {
    long[] costs = new long[levels.size()];
    for (int level = 0; level < costs.length; level++) {
      costs[level] = levels.get(level).value(model);
    }
    return costs;
  }
}
