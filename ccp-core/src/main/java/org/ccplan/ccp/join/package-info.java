/** Finds the instances of a conjunction: join order, compiled steps and semi-naive evaluation. */
package org.ccplan.ccp.join;
