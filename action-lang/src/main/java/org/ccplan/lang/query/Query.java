package org.ccplan.lang.query;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A condition with inputs and outputs, planned when it first runs. Threads may share it. */
public final class Query {
  public static final long[] NO_INPUT = {};

  /** Takes the outputs of one solution, which may come more than once. */
  public interface Sink {
    /** Returns true to end the query. It must not change the tables that the query reads. */
    boolean accept(long[] row);
  }

  private record Join(Operation first, int slotCount) {}

  private final Vocabulary vocabulary;
  private final List<Domain> domains;
  private final int firstInput;
  private final Condition condition;
  private final List<Expression> outputs;
  private volatile @Nullable Join join;

  /** The slots from {@code firstInput} to the last of the domains hold the input. */
  Query(
      Vocabulary vocabulary,
      List<Domain> domains,
      int firstInput,
      Condition condition,
      List<Expression> outputs) {
    this.vocabulary = vocabulary;
    this.domains = domains;
    this.firstInput = firstInput;
    this.condition = condition;
    this.outputs = outputs;
  }

  /** Hands the solutions to a sink, and tells whether it ended the query. */
  public boolean run(View view, long[] input, Meter meter, Sink sink) {
    Join planned = join;
    if (planned == null) {
      planned = plan(meter);
      join = planned;
    }
    meter.spend(4);
    long[] slots = new long[planned.slotCount()];
    System.arraycopy(input, 0, slots, firstInput, input.length);
    return planned.first().run(new Operation.Frame(slots, view, meter, sink));
  }

  public int outputCount() {
    return outputs.size();
  }

  public boolean holds(View view, long[] input, Meter meter) {
    return !first(view, input, meter).isEmpty();
  }

  /** Returns the first solution, if there is one. */
  public List<long[]> first(View view, long[] input, Meter meter) {
    Rows rows = new Rows(true);
    run(view, input, meter, rows);
    return rows.found;
  }

  /** Returns the solutions, some perhaps repeated. */
  public List<long[]> all(View view, long[] input, Meter meter) {
    Rows rows = new Rows(false);
    run(view, input, meter, rows);
    return rows.found;
  }

  private static final class Rows implements Sink {
    private final List<long[]> found = new ArrayList<>();
    private final boolean one;

    Rows(boolean one) {
      this.one = one;
    }

    @Override
    public boolean accept(long[] row) {
      found.add(row);
      return one;
    }
  }

  private Join plan(Meter meter) {
    BitSet bound = new BitSet();
    bound.set(firstInput, domains.size());
    BitSet wanted = new BitSet();
    for (Expression output : outputs) {
      wanted.or(output.slots());
    }
    JoinPlanner planner = new JoinPlanner(vocabulary, domains, meter);
    Operation first = planner.plan(condition, bound, wanted, new Operation.Emit(outputs));
    return new Join(first, planner.slotCount());
  }
}
