package org.ccplan.ccp.grounder;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.ccplan.ccp.join.Functions;
import org.ccplan.ccp.join.Join;
import org.ccplan.ccp.rewrite.Binding;
import org.ccplan.ccp.rewrite.Conditionals;
import org.ccplan.ccp.store.Database;
import org.ccplan.ccp.store.Extension;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Literal.Basic;
import org.ccplan.ccp.syntax.Statement.Rule;
import org.ccplan.ccp.syntax.Terms;
import org.ccplan.ccp.text.Location;

/**
 * One compiled rule. Each aggregate becomes a table of its instances, which the body then joins
 * like an atom.
 */
final class Instantiator {
  private final Database database;
  private final Functions functions;
  private final Location location;
  private final List<Accumulator> aggregates = new ArrayList<>();
  private final Join body;
  private final HeadWriter head;
  private final List<Extension> derived = new ArrayList<>();
  private final int[] sizes;

  Instantiator(Rule rule, Database database, Functions functions) {
    this.database = database;
    this.functions = functions;
    location = rule.location();
    database.meter().enter(location);
    List<Basic> basics = Binding.basics(rule.body());
    if (basics.size() < rule.body().size()) {
      Binding binding = Binding.of(rule);
      for (Binding.Stage stage : binding.stages()) {
        Join demand = join(within(basics, stage.known()), false);
        aggregates.add(
            new Accumulator(aggregate(stage.literal()), stage, demand, database, functions));
      }
    }
    body = join(basics, true);
    head = HeadWriter.of(rule, body, database, functions);
    for (Atom atom : rule.head().atoms()) {
      derived.add(database.extension(atom.signature()));
    }
    sizes = new int[derived.size()];
  }

  private static List<Basic> within(List<Basic> literals, Set<String> known) {
    List<Basic> kept = new ArrayList<>();
    for (Basic literal : literals) {
      if (known.containsAll(Terms.variables(Terms.of(literal)))) {
        kept.add(literal);
      }
    }
    return kept;
  }

  private Join join(List<Basic> literals, boolean withBody) {
    Join join = new Join(database, functions, withBody);
    for (Basic literal : literals) {
      join.add(literal);
    }
    for (Accumulator aggregate : aggregates) {
      aggregate.addTo(join);
    }
    return join;
  }

  private Literal.Aggregate aggregate(Literal literal) {
    if (!(literal instanceof Literal.Conditional conditional)) {
      return (Literal.Aggregate) literal;
    }
    return Accumulator.loops(List.of(conditional.literal()), database)
        ? conditional.balance(Terms.variables(Terms.of(conditional.literal())))
        : Conditionals.noException(conditional);
  }

  /** Writes the instances that are new since the last run, and notes the extensions that grew. */
  void run(Collection<Extension> grown) {
    database.meter().enter(location);
    database.meter().budget().tick();
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = derived.get(i).size();
    }
    for (int i = 0; i < aggregates.size(); i++) {
      aggregates.get(i).run();
    }
    body.run(head);
    head.afterRun();
    for (int i = 0; i < sizes.length; i++) {
      if (derived.get(i).size() > sizes[i]) {
        grown.add(derived.get(i));
      }
    }
  }

  /** Writes what had to wait until the component's atoms were all known. */
  void finish() {
    database.meter().enter(location);
    for (Accumulator aggregate : aggregates) {
      aggregate.finish();
    }
    head.finish();
  }
}
