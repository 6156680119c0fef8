/** What the front ends for ASP-Core, DLP^T, NP-SPEC and L share as they check and write rules. */
package org.ccplan.ccp.dialect.lowering;
