/** Small passes that take the full program model to the normal form that the grounder reads. */
package org.ccplan.ccp.rewrite;
