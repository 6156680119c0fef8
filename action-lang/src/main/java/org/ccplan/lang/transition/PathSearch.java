package org.ccplan.lang.transition;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ccplan.lang.query.Meter;
import org.jspecify.annotations.Nullable;

/** Searches depth-first for one path along given steps, and remembers how far it got. */
final class PathSearch {
  /** The work allowed between one new furthest state and the next, once there was a choice. */
  static final long BUDGET = 50_000_000;

  /** What is asked of the path. */
  interface Course {
    int length();

    List<Instance> actions(int step);

    Successors.Guide guide(int step, Snapshot from);

    /** Returns what is wrong with a transition that the laws allow. */
    @Nullable Refusal refuseStep(int step, Snapshot from, Snapshot to);

    @Nullable Refusal refuseEnd(Snapshot last);
  }

  private static final class Level {
    private final Successors successors;
    private boolean fruitful;

    Level(Successors successors) {
      this.successors = successors;
    }
  }

  private final Course course;
  private final Meter meter;
  private final List<Snapshot> path = new ArrayList<>();
  private final List<Level> levels = new ArrayList<>();
  private final List<Set<Snapshot>> visited = new ArrayList<>();
  private List<Snapshot> furthest = List.of();
  private @Nullable Refusal refusal;
  private boolean branched;

  PathSearch(Course course, Meter meter) {
    this.course = course;
    this.meter = meter;
  }

  /** Tells whether there is a path. May throw {@link Meter.Exhausted}. */
  boolean run(Snapshot start) {
    long enclosing = meter.limit();
    try {
      return search(start, enclosing);
    } finally {
      meter.restore(enclosing);
    }
  }

  private boolean search(Snapshot start, long enclosing) {
    path.add(start);
    while (!path.isEmpty()) {
      int step = path.size() - 1;
      Snapshot state = path.get(step);
      if (step == course.length()) {
        Refusal end = course.refuseEnd(state);
        if (end == null) {
          furthest = path;
          return true;
        }
        fail(end);
        path.remove(step);
      } else if (step == levels.size()) {
        enter(step, state, enclosing);
      } else {
        advance(step, state);
      }
    }
    return false;
  }

  private void enter(int step, Snapshot state, long enclosing) {
    boolean further = step == visited.size();
    if (further) {
      visited.add(new HashSet<>());
      meter.restore(enclosing);
    }
    Successors successors =
        Successors.of(state, course.actions(step), course.guide(step, state), meter);
    levels.add(new Level(successors));
    branched |= successors.isOpen();
    if (further && branched) {
      meter.allow(BUDGET, enclosing);
    }
  }

  private void advance(int step, Snapshot state) {
    Level level = levels.get(step);
    Snapshot next = level.successors.next();
    if (next == null) {
      if (!level.fruitful) {
        fail(level.successors.refusal());
      }
      levels.remove(step);
      path.remove(step);
      return;
    }
    level.fruitful = true;
    if (!visited.get(step).contains(next)) {
      Refusal wrong = course.refuseStep(step, state, next);
      if (wrong == null) {
        visited.get(step).add(next);
        path.add(next);
      } else {
        fail(wrong);
      }
    }
  }

  private void fail(Refusal reason) {
    if (path.size() > furthest.size()) {
      furthest = List.copyOf(path);
      refusal = reason;
    }
  }

  /** Returns the path, or the longest start of one. */
  List<Snapshot> states() {
    return furthest;
  }

  /** Says why the longest start of a path goes no further. */
  Refusal refusal() {
    return Objects.requireNonNull(refusal);
  }

  /** Tells whether any step left a choice. */
  boolean branched() {
    return branched;
  }
}
