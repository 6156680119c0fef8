package org.ccplan.planner.sokoban;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Spells moves as the keeper's single steps: l, u, r and d, in capitals where a box is pushed. */
public final class Lurd {
  private final Level level;
  private final Set<Integer> boxes;
  private final StringBuilder letters = new StringBuilder();
  private int keeper;

  private Lurd(Level level) {
    this.level = level;
    this.boxes = new HashSet<>(level.boxes());
    this.keeper = level.keeper();
  }

  /**
   * Plays the moves, with a shortest walk before each. This is also the check of a solution.
   *
   * @throws IllegalStateException if a move is impossible or the level is not solved at the end
   */
  public static String of(Level level, List<Move> moves) {
    Lurd game = new Lurd(level);
    for (Move move : moves) {
      game.walkTo(move.direction().behind(move.from()));
      game.push(move);
    }
    require(game.boxes.equals(level.targets()), "a box is left off the targets");
    return game.letters.toString();
  }

  private void walkTo(int goal) {
    Map<Integer, Direction> entered = new HashMap<>();
    Deque<Integer> pending = new ArrayDeque<>(List.of(keeper));
    while (!pending.isEmpty()) {
      int square = pending.remove();
      for (Direction direction : Direction.values()) {
        int next = direction.from(square);
        if (isFree(next) && entered.putIfAbsent(next, direction) == null) {
          pending.add(next);
        }
      }
    }
    require(goal == keeper || entered.containsKey(goal), "the keeper cannot get to " + goal);
    StringBuilder backwards = new StringBuilder();
    int square = goal;
    while (square != keeper) {
      Direction last = Objects.requireNonNull(entered.get(square));
      backwards.append(last.walkLetter());
      square = last.behind(square);
    }
    letters.append(backwards.reverse());
    keeper = goal;
  }

  private void push(Move move) {
    Direction direction = move.direction();
    require(boxes.remove(move.from()), "there is no box on " + move.from());
    for (int box = move.from(); box != move.to(); box = direction.from(box)) {
      require(isFree(direction.from(box)), "the box is blocked on " + box);
      letters.append(direction.pushLetter());
      keeper = box;
    }
    boxes.add(move.to());
  }

  private boolean isFree(int square) {
    return level.floor().contains(square) && !boxes.contains(square);
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalStateException("the moves do not solve the level: " + fault);
    }
  }
}
