package org.ccplan.ccp.ground;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A ground program over the atoms 1..n. The literal {@code +a} is the atom and {@code -a} its
 * default negation. The program only grows, and every method copies the arrays that it is given.
 *
 * <p>A rule's head is a disjunction (of no atom in a constraint, of one in a normal rule) or a
 * choice. Its body is a conjunction, or a lower bound on a sum of non-negative weights. Rules are
 * read through their handles: {@code for (int r = 0; r < ruleEnd(); r = nextRule(r))}.
 */
public final class GroundProgram {
  /** The condition of a shown term that is in every model. */
  public static final int ALWAYS = 0;

  /** Adds the weights of the true literals to the cost at a priority. Higher ones count first. */
  public record Minimize(int priority, int[] literals, long[] weights) {}

  // A rule is: head size and flags, body size, head atoms, body literals and, for a weight body,
  // the index in `weights` of its bound, which the weights of its literals follow.
  private static final int CHOICE = 1;
  private static final int WEIGHTED = 2;
  private static final int FLAG_BITS = 2;
  private static final int HEADER = 2;
  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;
  private static final int[] NONE = {};

  private int[] rules = new int[256];
  private int ruleEnd;
  private int ruleCount;
  private long[] weights = new long[16];
  private int weightEnd;
  private int atomCount;
  private int[] shown = new int[32];
  private int shownCount;
  private final List<Minimize> minimizes = new ArrayList<>();
  private final int[] oneAtom = new int[1];
  private IntFunction<String> shownNames = Integer::toString;
  private IntFunction<String> atomNames = atom -> "";

  /** Returns a new atom, which is false until a rule derives it. */
  public int addAtom() {
    return ++atomCount;
  }

  /** Adds atoms and returns the first. */
  public int addAtoms(int count) {
    atomCount += count;
    return atomCount - count + 1;
  }

  public int atomCount() {
    return atomCount;
  }

  public void addFact(int atom) {
    addRule(atom, NONE, 0);
  }

  public void addConstraint(int[] body, int bodySize) {
    addRule(false, NONE, 0, body, bodySize);
  }

  /** Adds a normal rule. */
  public void addRule(int head, int[] body, int bodySize) {
    oneAtom[0] = head;
    addRule(false, oneAtom, 1, body, bodySize);
  }

  /** Adds a rule whose body is a conjunction. */
  public void addRule(boolean choice, int[] head, int headSize, int[] body, int bodySize) {
    append(choice ? CHOICE : 0, head, headSize, body, bodySize);
  }

  /** Adds a rule whose body holds when the weights of its true literals reach the bound. */
  public void addWeightRule(
      boolean choice,
      int[] head,
      int headSize,
      long bound,
      int[] body,
      long[] bodyWeights,
      int bodySize) {
    for (int i = 0; i < bodySize; i++) {
      if (bodyWeights[i] < 0) {
        throw new IllegalArgumentException("negative weight in a body: " + bodyWeights[i]);
      }
    }
    append(WEIGHTED | (choice ? CHOICE : 0), head, headSize, body, bodySize);
    rules[ruleEnd++] = weightEnd;
    if (weightEnd + 1L + bodySize > weights.length) {
      weights = Arrays.copyOf(weights, grown(weightEnd + 1L + bodySize));
    }
    weights[weightEnd] = bound;
    System.arraycopy(bodyWeights, 0, weights, weightEnd + 1, bodySize);
    weightEnd += 1 + bodySize;
  }

  /** Adds to the cost at a priority; weights have either sign, and an empty call declares it. */
  public void addMinimize(int priority, int[] literals, long[] costs, int size) {
    minimizes.add(
        new Minimize(priority, Arrays.copyOf(literals, size), Arrays.copyOf(costs, size)));
  }

  /**
   * Shows the term with the given key in the models where the literal, or {@link #ALWAYS}, holds. A
   * key is shown at most once.
   */
  public void show(int literal, int key) {
    if (2 * shownCount == shown.length) {
      shown = Arrays.copyOf(shown, 2 * grown(shownCount + 1L));
    }
    shown[2 * shownCount] = literal;
    shown[2 * shownCount++ + 1] = key;
  }

  /** Sets the function from the keys of shown terms to their text, called only for output. */
  public void nameShown(IntFunction<String> names) {
    shownNames = names;
  }

  /** Sets the function from atoms to their text, which is empty for an auxiliary atom. */
  public void nameAtoms(IntFunction<String> names) {
    atomNames = names;
  }

  public String atomName(int atom) {
    return atomNames.apply(atom);
  }

  public int shownCount() {
    return shownCount;
  }

  public int shownLiteral(int index) {
    return shown[2 * index];
  }

  public int shownKey(int index) {
    return shown[2 * index + 1];
  }

  public String shownName(int index) {
    return shownNames.apply(shownKey(index));
  }

  public List<Minimize> minimizes() {
    return Collections.unmodifiableList(minimizes);
  }

  public int ruleCount() {
    return ruleCount;
  }

  /** The handle that the next rule will get. It is also the number of ints that the rules take. */
  public int ruleEnd() {
    return ruleEnd;
  }

  public int nextRule(int rule) {
    return rule + HEADER + headSize(rule) + bodySize(rule) + (isWeighted(rule) ? 1 : 0);
  }

  public boolean isChoice(int rule) {
    return (rules[rule] & CHOICE) != 0;
  }

  public boolean isWeighted(int rule) {
    return (rules[rule] & WEIGHTED) != 0;
  }

  public int headSize(int rule) {
    return rules[rule] >>> FLAG_BITS;
  }

  public int head(int rule, int index) {
    return rules[rule + HEADER + index];
  }

  public int bodySize(int rule) {
    return rules[rule + 1];
  }

  public int body(int rule, int index) {
    return rules[rule + HEADER + headSize(rule) + index];
  }

  /** The lower bound of the body; that of a conjunction is its size. */
  public long bound(int rule) {
    return isWeighted(rule) ? weights[body(rule, bodySize(rule))] : bodySize(rule);
  }

  /** The weight of a body literal; in a conjunction it is 1. */
  public long weight(int rule, int index) {
    return isWeighted(rule) ? weights[body(rule, bodySize(rule)) + 1 + index] : 1;
  }

  private void append(int flags, int[] head, int headSize, int[] body, int bodySize) {
    long needed = ruleEnd + HEADER + 1L + headSize + bodySize;
    if (needed > rules.length) {
      rules = Arrays.copyOf(rules, grown(needed));
    }
    int end = ruleEnd;
    rules[end++] = headSize << FLAG_BITS | flags;
    rules[end++] = bodySize;
    for (int i = 0; i < headSize; i++) {
      rules[end++] = known(head[i], head[i]);
    }
    for (int i = 0; i < bodySize; i++) {
      rules[end++] = known(body[i], Math.abs(body[i]));
    }
    ruleEnd = end;
    ruleCount++;
  }

  private int known(int literal, int atom) {
    if (atom < 1 || atom > atomCount) {
      throw new IllegalArgumentException("no atom " + atom + " among 1.." + atomCount);
    }
    return literal;
  }

  private static int grown(long needed) {
    if (needed > LARGEST_ARRAY) {
      throw new OutOfMemoryError("the ground program is too big to index");
    }
    return (int) Math.min(LARGEST_ARRAY, needed + needed / 2);
  }
}
