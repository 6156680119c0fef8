package org.ccplan.ccp.dialect.aspcore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.text.Location;
import org.jspecify.annotations.Nullable;

/**
 * A program as it was read. Its rules use the program model's records, but their comparisons and
 * aggregates still have the meaning of ASP-Core.
 */
public final class CoreProgram {
  /** The predicate of {@code #int(X)}, which no program can spell otherwise. */
  public static final String INTEGERS = "int'";

  private final List<Statement.Rule> rules = new ArrayList<>();
  private final List<Statement.Show> shows = new ArrayList<>();
  private final Map<String, Integer> bounds = new HashMap<>();
  private @Nullable Query query;

  /** The question {@code atom?}. */
  record Query(Atom atom, Location location) {}

  public List<Statement.Rule> rules() {
    return rules;
  }

  public List<Statement.Show> shows() {
    return shows;
  }

  /** The values of {@code #maxint} and {@code #maxdepth}, by their names without the sign. */
  Map<String, Integer> bounds() {
    return bounds;
  }

  @Nullable Query query() {
    return query;
  }

  void ask(Query question) {
    query = question;
  }
}
