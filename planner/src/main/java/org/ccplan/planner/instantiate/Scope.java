package org.ccplan.planner.instantiate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Parameter;
import org.ccplan.lang.model.Pattern;
import org.ccplan.lang.model.Relation;
import org.ccplan.lang.model.Term;
import org.ccplan.planner.base.IntList;
import org.ccplan.planner.base.Meter;
import org.ccplan.planner.task.Circuit;

/**
 * The variables of one law and their present values. It compiles the law's parts once, into
 * functions that give their ground form under whatever values the variables have.
 */
final class Scope {
  /** What {@link #head} gives for an atom outside its type. */
  static final int OUTSIDE = -1;

  /** Gives a formula of the circuit, or the number of an action. */
  interface Ground {
    int get();
  }

  /** Gives the code of a term. */
  interface Code {
    long get();
  }

  private final Vocabulary vocabulary;
  private final Universe universe;
  private final Circuit circuit;
  private final Meter meter;
  private final List<String> variables = new ArrayList<>();
  private final IntList values = new IntList();
  private final IntList stack = new IntList();

  Scope(Vocabulary vocabulary, Circuit circuit, List<Parameter> parameters, Meter meter) {
    this.vocabulary = vocabulary;
    this.universe = vocabulary.universe();
    this.circuit = circuit;
    this.meter = meter;
    declare(parameters);
  }

  private void declare(List<Parameter> parameters) {
    for (Parameter parameter : parameters) {
      variables.add(parameter.name());
      values.add(0);
    }
  }

  int slot(String variable) {
    return variables.lastIndexOf(variable);
  }

  void bind(int slot, int object) {
    values.set(slot, object);
  }

  Code term(Term term) {
    if (term instanceof Term.Variable variable) {
      int slot = slot(variable.name());
      return () -> universe.code(values.get(slot));
    } else if (term instanceof Term.Arithmetic sum) {
      Code left = term(sum.left());
      Code right = term(sum.right());
      return () -> Universe.apply(sum.op(), left.get(), right.get());
    }
    long code = universe.code((Term.Value) term);
    return () -> code;
  }

  /** Gives the action's number, or -1 if it can never be taken. */
  Ground action(Pattern pattern) {
    Atoms actions = vocabulary.actions();
    Key key = new Key(pattern, actions, vocabulary.action(pattern.name()).types());
    return () -> key.fill() ? actions.find(key.items) : -1;
  }

  /** Gives the literal that a law causes, or {@link #OUTSIDE}. */
  Ground head(Formula.Literal literal) {
    return literal(literal, OUTSIDE);
  }

  private Ground literal(Formula.Literal literal, int outside) {
    Fluent fluent = vocabulary.fluent(literal.pattern().name());
    boolean fixed = fluent.kind() == Fluent.Kind.FIXED;
    Atoms table = fixed ? vocabulary.facts() : vocabulary.fluents();
    Key key = new Key(literal.pattern(), table, fluent.types());
    int sign = literal.positive() ? 0 : 1;
    return () -> {
      if (!key.fill()) {
        return outside;
      }
      int atom = table.find(key.items);
      return (atom < 0 ? Circuit.FALSE : fixed ? Circuit.TRUE : 2 * atom) ^ sign;
    };
  }

  Ground formula(Formula formula) {
    if (formula instanceof Formula.Literal literal) {
      return literal(literal, literal.positive() ? Circuit.FALSE : Circuit.TRUE);
    } else if (formula instanceof Formula.Running running) {
      Ground action = action(running.pattern());
      return () -> vocabulary.running(action.get()) ^ (running.positive() ? 0 : 1);
    } else if (formula instanceof Formula.Comparison test) {
      return comparison(test);
    } else if (formula instanceof Formula.And and) {
      return junction(and.parts(), Circuit.FALSE);
    } else if (formula instanceof Formula.Or or) {
      return junction(or.parts(), Circuit.TRUE);
    } else if (formula instanceof Formula.Exists exists) {
      return quantified(exists.parameters(), exists.body(), Circuit.TRUE);
    } else if (formula instanceof Formula.Forall forall) {
      return quantified(forall.parameters(), forall.body(), Circuit.FALSE);
    }
    return count((Formula.Count) formula);
  }

  private Ground comparison(Formula.Comparison test) {
    Code left = term(test.left());
    Code right = term(test.right());
    return () -> {
      long first = left.get();
      long second = right.get();
      boolean defined = first != Universe.UNDEFINED && second != Universe.UNDEFINED;
      return truth(defined && test.relation().holds(Long.compare(first, second)));
    };
  }

  private static int truth(boolean value) {
    return value ? Circuit.TRUE : Circuit.FALSE;
  }

  /** A conjunction if the value that decides it is false, and a disjunction if it is true. */
  private Ground junction(List<Formula> formulas, int decisive) {
    Ground[] parts = new Ground[formulas.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = formula(formulas.get(i));
    }
    return () -> {
      int from = stack.size();
      for (int i = 0; i < parts.length && push(parts[i].get(), decisive); i++) {
        meter.spend(4);
      }
      return combine(from, decisive);
    };
  }

  private boolean push(int formula, int decisive) {
    if (formula != (decisive ^ 1)) {
      stack.add(formula);
    }
    return formula != decisive;
  }

  private int combine(int from, int decisive) {
    return decisive == Circuit.TRUE ? circuit.or(stack, from) : circuit.and(stack, from);
  }

  private Ground quantified(List<Parameter> parameters, Formula body, int decisive) {
    Instances instances = new Instances(parameters, body);
    return () -> {
      int from = stack.size();
      instances.pushAll(0, decisive);
      return combine(from, decisive);
    };
  }

  private Ground count(Formula.Count count) {
    Code bound = term(count.bound());
    Instances instances = new Instances(count.parameters(), count.body());
    Relation relation = count.relation();
    return () -> {
      long limit = bound.get();
      if (limit == Universe.UNDEFINED) {
        return Circuit.FALSE;
      }
      int from = stack.size();
      boolean strict = relation == Relation.GREATER || relation == Relation.LESS_OR_EQUAL;
      int reaches = instances.atLeast(strict ? limit + 1 : limit);
      if (relation == Relation.EQUAL || relation == Relation.NOT_EQUAL) {
        stack.add(reaches, instances.atLeast(limit + 1) ^ 1);
        return circuit.and(stack, from) ^ (relation == Relation.EQUAL ? 0 : 1);
      }
      return relation.holds(1) ? reaches : reaches ^ 1;
    };
  }

  /** The body of a quantifier, for each value of its variables. */
  private final class Instances {
    private static final int NOTHING_DECIDES = -2;

    private final int firstSlot = variables.size();
    private final int[][] domains;
    private final Ground body;

    Instances(List<Parameter> parameters, Formula formula) {
      declare(parameters);
      domains = new int[parameters.size()][];
      for (int i = 0; i < domains.length; i++) {
        domains[i] = universe.shared(parameters.get(i).types());
      }
      body = formula(formula);
      for (int i = 0; i < domains.length; i++) {
        variables.set(firstSlot + i, "");
      }
    }

    boolean pushAll(int depth, int decisive) {
      if (depth == domains.length) {
        meter.spend(4);
        return push(body.get(), decisive);
      }
      for (int object : domains[depth]) {
        values.set(firstSlot + depth, object);
        if (!pushAll(depth + 1, decisive)) {
          return false;
        }
      }
      return true;
    }

    int atLeast(long threshold) {
      int from = stack.size();
      pushAll(0, NOTHING_DECIDES);
      return circuit.atLeast(threshold, stack, from);
    }
  }

  /** The key of a pattern's present instance. */
  private final class Key {
    private final int[] items;
    private final int[] slots;
    private final Code[] terms;
    private final BitSet[] types;

    Key(Pattern pattern, Atoms table, List<String> typeNames) {
      int arity = typeNames.size();
      items = new int[arity + 1];
      items[0] = table.schemaNamed(pattern.name());
      slots = new int[arity];
      terms = new Code[arity];
      types = new BitSet[arity];
      for (int i = 0; i < arity; i++) {
        Term argument = pattern.arguments().get(i);
        slots[i] = argument instanceof Term.Variable variable ? slot(variable.name()) : -1;
        terms[i] = term(argument);
        types[i] = universe.members(typeNames.get(i));
      }
    }

    /** Returns false if the instance is outside its type. */
    boolean fill() {
      for (int i = 0; i < slots.length; i++) {
        int object = slots[i] >= 0 ? values.get(slots[i]) : universe.object(terms[i].get());
        if (object < 0 || !types[i].get(object)) {
          return false;
        }
        items[i + 1] = object;
      }
      return true;
    }
  }
}
