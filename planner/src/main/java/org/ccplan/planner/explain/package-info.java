/** Says in the user's own names why there is no plan, and what looks like a mistake. */
package org.ccplan.planner.explain;
