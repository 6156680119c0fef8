/** What can be told of a program before grounding: safety, dependencies and omega-strata. */
package org.ccplan.ccp.analysis;
