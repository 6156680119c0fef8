package org.ccplan.lang.model;

import java.util.List;

/** A fluent or an action with terms as its arguments. */
public record Pattern(String name, List<Term> arguments) {
  public Pattern {
    arguments = List.copyOf(arguments);
  }

  @Override
  public String toString() {
    return Notation.pattern(this);
  }
}
