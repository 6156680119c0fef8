/** ASP-Core and ASP-RfC, the languages of the Third ASP Competition (2011). */
package org.ccplan.ccp.dialect.aspcore;
