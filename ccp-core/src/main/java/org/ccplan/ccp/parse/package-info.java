/** The tokens, terms and statements that the dialects {@code asp} and {@code ccp} share. */
package org.ccplan.ccp.parse;
