package org.ccplan.lang.query;

import java.util.BitSet;
import org.ccplan.lang.model.Term;

/** A term over the numbered slots that hold a query's variables. */
sealed interface Expression {
  long value(long[] slots);

  /** Returns a new set of the slots that it reads. */
  BitSet slots();

  record Constant(long code) implements Expression {
    @Override
    public long value(long[] slots) {
      return code;
    }

    @Override
    public BitSet slots() {
      return new BitSet();
    }
  }

  record Slot(int number) implements Expression {
    @Override
    public long value(long[] slots) {
      return slots[number];
    }

    @Override
    public BitSet slots() {
      BitSet slots = new BitSet();
      slots.set(number);
      return slots;
    }
  }

  record Arithmetic(Term.Operator operator, Expression left, Expression right)
      implements Expression {
    @Override
    public long value(long[] slots) {
      long first = left.value(slots);
      long second = right.value(slots);
      if (!Vocabulary.isInteger(first) || !Vocabulary.isInteger(second)) {
        return Vocabulary.UNDEFINED;
      }
      long result =
          switch (operator) {
            case PLUS -> first + second;
            case MINUS -> first - second;
            case TIMES -> first * second;
            case DIVIDE -> second == 0 ? Vocabulary.UNDEFINED : first / second;
            case MOD -> second == 0 ? Vocabulary.UNDEFINED : first % second;
          };
      return Vocabulary.isInteger(result) ? result : Vocabulary.UNDEFINED;
    }

    @Override
    public BitSet slots() {
      BitSet slots = left.slots();
      slots.or(right.slots());
      return slots;
    }
  }
}
