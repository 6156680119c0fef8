/** Ground programs in flat storage, and their writers for text, smodels and aspif. */
package org.ccplan.ccp.ground;
