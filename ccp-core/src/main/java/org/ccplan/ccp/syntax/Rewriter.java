package org.ccplan.ccp.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ccplan.ccp.syntax.Literal.Basic;
import org.ccplan.ccp.syntax.Literal.Conditional;

/** Copies a statement part by part. A pass overrides the parts that it changes or looks at. */
public class Rewriter {
  /** Leaves alone every part that has a scope of its own. */
  public static class Global extends Rewriter {
    @Override
    public Conditional conditional(Conditional conditional) {
      return conditional;
    }

    @Override
    public Literal.Element element(Literal.Element element) {
      return element;
    }

    @Override
    public Head.Element headElement(Head.Element element) {
      return element;
    }
  }

  /** Returns a list with a function applied to each item. */
  public static <T> List<T> map(List<T> items, UnaryOperator<T> function) {
    List<T> result = new ArrayList<>(items.size());
    for (T item : items) {
      result.add(function.apply(item));
    }
    return result;
  }

  /** Returns one list followed by another. */
  public static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
    List<T> result = new ArrayList<>(first);
    result.addAll(second);
    return result;
  }

  public Statement statement(Statement statement) {
    if (statement instanceof Statement.Rule rule) {
      return rule(rule);
    } else if (statement instanceof Statement.Weak weak) {
      return new Statement.Weak(
          term(weak.weight()),
          term(weak.priority()),
          terms(weak.tuple()),
          body(weak.body()),
          weak.location());
    } else if (statement instanceof Statement.ShowTerm show) {
      return new Statement.ShowTerm(term(show.term()), body(show.body()), show.location());
    }
    return statement;
  }

  public Statement.Rule rule(Statement.Rule rule) {
    return new Statement.Rule(head(rule.head()), body(rule.body()), rule.location());
  }

  public Head head(Head head) {
    if (head instanceof Atom atom) {
      return atom(atom);
    } else if (head instanceof Head.Choice choice) {
      return new Head.Choice(conditionals(choice.elements()), guards(choice.guards()));
    } else if (head instanceof Head.Aggregate aggregate) {
      return new Head.Aggregate(
          aggregate.operation(),
          map(aggregate.elements(), this::headElement),
          guards(aggregate.guards()));
    }
    List<Conditional> elements = new ArrayList<>();
    for (Conditional element : ((Head.Disjunction) head).elements()) {
      // A disjunct without a condition has no scope of its own.
      elements.add(
          element.condition().isEmpty()
              ? new Conditional(basic(element.literal()), List.of())
              : conditional(element));
    }
    return new Head.Disjunction(elements);
  }

  public List<Literal> body(List<Literal> body) {
    List<Literal> result = new ArrayList<>(body.size());
    for (Literal literal : body) {
      result.add(literal(literal));
    }
    return result;
  }

  public Literal literal(Literal literal) {
    if (literal instanceof Basic basic) {
      return basic(basic);
    } else if (literal instanceof Literal.Cardinality count) {
      return new Literal.Cardinality(
          count.sign(), conditionals(count.elements()), guards(count.guards()));
    } else if (literal instanceof Literal.Aggregate aggregate) {
      return new Literal.Aggregate(
          aggregate.sign(),
          aggregate.operation(),
          elements(aggregate.elements()),
          guards(aggregate.guards()));
    }
    return conditional((Conditional) literal);
  }

  public List<Guard> guards(List<Guard> guards) {
    List<Guard> result = new ArrayList<>(guards.size());
    for (Guard guard : guards) {
      result.add(new Guard(guard.relation(), term(guard.term())));
    }
    return result;
  }

  public List<Conditional> conditionals(List<Conditional> elements) {
    List<Conditional> result = new ArrayList<>(elements.size());
    for (Conditional element : elements) {
      result.add(conditional(element));
    }
    return result;
  }

  public Conditional conditional(Conditional conditional) {
    return new Conditional(basic(conditional.literal()), condition(conditional.condition()));
  }

  public List<Literal.Element> elements(List<Literal.Element> elements) {
    List<Literal.Element> result = new ArrayList<>(elements.size());
    for (Literal.Element element : elements) {
      result.add(element(element));
    }
    return result;
  }

  public Literal.Element element(Literal.Element element) {
    return new Literal.Element(terms(element.tuple()), condition(element.condition()));
  }

  public Head.Element headElement(Head.Element element) {
    Conditional choice = element.choice();
    return new Head.Element(
        terms(element.tuple()),
        new Conditional(basic(choice.literal()), condition(choice.condition())));
  }

  public List<Basic> condition(List<Basic> condition) {
    List<Basic> result = new ArrayList<>(condition.size());
    for (Basic literal : condition) {
      result.add(basic(literal));
    }
    return result;
  }

  public Basic basic(Basic literal) {
    if (literal instanceof Literal.Atomic atomic) {
      return new Literal.Atomic(atomic.sign(), atom(atomic.atom()));
    } else if (literal instanceof Literal.Comparison test) {
      return new Literal.Comparison(
          term(test.left()), test.relation(), term(test.right()), test.order());
    }
    return literal;
  }

  public Atom atom(Atom atom) {
    return atom.withArguments(terms(atom.arguments()));
  }

  public List<Term> terms(List<Term> terms) {
    List<Term> result = new ArrayList<>(terms.size());
    for (Term term : terms) {
      result.add(term(term));
    }
    return result;
  }

  public Term term(Term term) {
    if (term instanceof Term.Function function && !function.arguments().isEmpty()) {
      return new Term.Function(function.name(), terms(function.arguments()));
    } else if (term instanceof Term.Binary binary) {
      return new Term.Binary(binary.operator(), term(binary.left()), term(binary.right()));
    } else if (term instanceof Term.Unary unary) {
      return new Term.Unary(unary.operator(), term(unary.operand()));
    } else if (term instanceof Term.Interval interval) {
      return new Term.Interval(term(interval.from()), term(interval.to()));
    } else if (term instanceof Term.Call call) {
      return new Term.Call(call.name(), terms(call.arguments()));
    } else if (term instanceof Term.Pool pool) {
      return new Term.Pool(map(pool.alternatives(), this::terms));
    }
    return term;
  }
}
