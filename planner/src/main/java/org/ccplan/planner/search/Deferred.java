package org.ccplan.planner.search;

import java.util.function.Supplier;
import org.ccplan.planner.base.Meter;
import org.jspecify.annotations.Nullable;

/** A worker for a search whose tables take long to build, which it does in its first slice. */
final class Deferred implements Worker {
  private static final long SLICE = 1_000_000;

  /** A search through states. */
  interface Search {
    /** Searches for some work, and reports what it ends with. Returns false if it has ended. */
    boolean advance(long work, Findings findings);
  }

  private final Supplier<Search> builder;
  private final Findings findings;
  private final Meter meter;
  private final long delay;
  private final double share;
  private @Nullable Search search;

  Deferred(Supplier<Search> builder, Findings findings, Meter meter, long delay, double share) {
    this.builder = builder;
    this.findings = findings;
    this.meter = meter;
    this.delay = delay;
    this.share = share;
  }

  @Override
  public boolean advance() {
    if (search == null) {
      search = builder.get();
    }
    return search.advance(SLICE, findings);
  }

  @Override
  public long work() {
    return meter.work();
  }

  @Override
  public long delay() {
    return delay;
  }

  @Override
  public double share() {
    return share;
  }
}
