package org.ccplan.planner.sokoban;

/** The four directions, named as both encodings name them. */
enum Direction {
  LEFT(-1),
  UP(-Level.ROW),
  RIGHT(1),
  DOWN(Level.ROW);

  private final int offset;

  Direction(int offset) {
    this.offset = offset;
  }

  /** Returns the square that is one step on. */
  int from(int square) {
    return square + offset;
  }

  /** Returns the square that is one step back. */
  int behind(int square) {
    return square - offset;
  }

  char pushLetter() {
    return name().charAt(0);
  }

  char walkLetter() {
    return Character.toLowerCase(pushLetter());
  }
}
