/** The strategies that find plans and refute horizons, and the race between them. */
package org.ccplan.planner.search;
