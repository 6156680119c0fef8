/** The seam between the engine and its input languages, each of which has a package below. */
package org.ccplan.ccp.dialect;
