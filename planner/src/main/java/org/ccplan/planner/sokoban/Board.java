package org.ccplan.planner.sokoban;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.ccplan.lang.Location;
import org.ccplan.lang.text.Diagnostics;
import org.ccplan.lang.text.SourceText;

/** Reads and checks the rows of one level. */
final class Board {
  static final String SYMBOLS = "#@+$*. -_";
  static final String LEGEND =
      "Use # wall, @ keeper, $ box, . target, * box on a target, + keeper on a target, space floor.";

  private final SourceText source;
  private final int firstLine;
  private final Diagnostics diagnostics = new Diagnostics();
  private final Set<Integer> open = new HashSet<>();
  private final Set<Integer> walls = new HashSet<>();
  private final SortedSet<Integer> targets = new TreeSet<>();
  private final SortedSet<Integer> boxes = new TreeSet<>();
  private final List<Integer> keepers = new ArrayList<>();

  Board(SourceText source, int firstLine) {
    this.source = source;
    this.firstLine = firstLine;
    diagnostics.register(source);
  }

  Level read(List<String> rows) {
    for (int row = 1; row <= rows.size(); row++) {
      readRow(row, rows.get(row - 1));
    }
    checkPieces();
    if (keepers.isEmpty()) {
      throw diagnostics.failure();
    }
    SortedSet<Integer> floor = inside(keepers.get(0));
    diagnostics.throwIfErrors();
    // A finished box outside the walls is an ornament.
    boxes.retainAll(floor);
    targets.retainAll(floor);
    if (boxes.isEmpty()) {
      error(keepers.get(0), "there is no box in the keeper's room", LEGEND);
      throw diagnostics.failure();
    }
    return new Level(floor, targets, boxes, keepers.get(0));
  }

  private void readRow(int row, String text) {
    if (row >= Level.ROW || text.codePointCount(0, text.length()) >= Level.ROW) {
      error(row * Level.ROW + 1, "a level has at most 99 rows and 99 columns", "");
      throw diagnostics.failure();
    }
    int square = row * Level.ROW;
    for (int symbol : text.codePoints().toArray()) {
      square++;
      if (SYMBOLS.indexOf(symbol) < 0) {
        String shown = symbol == '\t' ? "a tab" : "'" + Character.toString(symbol) + "'";
        error(square, shown + " means nothing in a level", LEGEND);
      }
      (symbol == '#' ? walls : open).add(square);
      if (symbol == '$' || symbol == '*') {
        boxes.add(square);
      }
      if (symbol == '.' || symbol == '*' || symbol == '+') {
        targets.add(square);
      }
      if (symbol == '@' || symbol == '+') {
        keepers.add(square);
      }
    }
  }

  private void checkPieces() {
    int corner = Level.ROW + 1;
    if (keepers.isEmpty()) {
      error(corner, "the level has no keeper", "Mark the keeper with @, or with + on a target.");
    } else if (keepers.size() > 1) {
      error(keepers.get(1), "this is a second keeper", "A level has one.");
    }
    if (boxes.size() != targets.size()) {
      String counts = "It has " + boxes.size() + " and " + targets.size() + ".";
      error(corner, "the level does not have as many boxes as targets", counts);
    }
  }

  /** Returns the squares that the keeper could walk to if there were no boxes. */
  private SortedSet<Integer> inside(int keeper) {
    SortedSet<Integer> floor = new TreeSet<>(Set.of(keeper));
    Deque<Integer> pending = new ArrayDeque<>(floor);
    while (!pending.isEmpty()) {
      int square = pending.remove();
      for (Direction direction : Direction.values()) {
        int next = direction.from(square);
        if (!open.contains(next) && !walls.contains(next)) {
          error(square, "the keeper can walk out of the level here", "Close the wall with #.");
          return floor;
        } else if (open.contains(next) && floor.add(next)) {
          pending.add(next);
        }
      }
    }
    reportWalledOff(boxes, targets, floor, "box");
    reportWalledOff(targets, boxes, floor, "target");
    return floor;
  }

  private void reportWalledOff(
      Set<Integer> pieces, Set<Integer> partners, Set<Integer> floor, String piece) {
    for (int square : pieces) {
      if (!floor.contains(square) && !partners.contains(square)) {
        error(square, "this " + piece + " is walled off from the keeper", "Open the wall.");
      }
    }
  }

  private void error(int square, String message, String remedy) {
    int line = firstLine + square / Level.ROW - 1;
    diagnostics.error(new Location(source.name(), line, square % Level.ROW), message, remedy);
  }
}
