package org.ccplan.ccp.join;

import org.ccplan.ccp.store.Database;
import org.ccplan.ccp.store.Meter;
import org.ccplan.ccp.store.Symbols;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;

/** The steps for comparisons, equations, intervals and calls. */
final class Builtins {
  private Builtins() {}

  /** Compiles a comparison, and marks the variables that it binds. */
  static Step compile(
      Literal.Comparison test,
      Variables variables,
      boolean[] bound,
      Database database,
      Functions functions) {
    Term left = test.left();
    Term right = test.right();
    if (right instanceof Term.Interval interval) {
      Tuple ends = variables.tuple(Terms.parts(interval));
      boolean known = variables.isBound(left, bound);
      return new Range(ends, slot(left, variables, bound), known, database);
    } else if (right instanceof Term.Call call) {
      Tuple arguments = variables.tuple(call.arguments());
      return new Call(call.name(), arguments, variables.pattern(left, bound), functions);
    } else if (!variables.isBound(left, bound)) {
      return new Solve(variables.expression(right), variables.pattern(left, bound));
    } else if (!variables.isBound(right, bound)) {
      return new Solve(variables.expression(left), variables.pattern(right, bound));
    }
    return new Compare(
        variables.expression(left), variables.expression(right), test, database.symbols());
  }

  private static int slot(Term variable, Variables variables, boolean[] bound) {
    int slot = variables.slot(((Term.Variable) variable).name());
    bound[slot] = true;
    return slot;
  }

  private static final class Solve extends Step {
    private final Expression known;
    private final Pattern unknown;

    Solve(Expression known, Pattern unknown) {
      this.known = known;
      this.unknown = unknown;
    }

    @Override
    boolean first(int[] slots) {
      int value = known.evaluate(slots);
      return value != Symbols.UNDEFINED && unknown.match(value, slots);
    }
  }

  private static final class Compare extends Step {
    private final Expression left;
    private final Expression right;
    private final Relation relation;
    private final Literal.Order order;
    private final Symbols symbols;

    Compare(Expression left, Expression right, Literal.Comparison test, Symbols symbols) {
      this.left = left;
      this.right = right;
      this.symbols = symbols;
      relation = test.relation();
      order = test.order();
    }

    @Override
    boolean first(int[] slots) {
      int first = left.evaluate(slots);
      int second = right.evaluate(slots);
      if (first == Symbols.UNDEFINED || second == Symbols.UNDEFINED) {
        return false;
      } else if (order == Literal.Order.WITHIN_KIND
          && Functions.kind(symbols, first) != Functions.kind(symbols, second)) {
        return false;
      } else if (relation == Relation.EQUAL || relation == Relation.NOT_EQUAL) {
        return (first == second) == (relation == Relation.EQUAL);
      } else if (order == Literal.Order.SPELLING && !isOrderedAlike(first, second)) {
        return relation.holds(symbols.text(first).compareTo(symbols.text(second)));
      }
      return relation.holds(symbols.compare(first, second));
    }

    private boolean isOrderedAlike(int first, int second) {
      return (symbols.isInteger(first) && symbols.isInteger(second))
          || (isPlainName(first) && isPlainName(second));
    }

    private boolean isPlainName(int value) {
      return symbols.kind(value) == Symbols.Kind.CONSTANT && (symbols.labelOf(value) & 1) == 0;
    }
  }

  private static final class Range extends Step {
    private final Tuple ends;
    private final int slot;
    private final boolean known;
    private final Symbols symbols;
    private final Meter meter;
    private long current;
    private int last;

    Range(Tuple ends, int slot, boolean known, Database database) {
      this.ends = ends;
      this.slot = slot;
      this.known = known;
      symbols = database.symbols();
      meter = database.meter();
    }

    @Override
    boolean first(int[] slots) {
      if (!ends.evaluate(slots)) {
        return false;
      }
      int from = ends.row()[0];
      int to = ends.row()[1];
      if (!symbols.isInteger(from) || !symbols.isInteger(to)) {
        if (meter.mayWarn()) {
          Expression.undefined(new Term.Interval(symbols.term(from), symbols.term(to)), meter);
        }
        return false;
      } else if (known) {
        return symbols.compare(from, slots[slot]) <= 0 && symbols.compare(slots[slot], to) <= 0;
      }
      current = symbols.intValue(from) - 1L;
      last = symbols.intValue(to);
      meter.checkLength(last - current);
      return next(slots);
    }

    @Override
    boolean next(int[] slots) {
      if (current >= last) {
        return false;
      }
      slots[slot] = symbols.integer((int) ++current);
      return true;
    }
  }

  private static final class Call extends Step {
    private final String name;
    private final Tuple arguments;
    private final Pattern result;
    private final Functions functions;
    private int[] values = {};
    private int position;

    Call(String name, Tuple arguments, Pattern result, Functions functions) {
      this.name = name;
      this.arguments = arguments;
      this.result = result;
      this.functions = functions;
    }

    @Override
    boolean first(int[] slots) {
      if (!arguments.evaluate(slots)) {
        return false;
      }
      values = functions.call(name, arguments.row());
      position = 0;
      return next(slots);
    }

    @Override
    boolean next(int[] slots) {
      while (position < values.length) {
        if (result.match(values[position++], slots)) {
          return true;
        }
      }
      return false;
    }
  }
}
