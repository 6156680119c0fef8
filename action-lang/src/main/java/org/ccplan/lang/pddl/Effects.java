package org.ccplan.lang.pddl;

import java.util.List;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Parameter;

/** The literals of an action that stand under the same {@code forall} and {@code when}. */
record Effects(
    List<Parameter> variables,
    List<Formula> conditions,
    List<Formula.Literal> literals,
    Expression origin) {}
