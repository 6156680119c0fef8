/** Ground data as ints: interned terms, rows of terms, and hash indexes on them. */
package org.ccplan.ccp.store;
