/** The dialect {@code asp}: ASP-Core-2 as clingo reads it. */
package org.ccplan.ccp.dialect.asp;
