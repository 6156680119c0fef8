/** The text of declarations, laws and goals: parsed and type-checked in one pass. */
package org.ccplan.lang.syntax;
