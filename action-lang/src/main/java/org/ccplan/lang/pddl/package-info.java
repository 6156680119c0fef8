/** Reads PDDL into the model that YAML yields. */
package org.ccplan.lang.pddl;
