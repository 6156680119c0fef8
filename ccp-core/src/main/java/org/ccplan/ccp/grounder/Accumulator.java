package org.ccplan.ccp.grounder;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ccplan.ccp.join.Functions;
import org.ccplan.ccp.join.Join;
import org.ccplan.ccp.join.Tuple;
import org.ccplan.ccp.rewrite.Binding;
import org.ccplan.ccp.store.Database;
import org.ccplan.ccp.store.Emitter;
import org.ccplan.ccp.store.Extension;
import org.ccplan.ccp.store.IntList;
import org.ccplan.ccp.store.Table;
import org.ccplan.ccp.syntax.Guard;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Literal.Operation;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;

/**
 * Grounds one aggregate. The rest of the body makes requests; requests that agree on the variables
 * of the elements share a group of tuples; each request that may hold gets a row of results.
 *
 * <p>If the elements depend positively on the rule's own component, tuples keep arriving. A result
 * is then a new atom, made once the request may hold and defined when the component is done.
 */
final class Accumulator {
  private record Promise(Group group, int[] bounds, int atom) {}

  private final Database database;
  private final Sign sign;
  private final Relation[] relations;
  private final boolean assigns;
  private final Join demand;
  private final Join.Sink requester = this::request;
  private final Tuple groupKey;
  private final Tuple requestKey;
  private final int requestWidth;
  private final Table requests;
  private final Collector collector;
  private final List<Term> resultVariables;
  private final Extension results;
  private final List<Promise> promises = new ArrayList<>();
  private final int[] result;
  private final int[] bounds;

  Accumulator(
      Literal.Aggregate aggregate,
      Binding.Stage stage,
      Join demand,
      Database database,
      Functions functions) {
    this.database = database;
    this.demand = demand;
    sign = aggregate.sign();
    String assigned = stage.assigned();
    assigns = assigned != null;
    Set<String> names = Binding.variables(aggregate.elements());
    names.retainAll(stage.known());
    groupKey = demand.output(Terms.named(names));
    collector = new Collector(aggregate, new LinkedHashSet<>(names), database, functions);
    List<Term> limits = new ArrayList<>();
    List<Relation> comparisons = new ArrayList<>();
    for (Guard guard : aggregate.guards()) {
      if (!Terms.variables(guard.term()).contains(assigned)) {
        names.addAll(Terms.variables(guard.term()));
        limits.add(guard.term());
        comparisons.add(guard.relation());
      }
    }
    requestWidth = names.size();
    requestKey = demand.output(Rewriter.concat(Terms.named(names), limits));
    requests = new Table(requestWidth + limits.size(), database.meter().budget());
    if (assigned != null) {
      names.add(assigned);
      comparisons.add(Relation.EQUAL);
    }
    relations = comparisons.toArray(new Relation[0]);
    bounds = new int[relations.length];
    resultVariables = Terms.named(names);
    results = database.newExtension(names.size());
    result = new int[names.size()];
  }

  /** Whether a positive atom among the literals may yet get rows. */
  static boolean loops(List<Literal.Basic> literals, Database database) {
    for (Literal.Basic literal : literals) {
      if (literal instanceof Literal.Atomic atomic
          && atomic.sign() == Sign.POSITIVE
          && !database.extension(atomic.atom().signature()).isComplete()) {
        return true;
      }
    }
    return false;
  }

  /** Makes a join require this aggregate. */
  void addTo(Join join) {
    join.add(results, resultVariables);
  }

  void run() {
    demand.run(requester);
    for (Group group : collector.collect()) {
      int from = collector.loops() ? 0 : group.answered;
      for (int i = from; i < group.requests.size(); i++) {
        database.meter().budget().tick();
        answer(group, group.requests.get(i));
      }
      group.answered = group.requests.size();
    }
  }

  @SuppressWarnings("UnusedVariable") // The signature is that of a sink.
  private void request(int[] slots, IntList body) {
    int before = requests.size();
    if (requestKey.evaluate(slots) && requests.add(requestKey.row()) == before) {
      database.meter().charge(requests.width());
      groupKey.evaluate(slots);
      collector.open(groupKey.row()).requests.add(before);
    }
  }

  private void answer(Group group, int request) {
    for (int column = 0; column < requests.width(); column++) {
      if (column < requestWidth) {
        result[column] = requests.get(request, column);
      } else {
        bounds[column - requestWidth] = requests.get(request, column);
      }
    }
    if (!assigns) {
      decide(group);
      return;
    }
    for (int value : group.values()) {
      database.meter().budget().poll();
      result[requestWidth] = value;
      bounds[bounds.length - 1] = value;
      decide(group);
    }
  }

  private void decide(Group group) {
    if (!collector.loops()) {
      int literal = literal(group, bounds);
      if (literal != Emitter.FALSE) {
        results.addDefined(result, literal);
      }
    } else if (results.rows().find(result) < 0
        && (sign != Sign.POSITIVE || group.mayHold(relations, bounds))) {
      if (sign == Sign.POSITIVE && isMonotone() && group.mustHold(relations, bounds)) {
        results.addFact(result);
      } else {
        promises.add(new Promise(group, bounds.clone(), results.addPossible(result)));
      }
    }
  }

  /** Whether the guards stay satisfied whatever tuples still arrive. */
  private boolean isMonotone() {
    for (Relation relation : relations) {
      Relation rising = collector.operation() == Operation.MIN ? relation.flip() : relation;
      if (rising != Relation.GREATER && rising != Relation.GREATER_EQUAL) {
        return false;
      }
    }
    return !collector.mayFall();
  }

  private int literal(Group group, int[] limits) {
    boolean acyclic = collector.isAcyclic();
    GroundAggregate formula = group.close(acyclic);
    if (sign == Sign.POSITIVE) {
      return collector.loops() && !group.isConvex(relations)
          ? formula.saturated(relations, limits)
          : formula.literal(relations, limits);
    }
    int negation = database.emitter().not(formula.literal(relations, limits), acyclic);
    return sign == Sign.NOT ? negation : database.emitter().not(negation, acyclic);
  }

  void finish() {
    for (Promise promise : promises) {
      database.meter().budget().tick();
      database.emitter().derive(promise.atom(), literal(promise.group(), promise.bounds()));
    }
  }
}
