package org.ccplan.planner.sokoban;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ccplan.lang.Atom;
import org.ccplan.lang.Plan;

/** One box pushed in a straight line, from one square to another. */
public record Move(int from, int to) {
  /** Returns the moves of a plan for {@link Level#problem()}. */
  public static List<Move> ofPlan(Plan plan) {
    List<Move> moves = new ArrayList<>();
    for (List<Atom> step : plan.steps()) {
      for (Atom push : step) {
        moves.add(new Move(number(push, 0), number(push, 2)));
      }
    }
    return moves;
  }

  /** Returns the moves in the shown atoms of a model of {@link Level#program()}. */
  public static List<Move> ofModel(List<String> atoms) {
    Map<Integer, Integer> starts = new HashMap<>();
    Map<Integer, Integer> ends = new HashMap<>();
    for (String text : atoms) {
      Atom atom = Atom.parse(text);
      int time = number(atom, atom.arguments().size() - 1);
      (atom.name().equals("move_from") ? starts : ends).put(time, number(atom, 0));
    }
    List<Move> moves = new ArrayList<>();
    for (int time = 1; time <= starts.size(); time++) {
      moves.add(
          new Move(
              Objects.requireNonNull(starts.get(time)), Objects.requireNonNull(ends.get(time))));
    }
    return moves;
  }

  private static int number(Atom atom, int position) {
    return Integer.parseInt(atom.arguments().get(position));
  }

  Direction direction() {
    if (from / Level.ROW == to / Level.ROW) {
      return to < from ? Direction.LEFT : Direction.RIGHT;
    }
    return to < from ? Direction.UP : Direction.DOWN;
  }
}
