package org.ccplan.ccp.sat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Gives a solver random constraints and keeps each as a test on assignments. Bit v of an assignment
 * is the value of variable v, so bit 0 is always set.
 */
final class RandomFormula {
  final Solver solver;
  private final Random random;
  private final List<IntPredicate> constraints = new ArrayList<>();

  RandomFormula(Random random) {
    this.random = random;
    solver = new Solver(Settings.portfolio(random.nextInt(4), random.nextInt(2)));
  }

  static boolean holds(int assignment, int literal) {
    return (assignment >> (literal >> 1) & 1) != (literal & 1);
  }

  static long count(int assignment, int[] literals) {
    return IntStream.of(literals).filter(literal -> holds(assignment, literal)).count();
  }

  static long sum(int assignment, int[] literals, long[] weights) {
    long sum = 0;
    for (int i = 0; i < literals.length; i++) {
      sum += holds(assignment, literals[i]) ? weights[i] : 0;
    }
    return sum;
  }

  int literal() {
    return random.nextInt(30) == 0 ? random.nextInt(2) : random.nextInt(2, 2 * solver.variables());
  }

  int[] literals(int size) {
    return IntStream.generate(this::literal).limit(size).toArray();
  }

  void expect(IntPredicate constraint) {
    constraints.add(constraint);
  }

  void addClause() {
    int[] clause = literals(random.nextInt(12) == 0 ? 1 : random.nextInt(2, 5));
    solver.addClause(clause);
    expect(assignment -> count(assignment, clause) > 0);
  }

  void addAtMostOne() {
    int[] group = literals(random.nextInt(6));
    solver.addAtMostOne(group, group.length);
    expect(assignment -> count(assignment, group) <= 1);
  }

  void addAtLeast() {
    int head = random.nextInt(4) == 0 ? Solver.TRUE : literal();
    int[] terms = literals(random.nextInt(8));
    long[] weights =
        (random.nextBoolean()
                ? random.longs(terms.length, -2, 7)
                : random.longs(terms.length, 1, 2))
            .toArray();
    long bound = random.nextInt(-1, terms.length + 2);
    solver.addAtLeast(head, terms, weights, bound);
    expect(assignment -> holds(assignment, head) == sum(assignment, terms, weights) >= bound);
  }

  void addAny() {
    switch (random.nextInt(6)) {
      case 0 -> addAtMostOne();
      case 1, 2 -> addAtLeast();
      default -> addClause();
    }
  }

  private record Support(
      int node, int body, int[] literals, int[] nodes, long[] weights, long bound) {}

  /** Adds the same random loops once for each shift, over the first variables. */
  void addLoops(int variables, int... shifts) {
    Loops.Builder builder = Loops.builder();
    int[] nodes = random.ints(random.nextInt(1, 7), 2, 2 + 2 * variables).toArray();
    IntStream.of(nodes).forEach(builder::addNode);
    List<Support> supports = new ArrayList<>();
    for (int i = random.nextInt(nodes.length, 4 * nodes.length); i > 0; i--) {
      supports.add(addSupport(builder, nodes, variables));
    }
    Loops loops = builder.build();
    for (int shift : shifts) {
      solver.addLoops(loops, shift);
      expect(assignment -> isFounded(assignment >> (shift / 2) | 1, nodes, supports));
    }
  }

  private Support addSupport(Loops.Builder builder, int[] nodes, int variables) {
    int node = random.nextInt(nodes.length);
    int body = random.nextInt(4) == 0 ? Solver.TRUE : random.nextInt(2 + 2 * variables);
    boolean weighted = random.nextInt(3) == 0;
    int size = random.nextInt(weighted ? 5 : 3);
    int[] needed = random.ints(size, weighted ? Loops.NO_NODE : 0, nodes.length).toArray();
    int[] literals =
        IntStream.of(needed)
            .map(n -> n < 0 ? random.nextInt(2 + 2 * variables) : nodes[n])
            .toArray();
    long[] weights = random.longs(size, 1, weighted ? 4 : 2).toArray();
    long bound = weighted ? random.nextInt(6) : size;
    if (weighted) {
      builder.addWeightSupport(node, body, literals, needed, weights, bound);
    } else {
      builder.addSupport(node, body, needed);
    }
    return new Support(node, body, literals, needed, weights, bound);
  }

  private static boolean isFounded(int assignment, int[] nodes, List<Support> supports) {
    boolean[] derived = new boolean[nodes.length];
    for (int round = 0; round < nodes.length; round++) {
      for (Support support : supports) {
        long sum = 0;
        for (int i = 0; i < support.literals.length; i++) {
          boolean available = support.nodes[i] < 0 || derived[support.nodes[i]];
          sum += available && holds(assignment, support.literals[i]) ? support.weights[i] : 0;
        }
        derived[support.node] |= holds(assignment, support.body) && sum >= support.bound;
      }
    }
    return IntStream.range(0, nodes.length)
        .allMatch(n -> derived[n] || !holds(assignment, nodes[n]));
  }

  /** All models under the assumptions in ascending order, by trying every assignment. */
  List<Integer> bruteForce(int[] assumptions) {
    List<Integer> models = new ArrayList<>();
    for (int bits = 1; bits < 1 << solver.variables(); bits += 2) {
      int assignment = bits;
      if (constraints.stream().allMatch(constraint -> constraint.test(assignment))
          && count(assignment, assumptions) == assumptions.length) {
        models.add(assignment);
      }
    }
    return models;
  }

  /** All models that the solver finds under the assumptions, in ascending order. */
  List<Integer> enumerate(int[] assumptions) {
    List<Integer> models = new ArrayList<>();
    Outcome outcome = solver.solve(assumptions, Long.MAX_VALUE, () -> false);
    for (; outcome == Outcome.SATISFIABLE; outcome = solver.nextModel(() -> false)) {
      int assignment = 0;
      for (int variable = 0; variable < solver.variables(); variable++) {
        assignment |= solver.isTrue(2 * variable) ? 1 << variable : 0;
      }
      models.add(assignment);
    }
    models.sort(null);
    return models;
  }
}
