/**
 * Grounds a program component by component. What is certain is evaluated away, and the rest is
 * written to a ground program.
 */
package org.ccplan.ccp.grounder;
