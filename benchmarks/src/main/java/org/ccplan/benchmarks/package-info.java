/** Measurements of the library through its public API. They run in the root of a checkout. */
package org.ccplan.benchmarks;
