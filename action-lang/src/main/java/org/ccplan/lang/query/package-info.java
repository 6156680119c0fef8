/**
 * Formulas as indexed joins over tables of ground atoms. Nothing is grounded ahead of time: a query
 * finds just the instances that hold in the tables it is given.
 */
package org.ccplan.lang.query;
