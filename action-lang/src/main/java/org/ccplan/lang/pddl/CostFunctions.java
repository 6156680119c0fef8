package org.ccplan.lang.pddl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.ccplan.lang.Location;
import org.ccplan.lang.model.Draft;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Parameter;
import org.ccplan.lang.model.Pattern;
import org.ccplan.lang.model.Term;

/**
 * The functions that action costs read. Each becomes a fixed fluent with its value as one more
 * argument, over a type that holds the values of the initial state.
 */
final class CostFunctions {
  static final String TOTAL_COST = "total-cost";

  private record Assignment(List<Term> arguments, Expression value) {}

  /** A function in use, with its values in the order of its assignments. */
  private record Table(String fluent, List<Term.Int> values, int largest) {}

  /** A cost: a number, or a variable that a literal binds to a function's value. */
  record Amount(Term term, List<Parameter> parameters, Formula condition, long atMost) {
    Amount plus(Amount other) {
      return new Amount(
          new Term.Arithmetic(Term.Operator.PLUS, term, other.term),
          Formulas.concat(parameters, other.parameters),
          Formulas.and(List.of(condition, other.condition)),
          atMost + other.atMost);
    }
  }

  private final Reading reading;
  private final Signatures functions;
  private final Signatures predicates;
  private final Map<String, Map<List<Term>, Assignment>> assignments = new HashMap<>();
  private final Map<String, Table> tables = new HashMap<>();

  CostFunctions(Reading reading, Universe universe, Signatures predicates) {
    this.reading = reading;
    this.functions = new Signatures("function", reading, universe);
    this.predicates = predicates;
  }

  void declare(List<Expression> list) {
    for (Typed entry : Typed.list(list, reading)) {
      functions.declare(entry.item());
      if (!entry.types().isEmpty() && !entry.types().get(0).word().equals("number")) {
        reading.unsupported(entry.item(), "object fluents");
      }
    }
  }

  static boolean isTotalCost(Expression expression) {
    return expression instanceof Expression.Group group
        ? group.size() == 1 && group.head().equals(TOTAL_COST)
        : expression.word().equals(TOTAL_COST);
  }

  /** Reads {@code (= (function objects) value)} of the initial state. */
  void assign(Expression.Group fact, Scope scope) {
    if (!reading.hasOperands(fact, 2, "(= (FUNCTION OBJECTS) NUMBER)")) {
      return;
    }
    if (isTotalCost(fact.get(1))) {
      if (number(fact.get(2)) != 0) {
        reading.warning(fact, "total-cost does not start at 0", "A plan's cost leaves this out.");
      }
      return;
    }
    Pattern call = functions.pattern(fact.get(1), scope, true);
    if (call != null) {
      assignments.putIfAbsent(call.name(), new LinkedHashMap<>());
      Assignment first =
          assignmentsOf(call.name())
              .putIfAbsent(call.arguments(), new Assignment(call.arguments(), fact.get(2)));
      if (first != null && number(first.value()) != number(fact.get(2))) {
        String remedy = "The other is at " + first.value().location() + ".";
        reading.error(fact, fact.get(1).excerpt() + " has two values", remedy);
      }
    }
  }

  private Map<List<Term>, Assignment> assignmentsOf(String function) {
    return assignments.getOrDefault(function, Map.of());
  }

  /** Reads what an action adds to the total cost. All values must have been assigned. */
  Amount amount(Expression cost, Scope scope) {
    if (cost instanceof Expression.Word) {
      int value = number(cost);
      return new Amount(new Term.Int(value), List.of(), Formula.TRUE, value);
    }
    Pattern call = null;
    if (isTotalCost(cost) || List.of("+", "-", "*", "/").contains(cost.head())) {
      reading.unsupported(cost, "numeric fluents and expressions");
    } else {
      call = functions.pattern(cost, scope, false);
    }
    if (call == null) {
      return new Amount(new Term.Int(0), List.of(), Formula.TRUE, 0);
    }
    Table table = table(call.name());
    Parameter parameter = scope.fresh("Cost", valueType(call.name()));
    Term value = new Term.Variable(parameter.name());
    Pattern atom = new Pattern(table.fluent(), Formulas.concat(call.arguments(), List.of(value)));
    return new Amount(value, List.of(parameter), new Formula.Literal(atom, true), table.largest());
  }

  private Table table(String function) {
    Table table = tables.get(function);
    if (table == null) {
      List<Term.Int> values = new ArrayList<>();
      int largest = 0;
      for (Assignment assignment : assignmentsOf(function).values()) {
        int value = number(assignment.value());
        values.add(new Term.Int(value));
        largest = Math.max(largest, value);
      }
      // No PDDL name holds a colon.
      String fluent = predicates.declares(function) ? function + ":function" : function;
      table = new Table(fluent, values, largest);
      tables.put(function, table);
    }
    return table;
  }

  private static String valueType(String function) {
    return function + ":value";
  }

  private int number(Expression expression) {
    reading.poll();
    String word = expression.word();
    long value = 0;
    int at = 0;
    for (; at < word.length() && word.charAt(at) >= '0' && word.charAt(at) <= '9'; at++) {
      value = Math.min(10 * value + (word.charAt(at) - '0'), Integer.MAX_VALUE + 1L);
    }
    String fraction = word.substring(at);
    boolean whole =
        fraction.isEmpty() || (fraction.startsWith(".") && fraction.replace("0", "").length() == 1);
    if (at == 0 || !whole || value > Integer.MAX_VALUE) {
      reading.error(
          expression,
          "a cost must be a whole number from 0 to "
              + Integer.MAX_VALUE
              + ", not "
              + expression.excerpt(),
          "Scale all costs by the same factor if they have fractions.");
      return 0;
    }
    return (int) value;
  }

  void addTo(Draft draft) {
    for (Signatures.Signature function : functions.all()) {
      Table table = tables.get(function.name());
      if (table == null) {
        continue;
      }
      String type = valueType(function.name());
      List<String> types = Formulas.concat(function.types(), List.of(type));
      Location place = function.declaration().location();
      draft.type(type, new TreeSet<Term.Value>(table.values()));
      draft.fluent(new Fluent(table.fluent(), types, Fluent.Kind.FIXED, place));
      int row = 0;
      for (Assignment assignment : assignmentsOf(function.name()).values()) {
        reading.poll();
        List<Term> value = List.of(table.values().get(row++));
        Pattern atom = new Pattern(table.fluent(), Formulas.concat(assignment.arguments(), value));
        draft.initial(new Formula.Literal(atom, true), assignment.value().location());
      }
    }
  }
}
