package org.ccplan.ccp.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.TermPrinter;
import org.ccplan.ccp.syntax.Terms;

/**
 * Interns ground terms, so that equal terms are equal ints. An odd value is an integer of 31 bits,
 * shifted left. An even value is twice the number of a stored term.
 */
public final class Symbols {
  /** The value of a term that has none. */
  public static final int UNDEFINED = -2;

  public static final int INFIMUM = 0;
  public static final int SUPREMUM = 2;

  /** The classes of terms, in their order. */
  public enum Kind {
    INFIMUM,
    INTEGER,
    CONSTANT,
    STRING,
    COMPOUND,
    SUPREMUM
  }

  // A stored term is a row of the table for its arity: a label, then the arguments. The label of a
  // function is twice the number of its name, plus one for a minus sign. Strings and long integers
  // have a negative label and one argument, the number of the text or the integer itself.
  private static final int STRING = -1;
  private static final int LONG_INTEGER = -2;
  private static final int EXTREME = -3;

  private final Meter meter;
  private final Map<String, Integer> nameNumbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();
  private final List<IntList> values = new ArrayList<>();
  private final IntList arities = new IntList();
  private final IntList rows = new IntList();
  private final IntList depths = new IntList();
  private final IntList lengths = new IntList();
  private final int[] pair = new int[2];

  public Symbols(Meter meter) {
    this.meter = meter;
    leaf(EXTREME, 0);
    leaf(EXTREME, 1);
  }

  public int integer(int number) {
    int shifted = number << 1;
    return shifted >> 1 == number ? shifted | 1 : leaf(LONG_INTEGER, number);
  }

  public int string(String text) {
    return leaf(STRING, number(text));
  }

  /** Returns the label of the functions with this name and no sign. */
  public int label(String name) {
    return 2 * number(name);
  }

  /** Returns the function whose label and arguments are in the array. */
  public int function(int[] labelled, int arity) {
    while (tables.size() <= arity) {
      tables.add(new Table(tables.size() + 1, meter.budget()));
      values.add(new IntList());
    }
    IntList known = values.get(arity);
    int row = tables.get(arity).add(labelled);
    if (row == known.size()) {
      known.add(2 * rows.size());
      arities.add(arity);
      rows.add(row);
      measure(labelled, labelled[0] < 0 ? 0 : arity);
    }
    return known.get(row);
  }

  /** Shared subterms are stored once, but a term's length as text is bounded too. */
  private void measure(int[] labelled, int arity) {
    int depth = 0;
    long length = 1;
    for (int i = 1; i <= arity; i++) {
      depth = Math.max(depth, depth(labelled[i]) + 1);
      length += (labelled[i] & 1) != 0 ? 1 : lengths.get(labelled[i] >> 1);
    }
    depths.add(depth);
    lengths.add((int) Math.min(length, Integer.MAX_VALUE));
    if (arity > 0) {
      meter.checkDepth(depth);
      meter.checkLength(length);
      meter.charge(arity + 4);
    }
  }

  private int leaf(int label, int content) {
    pair[0] = label;
    pair[1] = content;
    return function(pair, 1);
  }

  private int number(String name) {
    Integer known = nameNumbers.putIfAbsent(name, names.size());
    if (known != null) {
      return known;
    }
    names.add(name);
    return names.size() - 1;
  }

  private int cell(int value, int column) {
    return tables.get(arities.get(value >> 1)).get(rows.get(value >> 1), column);
  }

  public boolean isInteger(int value) {
    return (value & 1) != 0 || (value > 0 && cell(value, 0) == LONG_INTEGER);
  }

  public int intValue(int value) {
    return (value & 1) != 0 ? value >> 1 : cell(value, 1);
  }

  /** Whether the value is a constant, a compound term or a tuple. */
  public boolean isFunction(int value) {
    return (value & 1) == 0 && value > 0 && cell(value, 0) >= 0;
  }

  public int labelOf(int function) {
    return cell(function, 0);
  }

  public int arity(int function) {
    return arities.get(function >> 1);
  }

  public int argument(int function, int index) {
    return cell(function, index + 1);
  }

  public int depth(int value) {
    return (value & 1) != 0 ? 0 : depths.get(value >> 1);
  }

  /** Follows the argument positions of a path from its second entry on. */
  public int part(int value, int[] path) {
    int part = value;
    for (int i = 1; i < path.length; i++) {
      if (!isFunction(part) || arity(part) <= path[i]) {
        return UNDEFINED;
      }
      part = argument(part, path[i]);
    }
    return part;
  }

  /** Returns a function with the other sign. */
  public int negate(int function) {
    int[] labelled = new int[arity(function) + 1];
    for (int i = 0; i < labelled.length; i++) {
      labelled[i] = cell(function, i);
    }
    labelled[0] ^= 1;
    return function(labelled, labelled.length - 1);
  }

  public Kind kind(int value) {
    if (isInteger(value)) {
      return Kind.INTEGER;
    } else if (value == INFIMUM || value == SUPREMUM) {
      return value == INFIMUM ? Kind.INFIMUM : Kind.SUPREMUM;
    } else if (cell(value, 0) == STRING) {
      return Kind.STRING;
    }
    return arity(value) == 0 ? Kind.CONSTANT : Kind.COMPOUND;
  }

  /** Compares by kind; functions then by sign, arity, name and arguments. */
  public int compare(int left, int right) {
    if ((left & right & 1) != 0 || left == right) {
      return Integer.compare(left, right);
    }
    Kind kind = kind(left);
    if (kind != kind(right)) {
      return kind.compareTo(kind(right));
    } else if (kind == Kind.INTEGER) {
      return Integer.compare(intValue(left), intValue(right));
    } else if (kind == Kind.STRING) {
      return names.get(cell(left, 1)).compareTo(names.get(cell(right, 1)));
    }
    int order = (labelOf(left) & 1) - (labelOf(right) & 1);
    order = order != 0 ? order : arity(left) - arity(right);
    order = order != 0 ? order : name(left).compareTo(name(right));
    for (int i = 0; order == 0 && i < arity(left); i++) {
      order = compare(argument(left, i), argument(right, i));
    }
    return order;
  }

  public String name(int function) {
    return names.get(labelOf(function) >> 1);
  }

  /** Returns the value of a ground term that has nothing to compute. */
  public int intern(Term term) {
    if (term instanceof Term.Int number) {
      return integer(number.value());
    } else if (term instanceof Term.Function function) {
      int[] labelled = new int[function.arguments().size() + 1];
      labelled[0] = label(function.name());
      for (int i = 1; i < labelled.length; i++) {
        labelled[i] = intern(function.arguments().get(i - 1));
      }
      return function(labelled, labelled.length - 1);
    } else if (term instanceof Term.Text text) {
      return string(text.value());
    } else if (term instanceof Term.Unary unary && Terms.isConstructor(term)) {
      return negate(intern(unary.operand()));
    } else if (term instanceof Term.Extreme) {
      return term == Term.Extreme.INFIMUM ? INFIMUM : SUPREMUM;
    }
    throw new IllegalArgumentException("not a value: " + TermPrinter.print(term));
  }

  public int[] internAll(List<Term> terms) {
    int[] row = new int[terms.size()];
    for (int i = 0; i < row.length; i++) {
      row[i] = intern(terms.get(i));
    }
    return row;
  }

  /** Returns the term that a value stands for. */
  public Term term(int value) {
    return switch (kind(value)) {
      case INFIMUM -> Term.Extreme.INFIMUM;
      case SUPREMUM -> Term.Extreme.SUPREMUM;
      case INTEGER -> Term.of(intValue(value));
      case STRING -> new Term.Text(names.get(cell(value, 1)));
      case CONSTANT, COMPOUND -> {
        List<Term> arguments = new ArrayList<>(arity(value));
        for (int i = 0; i < arity(value); i++) {
          arguments.add(term(argument(value, i)));
        }
        Term function = new Term.Function(name(value), arguments);
        yield (labelOf(value) & 1) == 0 ? function : new Term.Unary(Term.Prefix.MINUS, function);
      }
    };
  }

  public String text(int value) {
    return TermPrinter.print(term(value));
  }
}
