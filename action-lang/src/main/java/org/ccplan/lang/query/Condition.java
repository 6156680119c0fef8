package org.ccplan.lang.query;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ccplan.lang.model.Relation;

/** A formula over tables and slots. Unlike a {@link Formula} it has an exact complement. */
sealed interface Condition {
  Condition FALSE = new Any(List.of());

  /** Returns the condition that holds, in any view, exactly when this one does not. */
  Condition complement();

  /** Returns a new set of the free slots. */
  BitSet slots();

  /** Whether a row is in a table on the positive or the negative side of the view. */
  record Stored(int table, List<Expression> arguments, boolean positiveSide, boolean present)
      implements Condition {
    @Override
    public Condition complement() {
      return new Stored(table, arguments, positiveSide, !present);
    }

    @Override
    public BitSet slots() {
      BitSet slots = new BitSet();
      for (Expression argument : arguments) {
        slots.or(argument.slots());
      }
      return slots;
    }
  }

  record Compare(Relation relation, Expression left, Expression right, boolean expected)
      implements Condition {
    static Compare equal(Expression left, Expression right) {
      return new Compare(Relation.EQUAL, left, right, true);
    }

    @Override
    public Condition complement() {
      return new Compare(relation, left, right, !expected);
    }

    @Override
    public BitSet slots() {
      BitSet slots = left.slots();
      slots.or(right.slots());
      return slots;
    }
  }

  record Member(Expression element, Domain domain, boolean expected) implements Condition {
    @Override
    public Condition complement() {
      return new Member(element, domain, !expected);
    }

    @Override
    public BitSet slots() {
      return element.slots();
    }
  }

  record All(List<Condition> parts) implements Condition {
    @Override
    public Condition complement() {
      return new Any(complements(parts));
    }

    @Override
    public BitSet slots() {
      return slotsOf(parts);
    }
  }

  record Any(List<Condition> parts) implements Condition {
    @Override
    public Condition complement() {
      return new All(complements(parts));
    }

    @Override
    public BitSet slots() {
      return slotsOf(parts);
    }
  }

  /** Whether the body holds for some values of variables, none of whose domains is empty. */
  record Some(BitSet variables, Condition body, boolean expected) implements Condition {
    @Override
    public Condition complement() {
      return new Some(variables, body, !expected);
    }

    @Override
    public BitSet slots() {
      BitSet slots = body.slots();
      slots.andNot(variables);
      return slots;
    }
  }

  record Tally(
      BitSet variables, Condition body, Relation relation, Expression bound, boolean expected)
      implements Condition {
    @Override
    public Condition complement() {
      return new Tally(variables, body, relation, bound, !expected);
    }

    @Override
    public BitSet slots() {
      BitSet slots = body.slots();
      slots.andNot(variables);
      slots.or(bound.slots());
      return slots;
    }
  }

  private static List<Condition> complements(List<Condition> parts) {
    List<Condition> complements = new ArrayList<>();
    for (Condition part : parts) {
      complements.add(part.complement());
    }
    return complements;
  }

  static BitSet slotsOf(List<Condition> parts) {
    BitSet slots = new BitSet();
    for (Condition part : parts) {
      slots.or(part.slots());
    }
    return slots;
  }
}
