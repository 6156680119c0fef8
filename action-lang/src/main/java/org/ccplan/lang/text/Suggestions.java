package org.ccplan.lang.text;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was meant to be. */
public final class Suggestions {
  private static final int LONGEST = 64;
  private static final int MOST_CANDIDATES = 20_000;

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
        int edits = distance(word.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
        if (edits <= bound) {
          best = name;
          bound = edits - 1;
        }
      }
    }
    return best;
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String from, String to) {
    int[][] edits = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[from.length()][to.length()];
  }
}
