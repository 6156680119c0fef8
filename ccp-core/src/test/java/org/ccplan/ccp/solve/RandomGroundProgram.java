package org.ccplan.ccp.solve;

import java.util.Random;
import java.util.stream.IntStream;
import org.ccplan.ccp.ground.GroundProgram;

/** Grows a ground program at random, with every kind of head and body. */
final class RandomGroundProgram {
  final GroundProgram program = new GroundProgram();
  private final Random random;
  private final boolean disjunctive;

  RandomGroundProgram(Random random) {
    this.random = random;
    disjunctive = random.nextBoolean();
    program.nameAtoms(atom -> atom % 4 == 0 ? "" : "a" + atom);
    program.nameShown(key -> "a" + key);
  }

  /** Adds shown atoms, and rules that derive only the atoms from the given one on. */
  RandomGroundProgram grow(int atoms, int rules, int firstHead) {
    for (int i = 0; i < atoms; i++) {
      int atom = program.addAtom();
      program.show(atom, atom);
    }
    for (int i = 0; i < rules; i++) {
      addRule(firstHead);
    }
    return this;
  }

  RandomGroundProgram addCosts() {
    for (int i = random.nextInt(1, 5); i > 0; i--) {
      int[] literals = literals(random.nextInt(8));
      long[] weights = random.longs(literals.length, -3, random.nextBoolean() ? 4 : 30).toArray();
      program.addMinimize(random.nextInt(-1, 2), literals, weights, literals.length);
    }
    return this;
  }

  int[] literals(int size) {
    return IntStream.generate(
            () -> random.nextInt(1, program.atomCount() + 1) * (random.nextInt(3) == 0 ? -1 : 1))
        .limit(size)
        .toArray();
  }

  private void addRule(int firstHead) {
    int kind = random.nextInt(12);
    boolean choice = kind < 3;
    int headSize = choice ? random.nextInt(4) : kind == 3 ? 0 : 1;
    if (disjunctive && kind > 8) {
      headSize = random.nextInt(10) == 0 ? 8 : random.nextInt(2, 4);
    }
    int[] head = random.ints(headSize, firstHead, program.atomCount() + 1).toArray();
    if (random.nextInt(4) == 0) {
      int[] body = literals(random.nextInt(9));
      long[] weights = random.longs(body.length, random.nextInt(2), random.nextInt(2, 5)).toArray();
      long bound = random.nextInt(headSize == 0 ? 3 : -1, 7);
      program.addWeightRule(choice, head, headSize, bound, body, weights, body.length);
    } else {
      int[] body =
          literals(headSize == 0 ? 3 : random.nextInt(headSize == 1 ? 10 : 5) / 3 + kind % 2);
      program.addRule(choice, head, headSize, body, body.length);
    }
  }
}
