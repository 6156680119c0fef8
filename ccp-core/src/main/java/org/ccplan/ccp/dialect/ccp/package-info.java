/**
 * The dialect {@code ccp}: the full language of Syrjänen's thesis in lparse's spelling. Where its
 * meaning differs from clingo's, one small pass says it in the program model.
 */
package org.ccplan.ccp.dialect.ccp;
