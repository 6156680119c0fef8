package org.ccplan.lang.text;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was meant to be. */
public final class Suggestions {
  private static final int LONGEST = 64;
  private static final int MOST_CANDIDATES = 5000;

  private Suggestions() {}

  /** Returns "Did you mean 'x'?" for a near name, or else the other remedy. */
  public static String remedy(String word, Iterable<String> names, String otherwise) {
    String nearest = nearest(word, names, Math.max(1, (word.length() + 1) / 3));
    return nearest == null ? otherwise : "Did you mean '" + nearest + "'?";
  }

  /** Returns the first of the names that are the fewest edits away, within a bound. */
  public static @Nullable String nearest(String word, Iterable<String> names, int mostEdits) {
    if (word.length() > LONGEST) {
      return null;
    }
    String best = null;
    int bound = mostEdits;
    int tried = 0;
    for (String name : names) {
      if (tried++ == MOST_CANDIDATES) {
        break;
      }
      if (Math.abs(name.length() - word.length()) <= bound && !name.equals(word)) {
        int edits = distance(word.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT), bound);
        if (edits <= bound) {
          best = name;
          bound = edits - 1;
        }
      }
    }
    return best;
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours, up to past a bound. */
  private static int distance(String from, String to, int bound) {
    int[] twoBack = new int[to.length() + 1];
    int[] previous = new int[to.length() + 1];
    int[] row = new int[to.length() + 1];
    Arrays.setAll(previous, j -> j);
    for (int i = 1; i <= from.length(); i++) {
      row[0] = i;
      int least = i;
      for (int j = 1; j <= to.length(); j++) {
        int replace = previous[j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          row[j] = Math.min(row[j], twoBack[j - 2] + 1);
        }
        least = Math.min(least, row[j]);
      }
      if (least > bound) {
        return least;
      }
      int[] spare = twoBack;
      twoBack = previous;
      previous = row;
      row = spare;
    }
    return previous[to.length()];
  }
}
