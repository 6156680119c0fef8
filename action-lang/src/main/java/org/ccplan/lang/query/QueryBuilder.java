package org.ccplan.lang.query;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Parameter;
import org.ccplan.lang.model.Pattern;
import org.ccplan.lang.model.Term;
import org.jspecify.annotations.Nullable;

/** Lowers the formulas and terms of one law to queries over its parameters. */
public final class QueryBuilder {
  private final Vocabulary vocabulary;
  private final Map<String, Expression.Slot> slots = new HashMap<>();
  private final List<Domain> domains = new ArrayList<>();
  private final List<Condition> body = new ArrayList<>();
  private final List<Condition> guards = new ArrayList<>();
  private final List<Expression> outputs = new ArrayList<>();
  private final BitSet reads = new BitSet();
  private final BitSet readsAbsence = new BitSet();

  public QueryBuilder(Vocabulary vocabulary, List<Parameter> parameters) {
    this.vocabulary = vocabulary;
    if (hasEmptyDomain(declare(parameters))) {
      guards.add(Condition.FALSE);
    }
  }

  public QueryBuilder require(Formula formula) {
    body.add(lower(formula));
    return this;
  }

  /** Requires that the step starts an action. */
  public QueryBuilder requireStarted(Pattern action) {
    int table = vocabulary.startedTable(vocabulary.action(action.name()));
    guards.add(new Condition.Stored(table, lower(action.arguments()), true, true));
    return this;
  }

  /** Requires that a fluent's arguments are members of their types. */
  public QueryBuilder requireInType(Pattern fluent) {
    guards.addAll(inType(vocabulary.fluent(fluent.name()), lower(fluent.arguments())));
    return this;
  }

  /** Requires that a literal within its type does not hold in the view yet. */
  public QueryBuilder requireNew(Formula.Literal literal) {
    int table = vocabulary.fluent(literal.pattern().name());
    boolean present = vocabulary.stored(table, literal.positive());
    guards.add(
        new Condition.Stored(table, lower(literal.pattern().arguments()), present, !present));
    return this;
  }

  public QueryBuilder output(List<? extends Term> terms) {
    outputs.addAll(lower(terms));
    return this;
  }

  public QueryBuilder outputParameters(List<Parameter> parameters) {
    for (Parameter parameter : parameters) {
      outputs.add(lower(new Term.Variable(parameter.name())));
    }
    return this;
  }

  /** Returns the tables that the required formulas read. */
  public BitSet reads() {
    return reads;
  }

  /** Returns the tables in which they ask for a row to be absent. */
  public BitSet readsAbsence() {
    return readsAbsence;
  }

  public Query build() {
    return build(new Condition.All(List.copyOf(body)), List.of());
  }

  /** Returns a query with no input whose output is the values of some terms. */
  public Query buildValues(List<? extends Term> terms) {
    List<Condition> parts = new ArrayList<>(guards);
    parts.addAll(body);
    return new Query(
        vocabulary, List.copyOf(domains), domains.size(), new Condition.All(parts), lower(terms));
  }

  /** Returns a query whose input is the values of some terms. */
  public Query buildFor(List<? extends Term> inputs) {
    return build(new Condition.All(List.copyOf(body)), lower(inputs));
  }

  /**
   * Returns a trigger for each literal of the required formulas that reads one of some tables.
   * Together they find every instance that a changed row has made true.
   */
  public List<Trigger> triggers(BitSet tables) {
    List<Trigger> triggers = new ArrayList<>();
    for (Occurrence occurrence : Occurrence.in(new Condition.All(List.copyOf(body)), tables)) {
      Query query = build(occurrence.condition(), occurrence.arguments());
      triggers.add(new Trigger(occurrence.table(), occurrence.present(), query));
    }
    return triggers;
  }

  private Query build(Condition condition, List<? extends @Nullable Expression> inputs) {
    List<Domain> all = new ArrayList<>(domains);
    List<Condition> parts = new ArrayList<>();
    for (Expression input : inputs) {
      if (input != null) {
        parts.add(Condition.Compare.equal(new Expression.Slot(all.size()), input));
      }
      all.add(new Domain(Query.NO_INPUT));
    }
    parts.addAll(guards);
    parts.add(condition);
    return new Query(
        vocabulary, all, domains.size(), new Condition.All(parts), List.copyOf(outputs));
  }

  private BitSet declare(List<Parameter> parameters) {
    BitSet declared = new BitSet();
    for (Parameter parameter : parameters) {
      declared.set(domains.size());
      slots.put(parameter.name(), new Expression.Slot(domains.size()));
      domains.add(vocabulary.domain(parameter));
    }
    return declared;
  }

  private boolean hasEmptyDomain(BitSet variables) {
    for (int slot = variables.nextSetBit(0); slot >= 0; slot = variables.nextSetBit(slot + 1)) {
      if (domains.get(slot).size() == 0) {
        return true;
      }
    }
    return false;
  }

  private Condition lower(Formula formula) {
    if (formula instanceof Formula.Literal literal) {
      Pattern atom = literal.pattern();
      return literal(vocabulary.fluent(atom.name()), atom, literal.positive());
    } else if (formula instanceof Formula.Running running) {
      int table = vocabulary.runningTable(vocabulary.action(running.pattern().name()));
      return literal(table, running.pattern(), running.positive());
    } else if (formula instanceof Formula.Comparison test) {
      return new Condition.Compare(test.relation(), lower(test.left()), lower(test.right()), true);
    } else if (formula instanceof Formula.And and) {
      return new Condition.All(lowerAll(and.parts()));
    } else if (formula instanceof Formula.Or or) {
      return new Condition.Any(lowerAll(or.parts()));
    } else if (formula instanceof Formula.Exists exists) {
      BitSet variables = declare(exists.parameters());
      return some(variables, lower(exists.body()));
    } else if (formula instanceof Formula.Forall forall) {
      BitSet variables = declare(forall.parameters());
      return some(variables, lower(forall.body()).complement()).complement();
    }
    Formula.Count count = (Formula.Count) formula;
    Expression bound = lower(count.bound());
    BitSet variables = declare(count.parameters());
    return new Condition.Tally(variables, lower(count.body()), count.relation(), bound, true);
  }

  private Condition some(BitSet variables, Condition condition) {
    return hasEmptyDomain(variables)
        ? Condition.FALSE
        : new Condition.Some(variables, condition, true);
  }

  private List<Condition> lowerAll(List<Formula> formulas) {
    List<Condition> conditions = new ArrayList<>();
    for (Formula formula : formulas) {
      conditions.add(lower(formula));
    }
    return conditions;
  }

  private Condition literal(int table, Pattern atom, boolean positive) {
    boolean present = vocabulary.stored(table, positive);
    reads.set(table);
    if (!present) {
      readsAbsence.set(table);
    }
    List<Expression> arguments = lower(atom.arguments());
    Condition stored = new Condition.Stored(table, arguments, present, present);
    if (present == positive) {
      return stored;
    }
    // A default-true table lists false atoms, but not those that are false for being out of type.
    List<Condition> parts = inType(table, arguments);
    parts.add(positive ? stored : stored.complement());
    return positive ? new Condition.All(parts) : new Condition.All(parts).complement();
  }

  private List<Condition> inType(int table, List<Expression> arguments) {
    List<Condition> tests = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Domain column = vocabulary.column(table, i);
      Expression argument = arguments.get(i);
      if (!(argument instanceof Expression.Slot slot && domains.get(slot.number()) == column)) {
        tests.add(new Condition.Member(argument, column, true));
      }
    }
    return tests;
  }

  private List<Expression> lower(List<? extends Term> terms) {
    List<Expression> expressions = new ArrayList<>();
    for (Term term : terms) {
      expressions.add(lower(term));
    }
    return expressions;
  }

  private Expression lower(Term term) {
    if (term instanceof Term.Variable variable) {
      return Objects.requireNonNull(slots.get(variable.name()), variable.name());
    } else if (term instanceof Term.Arithmetic sum) {
      return new Expression.Arithmetic(sum.op(), lower(sum.left()), lower(sum.right()));
    }
    return new Expression.Constant(vocabulary.encode((Term.Value) term));
  }
}
