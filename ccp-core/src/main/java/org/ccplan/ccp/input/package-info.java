/** What goes into the engine and what can go wrong with it: sources, limits and diagnostics. */
package org.ccplan.ccp.input;
