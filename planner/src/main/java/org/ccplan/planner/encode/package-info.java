/** One transition as clauses, and its copies in a solver. */
package org.ccplan.planner.encode;
