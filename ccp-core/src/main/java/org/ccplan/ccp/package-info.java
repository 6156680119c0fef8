/**
 * The engine's API. Read a {@link org.ccplan.ccp.Program}, and give it to an {@link
 * org.ccplan.ccp.Engine}.
 */
package org.ccplan.ccp;
