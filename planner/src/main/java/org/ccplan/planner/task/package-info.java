/** A planning problem without variables, its transitions, and what can be known before search. */
package org.ccplan.planner.task;
