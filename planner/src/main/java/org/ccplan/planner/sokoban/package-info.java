/** Sokoban levels: read from .xsb text, stated for both encodings, and solved as LURD strings. */
package org.ccplan.planner.sokoban;
