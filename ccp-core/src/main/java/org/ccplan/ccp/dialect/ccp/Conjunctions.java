package org.ccplan.ccp.dialect.ccp;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.ccp.rewrite.Pools;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Literal.Basic;
import org.ccplan.ccp.syntax.Literal.Conditional;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Statement.Rule;
import org.ccplan.ccp.text.Budget;
import org.ccplan.ccp.text.Location;

/** Makes a pool or range in a body atom, and a pool in a condition, stand for all its atoms. */
final class Conjunctions extends Rewriter {
  private final Budget budget;
  private final Location location;
  private final Ranges ranges;

  Conjunctions(Ranges ranges, Budget budget, Location location) {
    this.ranges = ranges;
    this.budget = budget;
    this.location = location;
  }

  /** Returns the atoms without pools that an atom stands for. */
  List<Atom> unpool(Atom atom) {
    List<Atom> atoms = new ArrayList<>();
    for (Rule rule : Pools.expand(new Rule(atom, List.of(), location), budget)) {
      atoms.add((Atom) rule.head());
    }
    return atoms;
  }

  private List<Basic> unpool(Basic literal) {
    if (!(literal instanceof Literal.Atomic atomic)) {
      return List.of(literal);
    }
    List<Basic> all = new ArrayList<>();
    unpool(atomic.atom()).forEach(atom -> all.add(new Literal.Atomic(atomic.sign(), atom)));
    return all;
  }

  @Override
  public List<Basic> condition(List<Basic> condition) {
    List<Basic> all = new ArrayList<>();
    condition.forEach(literal -> all.addAll(unpool(literal)));
    return all;
  }

  @Override
  public List<Literal> body(List<Literal> body) {
    List<Literal> all = new ArrayList<>();
    for (Literal literal : body) {
      if (literal instanceof Literal.Atomic atomic) {
        addAll(new Conditional(atomic, List.of()), all);
      } else if (literal instanceof Conditional conditional) {
        addAll(conditional, all);
      } else {
        all.add(literal(literal));
      }
    }
    return all;
  }

  private void addAll(Conditional conditional, List<Literal> body) {
    for (Basic single : unpool(conditional.literal())) {
      Conditional ranged =
          ranges.localize(new Conditional(single, condition(conditional.condition())));
      body.add(ranged.condition().isEmpty() ? single : ranged);
    }
  }
}
