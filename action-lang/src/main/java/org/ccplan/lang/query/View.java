package org.ccplan.lang.query;

/**
 * What literals are read from. "This row is present" is looked up in {@code positive}, and "this
 * row is absent" in {@code negative}. For a state the two are the same. Given a lower and an upper
 * bound on a state, (lower, upper) tells what certainly holds and (upper, lower) what may hold.
 */
public record View(Table[] positive, Table[] negative) {
  public static View of(Table[] tables) {
    return new View(tables, tables);
  }

  /** Turns the view of what is certain into that of what is possible, and back. */
  public View dual() {
    return new View(/* positive= */ negative, /* negative= */ positive);
  }
}
