/** From a description with variables to a ground task, through the engine's grounder. */
package org.ccplan.planner.instantiate;
