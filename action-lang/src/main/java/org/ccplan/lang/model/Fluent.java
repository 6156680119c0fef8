package org.ccplan.lang.model;

import java.util.List;
import org.ccplan.lang.Location;

/** The declaration of a fluent, with the type of each argument. */
public record Fluent(String name, List<String> types, Kind kind, Location location) {
  public Fluent {
    types = List.copyOf(types);
  }

  /** Which value needs no cause. */
  public enum Kind {
    INERTIAL("inertial"),
    DEFAULT_FALSE("default false"),
    DEFAULT_TRUE("default true"),
    FIXED("fixed"),
    FREE("free");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    /** Returns the spelling in YAML. */
    public String label() {
      return label;
    }
  }
}
