package org.ccplan.lang.model;

import java.util.List;
import org.ccplan.lang.Location;

/** The declaration of an action, with the type of each argument. */
public record Action(String name, List<String> types, Location location) {
  public Action {
    types = List.copyOf(types);
  }
}
