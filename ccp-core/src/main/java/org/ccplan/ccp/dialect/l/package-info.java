/** L: typed rules with sentences for bodies, quantified terms, and {@code maybe}. */
package org.ccplan.ccp.dialect.l;
