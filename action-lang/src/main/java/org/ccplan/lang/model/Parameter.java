package org.ccplan.lang.model;

import java.util.List;

/** A variable that ranges over the objects which all of its types, one or more, share. */
public record Parameter(String name, List<String> types) {
  public Parameter {
    types = List.copyOf(types);
  }
}
