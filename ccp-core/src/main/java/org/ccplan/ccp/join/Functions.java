package org.ccplan.ccp.join;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.ccplan.ccp.input.LimitReachedException;
import org.ccplan.ccp.input.ProgramException;
import org.ccplan.ccp.store.Database;
import org.ccplan.ccp.store.Symbols;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;

/** The interpreted functions of one grounding. Each is called once for the same arguments. */
public final class Functions {

  private final Map<String, UnaryOperator<List<Term>>> registered;
  private final Database database;
  private final Map<Integer, int[]> results = new HashMap<>();

  public Functions(Map<String, UnaryOperator<List<Term>>> registered, Database database) {
    this.registered = registered;
    this.database = database;
  }

  /** Returns the different values of a call. */
  int[] call(String name, int[] arguments) {
    Symbols symbols = database.symbols();
    UnaryOperator<List<Term>> function = registered.get(name);
    if (function == null) {
      return builtIn(name, arguments);
    }
    int[] labelled = new int[arguments.length + 1];
    labelled[0] = symbols.label(name);
    System.arraycopy(arguments, 0, labelled, 1, arguments.length);
    return results.computeIfAbsent(
        symbols.function(labelled, arguments.length), call -> apply(function, call));
  }

  private int[] builtIn(String name, int[] arguments) {
    Symbols symbols = database.symbols();
    if (name.equals("kind") && arguments.length == 1) {
      return new int[] {symbols.integer(kind(symbols, arguments[0]))};
    } else if (name.equals("depth") && arguments.length == 1) {
      return new int[] {symbols.integer(symbols.depth(arguments[0]))};
    } else if (name.equals("order") && arguments.length == 2) {
      return kind(symbols, arguments[0]) == kind(symbols, arguments[1])
          ? new int[] {symbols.integer(Integer.signum(symbols.compare(arguments[0], arguments[1])))}
          : new int[0];
    }
    throw database
        .meter()
        .error(
            "there is no function @"
                + name
                + "/"
                + arguments.length
                + "; scripts are not supported, but an application can register one");
  }

  private int[] apply(UnaryOperator<List<Term>> function, int call) {
    Symbols symbols = database.symbols();
    database.meter().budget().poll();
    List<Term> values;
    try {
      values = function.apply(Terms.parts(symbols.term(call)));
    } catch (LimitReachedException e) {
      throw e;
    } catch (RuntimeException e) {
      ProgramException error = database.meter().error("@" + symbols.text(call) + " failed: " + e);
      error.initCause(e);
      throw error;
    }
    return values.stream().mapToInt(symbols::intern).distinct().toArray();
  }

  static int kind(Symbols symbols, int value) {
    return switch (symbols.kind(value)) {
      case INTEGER -> 0;
      case CONSTANT -> 1;
      case STRING -> 2;
      default -> 3;
    };
  }
}
