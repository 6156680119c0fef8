package org.ccplan.ccp.solve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ccplan.ccp.ground.GroundProgram;

/**
 * Stable models by their definition (thesis Def. 3.5.1): a set of atoms is stable if it is the
 * least model of its reduct. With disjunction, it must be a minimal one. Bit a - 1 is atom a.
 */
final class BruteForce {
  private final GroundProgram program;

  BruteForce(GroundProgram program) {
    this.program = program;
  }

  static boolean holds(int set, int literal) {
    return literal == GroundProgram.ALWAYS
        || (set >> (Math.abs(literal) - 1) & 1) == 1 == literal > 0;
  }

  List<Integer> models(int... assumptions) {
    return IntStream.range(0, 1 << program.atomCount())
        .filter(set -> IntStream.of(assumptions).allMatch(literal -> holds(set, literal)))
        .filter(this::isStable)
        .boxed()
        .toList();
  }

  List<Integer> optimalModels(int... assumptions) {
    List<Integer> models = models(assumptions);
    long[] least = models.stream().map(this::costs).min(Arrays::compare).orElse(null);
    return models.stream().filter(model -> Arrays.equals(costs(model), least)).toList();
  }

  long[] costs(int model) {
    TreeMap<Integer, Long> sums = new TreeMap<>(Comparator.reverseOrder());
    for (GroundProgram.Minimize statement : program.minimizes()) {
      sums.putIfAbsent(statement.priority(), 0L);
      for (int i = 0; i < statement.literals().length; i++) {
        if (holds(model, statement.literals()[i])) {
          sums.merge(statement.priority(), statement.weights()[i], Long::sum);
        }
      }
    }
    return sums.values().stream().mapToLong(Long::longValue).toArray();
  }

  private boolean isStable(int set) {
    if (!satisfiesReduct(set, set)) {
      return false;
    }
    for (int subset = set; subset != 0; ) {
      subset = (subset - 1) & set;
      if (satisfiesReduct(subset, set)) {
        return false;
      }
    }
    return true;
  }

  /** The reduct reads negative literals in the guess, and keeps the choices that the guess made. */
  private boolean satisfiesReduct(int set, int guess) {
    for (int rule = 0; rule < program.ruleEnd(); rule = program.nextRule(rule)) {
      long sum = 0;
      for (int i = 0; i < program.bodySize(rule); i++) {
        int literal = program.body(rule, i);
        sum += holds(literal > 0 ? set : guess, literal) ? program.weight(rule, i) : 0;
      }
      int head = 0;
      for (int i = 0; i < program.headSize(rule); i++) {
        head |= 1 << (program.head(rule, i) - 1);
      }
      boolean satisfied = program.isChoice(rule) ? (head & guess & ~set) == 0 : (head & set) != 0;
      if (sum >= program.bound(rule) && !satisfied) {
        return false;
      }
    }
    return true;
  }
}
