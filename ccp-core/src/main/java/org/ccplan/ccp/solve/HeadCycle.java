package org.ccplan.ccp.solve;

/**
 * A component in which two atoms of one disjunction depend on each other.
 *
 * @param atoms in ascending order
 * @param rules those with one of the atoms in the head
 * @param bodies the solver literal of each rule's body
 */
record HeadCycle(int[] atoms, int[] rules, int[] bodies) {}
