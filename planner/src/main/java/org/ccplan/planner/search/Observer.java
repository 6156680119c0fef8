package org.ccplan.planner.search;

import org.ccplan.planner.task.Trajectory;

/** Hears of a search while it runs, one call at a time. */
public interface Observer {
  /** Called before a plan counts. If this throws, the plan does not. */
  default void improved(Trajectory plan, Findings findings) {}

  /** Called after each slice of work. */
  default void progressed(Findings findings) {}
}
