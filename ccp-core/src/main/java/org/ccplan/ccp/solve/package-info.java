/**
 * Stable models of ground programs: the translation to the conflict-driven core, and the searches
 * on top of it. {@link org.ccplan.ccp.solve.StableModels} is the way in.
 */
package org.ccplan.ccp.solve;
