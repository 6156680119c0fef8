package org.ccplan.ccp.rewrite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import org.ccplan.ccp.syntax.Head;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Literal.Conditional;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Statement.Rule;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Budget;
import org.ccplan.ccp.text.Location;

/** Removes pools: one in an element gives several elements, any other several rules. */
public final class Pools extends Rewriter.Global {
  // A rule in the model takes about as much memory as this many ground items.
  private static final int COPY_SIZE = 16;

  private final Budget budget;
  private final Location location;
  private long copies;

  private Pools(Budget budget, Location location) {
    this.budget = budget;
    this.location = location;
  }

  /** Returns the rules without pools that a rule stands for. */
  public static List<Rule> expand(Rule rule, Budget budget) {
    Pools pools = new Pools(budget, rule.location());
    return pools.copies(pools.rule(rule), Choose::global);
  }

  @Override
  public Head head(Head head) {
    if (head instanceof Head.Aggregate aggregate) {
      return new Head.Aggregate(
          aggregate.operation(),
          all(aggregate.elements(), Choose::headElement),
          aggregate.guards());
    } else if (head instanceof Head.Disjunction disjunction) {
      List<Conditional> elements = new ArrayList<>();
      for (Conditional element : disjunction.elements()) {
        elements.addAll(
            element.condition().isEmpty() ? List.of(element) : conditionals(List.of(element)));
      }
      return new Head.Disjunction(elements);
    }
    return super.head(head);
  }

  @Override
  public List<Literal> body(List<Literal> body) {
    List<Literal> result = new ArrayList<>();
    for (Literal literal : body) {
      if (literal instanceof Conditional conditional) {
        result.addAll(conditionals(List.of(conditional)));
      } else {
        result.add(literal instanceof Literal.Basic ? literal : literal(literal));
      }
    }
    return result;
  }

  @Override
  public List<Conditional> conditionals(List<Conditional> elements) {
    return all(elements, Choose::conditional);
  }

  @Override
  public List<Literal.Element> elements(List<Literal.Element> elements) {
    return all(elements, Choose::element);
  }

  @Override
  public Term term(Term term) {
    return term;
  }

  private <T> List<T> all(List<T> scopes, BiFunction<Choose, T, T> visit) {
    List<T> result = new ArrayList<>();
    for (T scope : scopes) {
      result.addAll(copies(scope, visit));
    }
    return result;
  }

  private <T> List<T> copies(T scope, BiFunction<Choose, T, T> visit) {
    List<T> done = new ArrayList<>();
    Deque<T> open = new ArrayDeque<>();
    open.push(scope);
    while (!open.isEmpty()) {
      T next = open.pop();
      Choose probe = new Choose(0);
      T first = visit.apply(probe, next);
      if (probe.alternatives == 0) {
        done.add(next);
        continue;
      }
      for (int i = probe.alternatives - 1; i > 0; i--) {
        budget.poll();
        open.push(visit.apply(new Choose(i), next));
        if (++copies > budget.limits().groundSize() / COPY_SIZE) {
          throw Budget.tooLarge(
              location, "the pools of this rule expand past the limit on the ground size");
        }
      }
      open.push(first);
    }
    return done;
  }

  /** Replaces the first pool that it meets by one of its alternatives. */
  private static final class Choose extends Rewriter {
    private final int choice;
    private int alternatives;

    Choose(int choice) {
      this.choice = choice;
    }

    /** The elements have no pools left, so the first pool of the rule is a global one. */
    Rule global(Rule rule) {
      return rule(rule);
    }

    @Override
    public List<Term> terms(List<Term> terms) {
      List<Term> result = new ArrayList<>(terms.size());
      for (Term term : terms) {
        if (alternatives == 0 && term instanceof Term.Pool pool) {
          alternatives = pool.alternatives().size();
          result.addAll(pool.alternatives().get(choice));
        } else {
          result.add(term(term));
        }
      }
      return result;
    }

    @Override
    public Term term(Term term) {
      if (alternatives > 0) {
        return term;
      }
      return term instanceof Term.Pool ? terms(List.of(term)).get(0) : super.term(term);
    }
  }
}
