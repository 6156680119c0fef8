package org.ccplan.planner;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ccplan.lang.Atom;
import org.ccplan.lang.State;
import org.ccplan.lang.Steps;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.model.Goal;
import org.ccplan.planner.base.Deadline;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.instantiate.Instantiation;
import org.ccplan.planner.instantiate.Subgoal;
import org.ccplan.planner.search.Compiled;
import org.ccplan.planner.task.Circuit;
import org.ccplan.planner.task.Pruning;
import org.ccplan.planner.task.Reachability;
import org.ccplan.planner.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * Takes a description to a task that is ready for search. For a replanner it keeps each stage, and
 * redoes only those that a new state or goal falls outside of, widened by the states seen so far.
 */
final class Preparation {
  /**
   * What a search starts from.
   *
   * @param whole the task before pruning
   * @param reachable what can be reached in it from this initial state
   */
  record Ready(
      Instantiation instantiation,
      List<Subgoal> subgoals,
      Task whole,
      Reachability reachable,
      Compiled compiled) {}

  private record Pruned(
      List<Goal> goals,
      List<Subgoal> subgoals,
      Reachability reachable,
      Pruning pruning,
      Compiled compiled) {}

  private final boolean reused;
  private final Set<Atom> seenFluents = new LinkedHashSet<>();
  private final BitSet seenLiterals = new BitSet();
  private @Nullable Instantiation instantiation;
  private @Nullable Pruned pruned;

  Preparation(boolean reused) {
    this.reused = reused;
  }

  Ready prepare(Description description, Steps steps, long maxSize, Deadline deadline) {
    State start = description.initialState();
    Instantiation ground = instantiation;
    long[] state = ground == null ? null : ground.encode(start);
    if (ground == null || state == null) {
      instantiation = null;
      pruned = null;
      seenLiterals.clear();
      ground = new Instantiation(description, start, seenFluents, maxSize, null, deadline);
      instantiation = ground;
      state = ground.task().initial();
      if (reused) {
        seenFluents.addAll(start.changeableFluents());
      }
    }
    Meter meter = new Meter(deadline);
    Pruned kept = pruned;
    boolean sameGoal = kept != null && isSame(kept.goals(), description.goals());
    long[] image = kept != null && sameGoal ? kept.pruning().image(state) : null;
    if (kept == null || image == null) {
      kept = prune(ground, description.goals(), state, steps, meter);
    } else {
      Compiled moved = kept.compiled().startingAt(image, meter);
      kept = new Pruned(kept.goals(), kept.subgoals(), kept.reachable(), kept.pruning(), moved);
    }
    pruned = kept;
    Task whole = ground.task().with(state, Subgoal.formulas(kept.subgoals()));
    Reachability reachable = reused ? kept.reachable().startingAt(state, meter) : kept.reachable();
    return new Ready(ground, kept.subgoals(), whole, reachable, kept.compiled());
  }

  private static boolean isSame(List<Goal> first, List<Goal> second) {
    boolean same = first.size() == second.size();
    for (int i = 0; same && i < first.size(); i++) {
      same = first.get(i).text().equals(second.get(i).text());
    }
    return same;
  }

  private Pruned prune(
      Instantiation ground, List<Goal> goals, long[] state, Steps steps, Meter meter) {
    List<Subgoal> subgoals = ground.subgoals(goals, meter.deadline());
    Task whole = ground.task().with(state, Subgoal.formulas(subgoals));
    for (int fluent = 0; reused && fluent < whole.fluents(); fluent++) {
      seenLiterals.set(Circuit.literalIn(fluent, state));
    }
    Reachability reachable = Reachability.of(whole, seenLiterals, meter);
    Pruning pruning = Pruning.forGoal(whole, reachable, meter);
    Compiled compiled = Compiled.of(pruning.task(), steps, reused, meter);
    return new Pruned(goals, subgoals, reachable, pruning, compiled);
  }
}
