package org.ccplan.ccp.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.ccplan.ccp.ground.GroundProgram;
import org.jspecify.annotations.Nullable;

/**
 * Generators of a program's symmetries, by individualisation and refinement as in Saucy (Darga,
 * Sakallah and Markov, 2008). It never backtracks, so it may miss some, but each one that it gives
 * is checked against the rules.
 *
 * <p>It singles out atom after atom until all differ. Then it goes back along that path and maps
 * each of them to the next of its colour, moving as few others as it can. Interchangeable objects
 * so come out as swaps of neighbours, which is what breaks their symmetry best.
 */
public final class Symmetries {
  private static final int LONGEST_PATH = 64;

  /** The exact test of a candidate costs as much as so many rounds of refinement. */
  private static final int CHECK_PASSES = 4;

  private final Structure structure;
  private final Refinement refinement;
  private final int[] order;

  /** Links each atom towards the representative of its orbit. */
  private final int[] orbits;

  private final List<int[]> generators = new ArrayList<>();

  /**
   * Searches for symmetries that keep the costs and leave each assumed atom in place.
   *
   * @param open the atoms that are worth moving
   * @param budget about the number of literals that it may visit
   */
  public Symmetries(
      GroundProgram program, int[] assumptions, BitSet open, long budget, BooleanSupplier stop) {
    structure = new Structure(program, assumptions);
    refinement = new Refinement(program, budget, stop);
    order = structure.atomsByUse();
    orbits = new int[order.length + 1];
    for (int atom = 0; atom < orbits.length; atom++) {
      orbits[atom] = atom;
    }
    long[] colours = structure.firstColours();
    refinement.refine(colours);
    descend(colours, open, 0);
  }

  /** Returns permutations of the atoms, each as the image of every atom. */
  public List<int[]> generators() {
    return generators;
  }

  /** Returns the order of atoms that suits the generators. */
  public int[] order() {
    return order;
  }

  /** Tells whether a larger budget could give more. */
  public boolean isCutShort() {
    return refinement.isSpent();
  }

  private void descend(long[] colours, BitSet open, int depth) {
    int atom = depth < LONGEST_PATH && refinement.spend(1) ? firstAmbiguous(colours, open) : 0;
    if (atom == 0) {
      return;
    }
    long[] singled = refinement.single(colours, atom);
    descend(singled, open, depth + 1);
    for (int i = 0; i < order.length && !refinement.isSpent(); i++) {
      int other = order[i];
      if (colours[other] == colours[atom] && orbit(other) != orbit(atom)) {
        int[] image = match(singled, refinement.single(colours, other));
        if (image != null && refinement.spend(CHECK_PASSES) && structure.isPreservedBy(image)) {
          generators.add(image);
          for (int moved = 1; moved < image.length; moved++) {
            orbits[orbit(moved)] = orbit(image[moved]);
          }
        }
      }
    }
  }

  private int firstAmbiguous(long[] colours, BitSet open) {
    long[] sorted = sorted(colours);
    for (int atom : order) {
      if (open.get(atom) && isShared(sorted, colours[atom])) {
        return atom;
      }
    }
    return 0;
  }

  private int orbit(int atom) {
    int root = atom;
    while (orbits[root] != root) {
      orbits[root] = orbits[orbits[root]];
      root = orbits[root];
    }
    return root;
  }

  /** Returns a permutation that takes one colouring to the other, and is the identity if it can. */
  private int @Nullable [] match(long[] from, long[] to) {
    long[] left = from;
    long[] right = to;
    while (refinement.spend(1)) {
      long[] sorted = sorted(left);
      if (!Arrays.equals(sorted, sorted(right))) {
        return null;
      }
      int atom = 0;
      for (int i = 0; i < order.length && atom == 0; i++) {
        int next = order[i];
        atom = left[next] != right[next] && isShared(sorted, left[next]) ? next : 0;
      }
      if (atom == 0) {
        return permutation(left, right, sorted);
      }
      int partner = partner(left, right, atom);
      left = refinement.single(left, atom);
      right = refinement.single(right, partner);
    }
    return null;
  }

  /** Returns an atom that has on the right the colour of one on the left; a swap is best. */
  private int partner(long[] left, long[] right, int atom) {
    int found = 0;
    for (int other : order) {
      if (right[other] == left[atom] && left[other] == right[atom]) {
        return other;
      }
      if (found == 0 && right[other] == left[atom] && left[other] != left[atom]) {
        found = other;
      }
    }
    return found;
  }

  /** Each atom that has two colours is alone in both. */
  private static int[] permutation(long[] left, long[] right, long[] sorted) {
    int[] byColour = new int[left.length];
    for (int atom = 1; atom < left.length; atom++) {
      byColour[Arrays.binarySearch(sorted, right[atom])] = atom;
    }
    int[] image = new int[left.length];
    for (int atom = 1; atom < left.length; atom++) {
      image[atom] =
          left[atom] == right[atom] ? atom : byColour[Arrays.binarySearch(sorted, left[atom])];
    }
    return image;
  }

  private static long[] sorted(long[] colours) {
    long[] sorted = colours.clone();
    Arrays.sort(sorted);
    return sorted;
  }

  private static boolean isShared(long[] sorted, long colour) {
    int at = Arrays.binarySearch(sorted, colour);
    return (at > 0 && sorted[at - 1] == colour)
        || (at + 1 < sorted.length && sorted[at + 1] == colour);
  }
}
