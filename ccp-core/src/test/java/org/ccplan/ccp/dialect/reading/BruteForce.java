package org.ccplan.ccp.dialect.reading;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;

/** Finds answer sets by trying every set of ground atoms. A set of atoms is a bit mask. */
public final class BruteForce {
  private final List<String> atoms;
  private final List<Rule> rules = new ArrayList<>();

  /** A ground body, read in a subset of a candidate and in the candidate itself. */
  public interface Body {
    boolean holds(int subset, int candidate);
  }

  private record Rule(int head, Body body) {}

  public BruteForce(List<String> atoms) {
    this.atoms = atoms;
  }

  /** Returns the bit of an atom; none for an atom that nothing can derive. */
  public int bit(String atom) {
    return atoms.contains(atom) ? 1 << atoms.indexOf(atom) : 0;
  }

  /** Adds the rule that one of the head's atoms is true when the body is. */
  public void rule(int head, Body body) {
    rules.add(new Rule(head, body));
  }

  /** Returns each minimal model of its own reduct, as its sorted atoms joined by spaces. */
  public List<String> answerSets() {
    List<String> found = new ArrayList<>();
    for (int candidate = 0; candidate < 1 << atoms.size(); candidate++) {
      if (satisfies(candidate, candidate) && isMinimal(candidate)) {
        int model = candidate;
        found.add(spell(atoms.stream().filter(atom -> (bit(atom) & model) != 0).toList()));
      }
    }
    return found;
  }

  public static String spell(Collection<String> atoms) {
    return String.join(" ", new TreeSet<>(atoms));
  }

  @SafeVarargs
  public static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  public static <T> T pickFrom(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Whether a comparison holds, given the sign of its left side minus its right side. */
  public static boolean compares(String operator, int order) {
    return switch (operator) {
      case "=", "==" -> order == 0;
      case "<>", "!=" -> order != 0;
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case ">" -> order > 0;
      case ">=" -> order >= 0;
      default -> throw new IllegalArgumentException(operator);
    };
  }

  public static String operator(Random random, String equal) {
    return pick(random, equal, "<>", "<", "<=", ">", ">=");
  }

  private boolean isMinimal(int candidate) {
    for (int subset = candidate; subset != 0; ) {
      subset = (subset - 1) & candidate;
      if (satisfies(subset, candidate)) {
        return false;
      }
    }
    return true;
  }

  private boolean satisfies(int subset, int candidate) {
    for (Rule rule : rules) {
      if ((rule.head() & subset) == 0
          && rule.body().holds(candidate, candidate)
          && rule.body().holds(subset, candidate)) {
        return false;
      }
    }
    return true;
  }
}
