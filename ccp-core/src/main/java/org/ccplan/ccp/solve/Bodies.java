package org.ccplan.ccp.solve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.ccplan.ccp.ground.GroundProgram;
import org.ccplan.ccp.sat.IntList;

/** The solver literals of rule bodies, and of the conditions under which rules support atoms. */
final class Bodies {
  /** Longer conjunctions and disjunctions are not read again for each of their head atoms. */
  private static final int SHORT = 6;

  private final GroundProgram program;
  private final Completion completion;
  private final IntList inputs = new IntList();

  // By rule, for long ones only.
  private final Map<Integer, Integer> sharedBodies = new HashMap<>();
  private final Map<Integer, Integer> sharedSupports = new HashMap<>();
  final Gates gates;

  /** Prepares for the rules from the given one on, and makes room for them in the solvers. */
  Bodies(GroundProgram program, Completion completion, Portfolio solvers, int firstRule) {
    this.program = program;
    this.completion = completion;
    int conjunctions = 0;
    long inputCount = 0;
    for (int rule = firstRule; rule < program.ruleEnd(); rule = program.nextRule(rule)) {
      if (program.headSize(rule) > 0 && program.bodySize(rule) > 1 && !program.isWeighted(rule)) {
        conjunctions++;
        inputCount += program.bodySize(rule);
      }
    }
    gates = new Gates(solvers, conjunctions);
    solvers.reserve(
        conjunctions, 4L * conjunctions + inputCount, 12L * conjunctions + 3 * inputCount);
  }

  /** The literal that is true exactly when the rule's body is. */
  int of(int rule) {
    if (program.headSize(rule) == 1 || program.bodySize(rule) <= SHORT) {
      return translate(rule);
    }
    Integer known = sharedBodies.get(rule);
    if (known == null) {
      known = translate(rule);
      sharedBodies.put(rule, known);
    }
    return known;
  }

  private int translate(int rule) {
    if (program.isWeighted(rule)) {
      return gates.atLeast(literals(rule), weights(rule), program.bound(rule));
    }
    inputs.clear();
    addConjuncts(rule);
    return gates.and(inputs);
  }

  private void addConjuncts(int rule) {
    for (int i = 0; i < program.bodySize(rule); i++) {
      inputs.add(completion.literal(program.body(rule, i)));
    }
  }

  boolean isDisjunctive(int rule) {
    return program.headSize(rule) > 1 && !program.isChoice(rule);
  }

  /** The literal that tells whether a rule supports a true atom: in a disjunction, it is alone. */
  int support(int rule, int atom) {
    if (!isDisjunctive(rule)) {
      return of(rule);
    }
    if (program.headSize(rule) <= SHORT) {
      return without(rule, head -> head != atom);
    }
    Integer known = sharedSupports.get(rule);
    if (known == null) {
      int[] heads = heads(rule);
      long[] ones = new long[heads.length];
      for (int i = 0; i < heads.length; i++) {
        heads[i] = completion.literal(heads[i]);
        ones[i] = 1;
      }
      int several = gates.atLeast(heads, ones, 2);
      start(of(rule)).add(several ^ 1);
      known = gates.and(inputs);
      sharedSupports.put(rule, known);
    }
    return known;
  }

  /** The literal that says that the body holds and that the chosen head atoms are false. */
  int without(int rule, IntPredicate chosen) {
    if (program.isWeighted(rule) || program.bodySize(rule) > SHORT) {
      start(of(rule));
    } else {
      inputs.clear();
      addConjuncts(rule);
    }
    for (int i = 0; i < program.headSize(rule); i++) {
      if (chosen.test(program.head(rule, i))) {
        inputs.add(completion.literal(-program.head(rule, i)));
      }
    }
    return gates.and(inputs);
  }

  private IntList start(int literal) {
    inputs.clear();
    inputs.add(literal);
    return inputs;
  }

  /** The different atoms of a head. */
  int[] heads(int rule) {
    int[] heads = new int[program.headSize(rule)];
    Arrays.setAll(heads, i -> program.head(rule, i));
    return Arrays.stream(heads).distinct().toArray();
  }

  /** The solver literals of a body. */
  int[] literals(int rule) {
    int[] literals = new int[program.bodySize(rule)];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = completion.literal(program.body(rule, i));
    }
    return literals;
  }

  long[] weights(int rule) {
    long[] weights = new long[program.bodySize(rule)];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = program.weight(rule, i);
    }
    return weights;
  }
}
