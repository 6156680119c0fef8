package org.ccplan.ccp.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.ccp.sat.IntList;
import org.ccplan.ccp.sat.Solver;

/** Gives conjunctions and sums their literals. Equal ones share a literal. */
final class Gates {
  private final Portfolio solvers;

  /** Each conjunction is its literal, its size and its sorted inputs. No entry is at 0. */
  private final IntList conjunctions = new IntList();

  private int[] table;
  private int count;
  private final int[] pair = new int[2];

  /** They wait until the clauses have fixed as many of their literals as they can. */
  private final List<Sum> sums = new ArrayList<>();

  private final Map<Sum, Sum> sumsByInputs = new HashMap<>();

  private record Sum(int head, int[] literals, long[] weights, long bound) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Sum sum
          && bound == sum.bound
          && Arrays.equals(literals, sum.literals)
          && Arrays.equals(weights, sum.weights);
    }

    @Override
    public int hashCode() {
      return 31 * (31 * Arrays.hashCode(literals) + Arrays.hashCode(weights)) + (int) bound;
    }
  }

  Gates(Portfolio solvers, int expectedConjunctions) {
    this.solvers = solvers;
    table = new int[4 * Integer.highestOneBit(expectedConjunctions + 4)];
    conjunctions.add(0);
  }

  /** The literal of a conjunction. The list is overwritten. */
  int and(IntList inputs) {
    int[] literals = inputs.items();
    Arrays.sort(literals, 0, inputs.size());
    int size = 0;
    int previous = Solver.TRUE;
    for (int i = 0; i < inputs.size(); i++) {
      int literal = literals[i];
      if (literal == (previous ^ 1)) {
        return Solver.FALSE;
      }
      if (literal != previous) {
        literals[size++] = literal;
        previous = literal;
      }
    }
    if (size <= 1) {
      return previous;
    }
    inputs.truncate(size);
    int slot = find(literals, 0, size);
    if (table[slot] != 0) {
      return conjunctions.get(table[slot]);
    }
    int output = solvers.newLiteral();
    remember(slot, output, inputs);
    define(output, inputs);
    return output;
  }

  /** The literal that says that the weights of the true literals reach the bound. */
  int atLeast(int[] literals, long[] weights, long bound) {
    Sum known = sumsByInputs.get(new Sum(Solver.FALSE, literals, weights, bound));
    if (known == null) {
      known = new Sum(solvers.newLiteral(), literals, weights, bound);
      sumsByInputs.put(known, known);
      sums.add(known);
    }
    return known.head;
  }

  void forbidAtLeast(int[] literals, long[] weights, long bound) {
    sums.add(new Sum(Solver.FALSE, literals, weights, bound));
  }

  void addSums(Poll poll) {
    for (Sum sum : sums) {
      for (int i = 0; i < sum.literals.length; i++) {
        poll.tick();
      }
      solvers.addAtLeast(sum.head, sum.literals, sum.weights, sum.bound);
    }
  }

  void addImplication(int condition, int consequence) {
    pair[0] = condition ^ 1;
    pair[1] = consequence;
    solvers.addClause(pair, 2);
  }

  private void define(int output, IntList inputs) {
    for (int i = 0; i < inputs.size(); i++) {
      addImplication(output, inputs.get(i));
      inputs.set(i, inputs.get(i) ^ 1);
    }
    inputs.add(output);
    solvers.addClause(inputs.items(), inputs.size());
  }

  private void remember(int slot, int output, IntList inputs) {
    table[slot] = conjunctions.size();
    conjunctions.add(output);
    conjunctions.add(inputs.size());
    for (int i = 0; i < inputs.size(); i++) {
      conjunctions.add(inputs.get(i));
    }
    if (2 * ++count > table.length) {
      table = new int[2 * table.length];
      for (int entry = 1; entry < conjunctions.size(); entry += 2 + conjunctions.get(entry + 1)) {
        table[find(conjunctions.items(), entry + 2, conjunctions.get(entry + 1))] = entry;
      }
    }
  }

  /** The slot that holds the conjunction, or the empty one where it belongs. */
  private int find(int[] literals, int first, int size) {
    int hash = 0;
    for (int i = first; i < first + size; i++) {
      hash = (hash + literals[i]) * 0x9E3779B1;
      hash ^= hash >>> 15;
    }
    int slot = hash & (table.length - 1);
    while (table[slot] != 0 && !matches(table[slot], literals, first, size)) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private boolean matches(int entry, int[] literals, int first, int size) {
    boolean equal = conjunctions.get(entry + 1) == size;
    for (int i = 0; equal && i < size; i++) {
      equal = conjunctions.get(entry + 2 + i) == literals[first + i];
    }
    return equal;
  }
}
