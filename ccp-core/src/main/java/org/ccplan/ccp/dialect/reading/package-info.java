/** Tokens, error recovery and arithmetic, for the parsers of ASP-Core, DLP^T, NP-SPEC and L. */
package org.ccplan.ccp.dialect.reading;
