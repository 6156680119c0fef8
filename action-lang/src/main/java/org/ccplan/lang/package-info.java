/**
 * What a planning problem is and means: read a {@link org.ccplan.lang.Problem}, simulate its steps
 * and validate its plans.
 */
package org.ccplan.lang;
