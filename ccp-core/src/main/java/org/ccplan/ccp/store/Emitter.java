package org.ccplan.ccp.store;

import java.util.Arrays;
import java.util.List;
import org.ccplan.ccp.ground.GroundProgram;
import org.jspecify.annotations.Nullable;

/**
 * Writes ground rules, and defines atoms for formulas. A literal is one of the ground program, or
 * {@link #TRUE} or {@link #FALSE}.
 */
public final class Emitter {
  public static final int TRUE = GroundProgram.ALWAYS;
  public static final int FALSE = Integer.MIN_VALUE;

  // Conjunctions up to this length are defined once and shared.
  private static final int SHARED = 4;

  private final GroundProgram program = new GroundProgram();
  private final Meter meter;
  private final Table conjunctions;
  private final IntList conjunctionAtoms = new IntList();
  private final int[] key = new int[SHARED];
  private final int[] head = new int[1];

  public Emitter(Meter meter) {
    this.meter = meter;
    conjunctions = new Table(SHARED, meter.budget());
  }

  public GroundProgram program() {
    return program;
  }

  public int newAtom() {
    return program.addAtom();
  }

  /** Writes a rule whose literals are neither of the two constants. */
  public void rule(boolean choice, int[] atoms, int atomCount, int[] body, int bodySize) {
    meter.charge(atomCount + bodySize);
    program.addRule(choice, atoms, atomCount, body, bodySize);
  }

  /** Writes a normal rule, unless its body has {@link #FALSE}. */
  public void derive(int atom, int... body) {
    int[] open = without(body, TRUE, FALSE);
    if (open != null) {
      head[0] = atom;
      rule(false, head, 1, open, open.length);
    }
  }

  /** Returns the literals that are not neutral, or null if one decides the matter. */
  private static int @Nullable [] without(int[] literals, int neutral, int deciding) {
    int[] open = new int[literals.length];
    int size = 0;
    for (int literal : literals) {
      if (literal == deciding) {
        return null;
      } else if (literal != neutral) {
        open[size++] = literal;
      }
    }
    return size == open.length ? open : Arrays.copyOf(open, size);
  }

  public int and(int... literals) {
    int[] open = without(literals, TRUE, FALSE);
    if (open == null || open.length == 0) {
      return open == null ? FALSE : TRUE;
    }
    return open.length == 1 ? open[0] : define(open);
  }

  public int or(int... literals) {
    int[] open = without(literals, FALSE, TRUE);
    if (open == null || open.length == 0) {
      return open == null ? TRUE : FALSE;
    } else if (open.length == 1) {
      return open[0];
    }
    int atom = newAtom();
    for (int literal : open) {
      derive(atom, literal);
    }
    return atom;
  }

  /** Returns a literal that holds when all literals of one of the conjunctions do. */
  public int any(List<int[]> conjunctions) {
    int[] ways = new int[conjunctions.size()];
    for (int i = 0; i < ways.length; i++) {
      ways[i] = and(conjunctions.get(i));
    }
    return or(ways);
  }

  /**
   * Returns the default negation.
   *
   * @param acyclic whether the literal is outside every loop through the rule that will use the
   *     result; only then is {@code not not a} the same as {@code a}
   */
  public int not(int literal, boolean acyclic) {
    return literal >= 0 || literal == FALSE || acyclic
        ? opposite(literal)
        : -define(new int[] {literal});
  }

  /** Returns the literal that holds in a model exactly when the given one does not. */
  public static int opposite(int literal) {
    if (literal == TRUE || literal == FALSE) {
      return literal == TRUE ? FALSE : TRUE;
    }
    return -literal;
  }

  private int define(int[] body) {
    if (body.length <= SHARED) {
      Arrays.fill(key, 0);
      System.arraycopy(body, 0, key, 0, body.length);
      Arrays.sort(key);
      int known = conjunctions.add(key);
      if (known < conjunctionAtoms.size()) {
        return conjunctionAtoms.get(known);
      }
      conjunctionAtoms.add(program.atomCount() + 1);
    }
    int atom = newAtom();
    derive(atom, body);
    return atom;
  }

  /** Returns a literal for a lower bound on positive weights of literals that are not constant. */
  public int atLeast(long bound, int[] literals, long[] weights, int size) {
    long total = 0;
    long least = Long.MAX_VALUE;
    for (int i = 0; i < size; i++) {
      total += weights[i];
      least = Math.min(least, weights[i]);
    }
    if (bound <= 0 || total < bound) {
      return bound <= 0 ? TRUE : FALSE;
    } else if (total - least < bound) {
      return and(Arrays.copyOf(literals, size));
    }
    meter.charge(3 * size);
    head[0] = newAtom();
    program.addWeightRule(false, head, 1, bound, literals, weights, size);
    return head[0];
  }
}
