package org.ccplan.ccp.sat;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A condition that is too costly to propagate, so that only total assignments are tested. */
public interface ModelCheck {
  /**
   * Returns a clause that all models satisfy and the assignment does not. Returns null if there is
   * none, or if it was told to stop; in that case the supplier must go on saying so.
   */
  int @Nullable [] violatedClause(BooleanSupplier stop);
}
