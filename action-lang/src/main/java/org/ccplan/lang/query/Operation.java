package org.ccplan.lang.query;

import java.util.List;

/** One stage of a join. It calls the next stage for each way in which it holds. */
interface Operation {
  Operation FOUND = new Found();

  /** Returns true to end the whole join. A stage that ends in {@link #FOUND} is thus a test. */
  boolean run(Frame frame);

  /** What one run of a join works on. */
  final class Frame {
    final long[] slots;
    final Meter meter;
    View view;
    Query.Sink sink;

    Frame(long[] slots, View view, Meter meter, Query.Sink sink) {
      this.slots = slots;
      this.view = view;
      this.meter = meter;
      this.sink = sink;
    }

    Table table(Condition.Stored atom) {
      return (atom.positiveSide() ? view.positive() : view.negative())[atom.table()];
    }
  }

  record Found() implements Operation {
    @Override
    public boolean run(Frame frame) {
      return true;
    }
  }

  record Emit(List<Expression> outputs) implements Operation {
    @Override
    public boolean run(Frame frame) {
      long[] row = new long[outputs.size()];
      for (int i = 0; i < row.length; i++) {
        row[i] = outputs.get(i).value(frame.slots);
      }
      return frame.sink.accept(row);
    }
  }

  record Filter(Operation[] tests, Operation next) implements Operation {
    @Override
    public boolean run(Frame frame) {
      frame.meter.spend(tests.length);
      for (Operation test : tests) {
        if (!test.run(frame)) {
          return false;
        }
      }
      return next.run(frame);
    }
  }

  record Union(Operation[] branches) implements Operation {
    @Override
    public boolean run(Frame frame) {
      frame.meter.spend(branches.length);
      for (Operation branch : branches) {
        if (branch.run(frame)) {
          return true;
        }
      }
      return false;
    }
  }

  record Not(Operation test) implements Operation {
    @Override
    public boolean run(Frame frame) {
      return !test.run(frame);
    }
  }

  /** Looks up a whole row, which it builds in the slots from {@code key} on. */
  record Probe(Condition.Stored atom, int key) implements Operation {
    @Override
    public boolean run(Frame frame) {
      List<Expression> arguments = atom.arguments();
      for (int i = 0; i < arguments.size(); i++) {
        frame.slots[key + i] = arguments.get(i).value(frame.slots);
      }
      return frame.table(atom).contains(frame.slots, key) == atom.present();
    }
  }

  record Compare(Condition.Compare test) implements Operation {
    @Override
    public boolean run(Frame frame) {
      long left = test.left().value(frame.slots);
      long right = test.right().value(frame.slots);
      boolean defined = left != Vocabulary.UNDEFINED && right != Vocabulary.UNDEFINED;
      return (defined && test.relation().holds(Long.compare(left, right))) == test.expected();
    }
  }

  record Member(Condition.Member test) implements Operation {
    @Override
    public boolean run(Frame frame) {
      return test.domain().contains(test.element().value(frame.slots)) == test.expected();
    }
  }

  record Assign(int slot, Expression value, Domain domain, Operation next) implements Operation {
    @Override
    public boolean run(Frame frame) {
      frame.slots[slot] = value.value(frame.slots);
      return domain.contains(frame.slots[slot]) && next.run(frame);
    }
  }

  record Enumerate(int slot, Domain domain, Operation next) implements Operation {
    @Override
    public boolean run(Frame frame) {
      for (int i = 0; i < domain.size(); i++) {
        frame.meter.spend(1);
        frame.slots[slot] = domain.get(i);
        if (next.run(frame)) {
          return true;
        }
      }
      return false;
    }
  }

  /** Visits the rows that match in the known columns, and binds a slot for each target from 0. */
  record Scan(Condition.Stored atom, long known, int[] targets, int key, Operation next)
      implements Operation {
    @Override
    public boolean run(Frame frame) {
      Table table = frame.table(atom);
      if (table.size() == 0) {
        return false;
      }
      long[] slots = frame.slots;
      for (long rest = known; rest != 0; rest &= rest - 1) {
        int column = Long.numberOfTrailingZeros(rest);
        slots[key + column] = atom.arguments().get(column).value(slots);
      }
      Table.Index index = table.index(known);
      for (int row = index.first(slots, key); row >= 0; row = index.next(row)) {
        frame.meter.spend(1);
        if (table.isLive(row) && table.matches(row, slots, key, known)) {
          for (int column = 0; column < targets.length; column++) {
            if (targets[column] >= 0) {
              slots[targets[column]] = table.cell(row, column);
            }
          }
          if (next.run(frame)) {
            return true;
          }
        }
      }
      return false;
    }
  }

  /** Counts the distinct tuples that a join emits. Upper bounds are tested in the dual view. */
  record Tally(Condition.Tally count, Operation tuples) implements Operation {
    @Override
    public boolean run(Frame frame) {
      long bound = count.bound().value(frame.slots);
      if (bound == Vocabulary.UNDEFINED) {
        return !count.expected();
      }
      View view = frame.view;
      int here = size(frame, view, bound);
      int dual = view.positive() == view.negative() ? here : size(frame, view.dual(), bound);
      boolean holds =
          switch (count.relation()) {
            case GREATER -> here > bound;
            case GREATER_OR_EQUAL -> here >= bound;
            case LESS -> dual < bound;
            case LESS_OR_EQUAL -> dual <= bound;
            case EQUAL -> here >= bound && dual <= bound;
            case NOT_EQUAL -> here > bound || dual < bound;
          };
      return holds == count.expected();
    }

    /** Returns the count, or some number past the bound. */
    private int size(Frame frame, View view, long bound) {
      Table seen = new Table(count.variables().cardinality());
      Query.Sink collect = row -> seen.set(row, true) && seen.size() > bound;
      tuples.run(new Frame(frame.slots, view, frame.meter, collect));
      return seen.size();
    }
  }
}
