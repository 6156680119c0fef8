package org.ccplan.planner.instantiate;

import java.util.List;
import org.ccplan.lang.Location;
import org.ccplan.lang.model.Formula;

/**
 * One conjunct of the goal, with its outer variables replaced by objects.
 *
 * @param ground the same in the unpruned task's circuit
 */
public record Subgoal(Formula formula, Location location, int ground) {
  public static int[] formulas(List<Subgoal> subgoals) {
    int[] formulas = new int[subgoals.size()];
    for (int i = 0; i < formulas.length; i++) {
      formulas[i] = subgoals.get(i).ground();
    }
    return formulas;
  }

  public String text() {
    return Substitution.text(formula);
  }
}
