/** The translation tl: a problem and a horizon as one readable program. */
package org.ccplan.planner.translate;
