/**
 * The one program model that every dialect lowers to, and its printer. Its meaning is that of
 * clingo's language.
 */
package org.ccplan.ccp.syntax;
