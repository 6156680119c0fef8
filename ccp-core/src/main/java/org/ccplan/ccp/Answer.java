package org.ccplan.ccp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccplan.ccp.dialect.Conventions;
import org.jspecify.annotations.Nullable;

/** The result of a search. */
public final class Answer {
  private final Status status;
  private final long count;
  private final List<Model> models;
  private final @Nullable Model last;
  private final List<Long> costs;
  private final @Nullable String reason;
  private final List<String> core;
  private final Map<String, Long> statistics;
  private final Conventions conventions;

  Answer(Search search, Status status, @Nullable String reason, List<String> core) {
    this.status = status;
    this.reason = reason;
    this.core = List.copyOf(core);
    count = search.count();
    models = search.models();
    last = search.last();
    costs = search.costs();
    statistics = search.statistics();
    conventions = search.conventions();
  }

  /** Returns the verdict, or that there is none. */
  public Status status() {
    return status;
  }

  /** Returns how many models were found. A set of consequences counts as one. */
  public long count() {
    return count;
  }

  /** Returns the models in the order found; none if they were streamed or only counted. */
  public List<Model> models() {
    return models;
  }

  /** Returns the last model, which is the best when optimising; none if they were only counted. */
  public Optional<Model> last() {
    return Optional.ofNullable(last);
  }

  /** Returns the costs of the best model, highest priority first. */
  public List<Long> costs() {
    return costs;
  }

  /** Returns which limit ended the search, if one did. */
  public Optional<String> reason() {
    return Optional.ofNullable(reason);
  }

  /** Returns assumptions that cannot hold together, when an {@link Oracle} finds no model. */
  public List<String> core() {
    return core;
  }

  /** Returns sizes and counts of work by name, in a fixed order. */
  public Map<String, Long> statistics() {
    return statistics;
  }

  /**
   * Returns the verdict in the format of the Third ASP Competition, without a final line break.
   *
   * @throws IllegalStateException if there are models but they were only counted
   */
  public String competition() {
    if (status == Status.LIMIT) {
      return "UNKNOWN";
    } else if (last == null && count > 0) {
      throw new IllegalStateException("the models were only counted");
    }
    return conventions.competition(last == null ? null : last.terms());
  }

  @Override
  public String toString() {
    return status + ", " + count + (count == 1 ? " model" : " models");
  }
}
