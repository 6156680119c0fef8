/** NP-SPEC: a database, guessed relations, and stratified rules that say when a guess fails. */
package org.ccplan.ccp.dialect.npspec;
