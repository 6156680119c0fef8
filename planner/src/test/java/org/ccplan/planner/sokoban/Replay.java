package org.ccplan.planner.sokoban;

import static org.assertj.core.api.Assertions.assertThat;

/** Plays a LURD string on the text of a level. It shares no code with the product. */
final class Replay {
  private Replay() {}

  static void assertSolves(String level, String lurd) {
    char[][] grid =
        level
            .lines()
            .filter(line -> !line.startsWith(";"))
            .map(String::toCharArray)
            .toArray(char[][]::new);
    int row = 0;
    while (!new String(grid[row]).matches(".*[@+].*")) {
      row++;
    }
    int column = new String(grid[row]).replace('+', '@').indexOf('@');
    grid[row][column] = grid[row][column] == '+' ? '.' : ' ';
    for (char letter : lurd.toCharArray()) {
      int direction = "lurdLURD".indexOf(letter) % 4;
      int down = new int[] {0, -1, 0, 1}[direction];
      int right = new int[] {-1, 0, 1, 0}[direction];
      row += down;
      column += right;
      if (Character.isUpperCase(letter)) {
        assertThat(grid[row][column]).isIn('$', '*');
        assertThat(grid[row + down][column + right]).isIn(' ', '.');
        grid[row][column] = grid[row][column] == '*' ? '.' : ' ';
        grid[row + down][column + right] = grid[row + down][column + right] == '.' ? '*' : '$';
      }
      assertThat(grid[row][column]).isIn(' ', '.');
    }
    for (char[] line : grid) {
      assertThat(line).doesNotContain('$', '.');
    }
  }
}
