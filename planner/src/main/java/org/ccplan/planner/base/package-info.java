/** Primitive containers and the accounting of time and work, shared by every phase. */
package org.ccplan.planner.base;
