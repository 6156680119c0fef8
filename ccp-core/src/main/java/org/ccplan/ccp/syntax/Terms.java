package org.ccplan.ccp.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Questions about terms. Sets of variables keep the order of first occurrence. */
public final class Terms {
  private Terms() {}

  /** Returns the direct subterms. */
  public static List<Term> parts(Term term) {
    if (term instanceof Term.Function function) {
      return function.arguments();
    } else if (term instanceof Term.Binary binary) {
      return List.of(binary.left(), binary.right());
    } else if (term instanceof Term.Unary unary) {
      return List.of(unary.operand());
    } else if (term instanceof Term.Interval interval) {
      return List.of(interval.from(), interval.to());
    } else if (term instanceof Term.Call call) {
      return call.arguments();
    } else if (term instanceof Term.Pool pool) {
      List<Term> all = new ArrayList<>();
      pool.alternatives().forEach(all::addAll);
      return all;
    }
    return List.of();
  }

  /** Returns the arguments of an atom, or the sides of a comparison. */
  public static List<Term> of(Literal.Basic literal) {
    if (literal instanceof Literal.Atomic atomic) {
      return atomic.atom().arguments();
    }
    return literal instanceof Literal.Comparison test
        ? List.of(test.left(), test.right())
        : List.of();
  }

  /** Whether one of the terms, or a term inside them, passes a test. */
  public static boolean any(List<Term> terms, Predicate<Term> test) {
    for (Term term : terms) {
      if (test.test(term) || any(parts(term), test)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the term only puts its parts together, so that it can be matched and is defined. */
  public static boolean isConstructor(Term term) {
    if (term instanceof Term.Unary unary) {
      return unary.operator() == Term.Prefix.MINUS && unary.operand() instanceof Term.Function;
    }
    return !(term instanceof Term.Binary || isSeveral(term));
  }

  /** Whether the term itself may stand for several values. */
  public static boolean isSeveral(Term term) {
    return term instanceof Term.Interval || term instanceof Term.Call || term instanceof Term.Pool;
  }

  /** Whether the terms are ground values, with nothing to compute. */
  public static boolean areValues(List<Term> terms) {
    for (Term term : terms) {
      if (term instanceof Term.Variable || !isConstructor(term) || !areValues(parts(term))) {
        return false;
      }
    }
    return true;
  }

  public static Set<String> variables(List<Term> terms) {
    Set<String> names = new LinkedHashSet<>();
    addVariables(terms, names);
    return names;
  }

  public static Set<String> variables(Term term) {
    return variables(List.of(term));
  }

  /** Returns the variables of a condition. */
  public static Set<String> variablesIn(List<? extends Literal.Basic> literals) {
    Set<String> names = new LinkedHashSet<>();
    for (Literal.Basic literal : literals) {
      addVariables(of(literal), names);
    }
    return names;
  }

  /** Returns the variables that occur outside all conditional literals and aggregate elements. */
  public static Set<String> globals(Statement statement) {
    Set<String> names = new LinkedHashSet<>();
    new Rewriter.Global() {
      @Override
      public Term term(Term term) {
        addVariables(List.of(term), names);
        return term;
      }
    }.statement(statement);
    return names;
  }

  /** Returns a variable for each name. */
  public static List<Term> named(Collection<String> names) {
    List<Term> variables = new ArrayList<>(names.size());
    for (String name : names) {
      variables.add(new Term.Variable(name));
    }
    return variables;
  }

  private static void addVariables(List<Term> terms, Set<String> names) {
    for (Term term : terms) {
      if (term instanceof Term.Variable variable) {
        names.add(variable.name());
      } else {
        addVariables(parts(term), names);
      }
    }
  }
}
