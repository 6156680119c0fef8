package org.ccplan.planner.translate;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.jspecify.annotations.Nullable;

/** The body of a rule, built conjunct by conjunct. */
record Body(List<Literal> literals) {
  static final Body TRUE = new Body(List.of());

  static Body of(Atom atom) {
    return TRUE.and(atom);
  }

  static Body of(Literal literal) {
    return TRUE.and(literal);
  }

  static Body of(List<? extends Literal> literals) {
    return TRUE.and(literals);
  }

  /** Adds an atom, if there is one. */
  Body and(@Nullable Atom atom) {
    return atom == null ? this : and(atom.positive());
  }

  Body and(Literal literal) {
    return and(List.of(literal));
  }

  Body and(Body more) {
    return and(more.literals);
  }

  Body and(List<? extends Literal> more) {
    List<Literal> all = new ArrayList<>(literals);
    all.addAll(more);
    return new Body(all);
  }
}
