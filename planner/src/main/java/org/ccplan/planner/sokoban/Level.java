package org.ccplan.planner.sokoban;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.ccplan.lang.Problem;

/**
 * A Sokoban level with as many boxes as targets. The square in row r and column c, both counted
 * from 1, is the number 100 * r + c.
 *
 * @param floor the squares inside the walls
 */
public record Level(
    SortedSet<Integer> floor, SortedSet<Integer> targets, SortedSet<Integer> boxes, int keeper) {
  /** The constant of {@link #program()} that is the number of moves. */
  public static final String HORIZON = "n";

  static final int ROW = 100;

  public Level {
    floor = Collections.unmodifiableSortedSet(new TreeSet<>(floor));
    targets = Collections.unmodifiableSortedSet(new TreeSet<>(targets));
    boxes = Collections.unmodifiableSortedSet(new TreeSet<>(boxes));
  }

  /** Returns the level as an instance of the YAML domain. */
  public String toYaml() {
    StringJoiner rows = new StringJoiner(",\n           ", "types:\n  square: [", "]\n");
    for (int row = floor.first() / ROW; row <= floor.last() / ROW; row++) {
      rows.add(list("", floor.subSet(row * ROW, (row + 1) * ROW), "", ", "));
    }
    return rows
        + ("initial:\n  - keeper(" + keeper + ")\n")
        + ("  - " + list("box(", boxes, ")", ", ") + "\n")
        + ("  - " + list("target(", targets, ")", ", ") + "\n");
  }

  /** Returns the level as facts for the CCP encoding. */
  public String toFacts() {
    return list("square(", floor, ").", " ")
        + ("\n" + list("target(", targets, ").", " "))
        + ("\n" + list("first_box(", boxes, ").", " "))
        + ("\nfirst_keeper(" + keeper + ").\n");
  }

  /** Returns the YAML domain with this level. */
  public Problem problem() {
    return Problem.parse(resource("domain.yaml"), toYaml());
  }

  /** Returns the text of the CCP encoding with this level. */
  public String program() {
    return resource("tuned.ccp") + toFacts();
  }

  private static String list(String before, Set<Integer> squares, String after, String separator) {
    StringJoiner list = new StringJoiner(separator);
    for (int square : squares) {
      list.add(before + square + after);
    }
    return list.toString();
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Level.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new IllegalStateException("the jar is damaged at " + name, e);
    }
  }
}
