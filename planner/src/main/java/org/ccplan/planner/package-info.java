/**
 * The planner's API: configure a {@link org.ccplan.planner.Planner}, and solve problems with it.
 */
package org.ccplan.planner;
