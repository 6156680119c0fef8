/**
 * The conflict-driven core: clauses, at-most-one groups, weight constraints and unfounded sets over
 * plain variables. {@link org.ccplan.ccp.sat.Solver} is the way in; each technique has one class.
 */
package org.ccplan.ccp.sat;
