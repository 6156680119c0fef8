package org.ccplan.ccp.dialect.l;

import java.util.List;
import java.util.Map;
import org.ccplan.ccp.dialect.reading.SetExpression;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Guard;
import org.ccplan.ccp.text.Location;

/**
 * A rule of L as it was read.
 *
 * @param head the alternatives of a disjunction; one atom for the other forms
 * @param bounds the bounds of a cardinality constraint
 * @param variables all variables, from left to right
 */
record Clause(
    Form form,
    List<Atom> head,
    List<Guard> bounds,
    Sentence body,
    Map<String, Variable> variables,
    Location location) {
  /** What the head asks for. */
  enum Form {
    DISJUNCTION,
    MAYBE,
    CARDINALITY
  }

  /** How a variable is introduced. */
  enum Role {
    HEAD,
    SOME,
    EVERY
  }

  /** A variable's type and role, from its leftmost occurrence. */
  record Variable(SetExpression.Named type, Role role) {}
}
