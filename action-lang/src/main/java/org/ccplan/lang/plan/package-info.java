/** Plans as text: reading and writing the four formats. */
package org.ccplan.lang.plan;
