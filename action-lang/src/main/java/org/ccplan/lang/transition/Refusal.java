package org.ccplan.lang.transition;

import org.ccplan.lang.Fault;

/** Why something is impossible. Most refusals are never shown, so the fault is worked out late. */
interface Refusal {
  Fault fault();
}
