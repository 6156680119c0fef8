/** DLP^T: ASP-RfC with templates, which the Explode algorithm turns into plain rules. */
package org.ccplan.ccp.dialect.dlpt;
