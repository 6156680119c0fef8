package org.ccplan.planner;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.input.Limits;
import org.ccplan.lang.Diagnostic;
import org.ccplan.lang.InputException;
import org.ccplan.lang.LimitException;
import org.ccplan.lang.Problem;
import org.ccplan.lang.model.Description;
import org.ccplan.planner.base.Deadline;
import org.ccplan.planner.base.Halt;
import org.ccplan.planner.explain.Suspicions;

/** Finds what is probably a mistake in a problem that is well formed. */
public final class Warnings {
  private Warnings() {}

  /**
   * Returns the reader's warnings, then those about actions that can never be taken, laws that
   * never apply, inertial fluents that static laws set and nothing unsets, a goal that can never
   * hold, and a step with several successors. Each is certain; having none proves nothing.
   *
   * @throws InputException if the problem has no single initial state
   * @throws LimitException if the thread is interrupted, or the ground problem is too large
   */
  public static List<Diagnostic> of(Problem problem) {
    return of(problem, Limits.defaults().groundSize());
  }

  /** As {@link #of(Problem)}, with the limit of {@link Planner.Builder#maxGroundSize}. */
  public static List<Diagnostic> of(Problem problem, long maxGroundSize) {
    List<Diagnostic> warnings = new ArrayList<>(problem.warnings());
    try {
      warnings.addAll(Suspicions.of((Description) problem, maxGroundSize, Deadline.never()));
    } catch (Halt halt) {
      boolean stopped = halt.cause() == Halt.Cause.CANCELLED;
      throw new LimitException(
          stopped ? LimitException.Kind.STOPPED : LimitException.Kind.SIZE, halt.reason());
    }
    return List.copyOf(warnings);
  }
}
