/** Finds permutations of atoms that map a ground program to itself. */
package org.ccplan.ccp.symmetry;
