package org.ccplan.ccp.dialect.l;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.ccplan.ccp.dialect.lowering.Constants;
import org.ccplan.ccp.dialect.lowering.Extension;
import org.ccplan.ccp.dialect.lowering.Kinds;
import org.ccplan.ccp.dialect.lowering.Output;
import org.ccplan.ccp.dialect.lowering.Parts;
import org.ccplan.ccp.dialect.lowering.SetRules;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Guard;
import org.ccplan.ccp.syntax.Head;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Relation;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;
import org.ccplan.ccp.text.Location;

/**
 * Lowers one rule. The quantifiers of a body apply to all of it, the existential ones outermost. So
 * those become variables of the rule, and the universal ones become conditional literals.
 */
final class ClauseLowering {
  private final Clause clause;
  private final Output output;
  private final Constants constants;
  private final Predicate<Atom> selfSupporting;
  private final Location location;
  private final Map<String, Extension> types = new HashMap<>();
  private final Map<String, Integer> kinds = new HashMap<>();
  private final Set<String> universal = new LinkedHashSet<>();
  private final Map<String, Integer> occurrences = new HashMap<>();
  private final Set<String> movedIn = new HashSet<>();

  /** Takes a test for the body atoms that need only be true, and need not be derived first. */
  ClauseLowering(
      Clause clause,
      SetRules sets,
      Constants constants,
      Output output,
      Predicate<Atom> selfSupporting) {
    this.clause = clause;
    this.output = output;
    this.constants = constants;
    this.selfSupporting = selfSupporting;
    this.location = clause.location();
    for (Map.Entry<String, Clause.Variable> entry : clause.variables().entrySet()) {
      Extension type = sets.lower(entry.getValue().type(), "type");
      types.put(entry.getKey(), type);
      kinds.put(entry.getKey(), type.kinds());
      if (entry.getValue().role() == Clause.Role.EVERY) {
        universal.add(entry.getKey());
      }
    }
  }

  void write() {
    List<Atom> atoms = new ArrayList<>();
    for (Atom atom : clause.head()) {
      atoms.add(constants.resolve(atom, location));
    }
    Set<String> outer = new LinkedHashSet<>(clause.variables().keySet());
    outer.removeAll(universal);
    List<Literal> violation = new ArrayList<>();
    Head head =
        switch (clause.form()) {
          case DISJUNCTION -> Parts.disjunction(atoms);
          case MAYBE -> new Head.Choice(List.of(new Literal.Conditional(atoms.get(0))), List.of());
          case CARDINALITY -> {
            Set<String> counted = Parts.variables(atoms.get(0).arguments());
            counted.removeAll(variables(clause.body()));
            outer.removeAll(counted);
            violation.add(violated(atoms.get(0), counted));
            yield Head.none();
          }
        };
    Sentence sentence = resolve(clause.body());
    occurrences.putAll(occurrences(sentence));
    List<Literal> body = quantify(conjuncts(sentence, new ArrayList<>()), universal);
    List<Literal> ranges = new ArrayList<>(violation);
    for (String variable : outer) {
      // A variable that a helper has taken over leaves the condition that its type has a member.
      Term term = Term.variable(movedIn.contains(variable) ? "_" : variable);
      if (!movedIn.contains(variable) || !type(variable).inhabited()) {
        ranges.add(type(variable).contains(List.of(term)));
      }
    }
    output.rule(head, Rewriter.concat(body, ranges), location);
    // Over an empty type the whole body holds, also its parts that do not have the variable.
    Set<String> seen = new HashSet<>();
    for (String variable : universal) {
      Extension type = type(variable);
      if (!type.inhabited() && seen.add(type.predicate())) {
        output.charge(ranges.size() + atoms.size(), location);
        List<Literal> empty = List.of(Atom.of(type.predicate(), Term.variable("_")).not());
        output.rule(head, Rewriter.concat(empty, ranges), location);
      }
    }
  }

  private Literal violated(Atom atom, Set<String> counted) {
    List<Guard> guards = new ArrayList<>();
    for (Guard bound : clause.bounds()) {
      guards.add(new Guard(bound.relation(), Term.of(constants.integer(bound.term(), location))));
    }
    Literal.Conditional element = new Literal.Conditional(atom.positive(), members(counted));
    return new Literal.Cardinality(Sign.NOT, List.of(element), guards);
  }

  /** Puts in the constants, and leaves only comparisons that mean what the engine's do. */
  private Sentence resolve(Sentence sentence) {
    if (sentence instanceof Sentence.Test test) {
      Sentence holds = comparison(test.comparison());
      return test.holds() ? holds : holds.negate();
    } else if (sentence instanceof Sentence.Simple simple) {
      Literal.Atomic atomic = (Literal.Atomic) simple.literal();
      boolean assumed = atomic.sign() == Sign.POSITIVE && selfSupporting.test(atomic.atom());
      Atom atom = constants.resolve(atomic.atom(), location);
      return new Sentence.Simple(new Literal.Atomic(assumed ? Sign.NOT_NOT : atomic.sign(), atom));
    }
    List<Sentence> parts = new ArrayList<>();
    for (Sentence part : sentence.parts()) {
      parts.add(resolve(part));
    }
    return sentence instanceof Sentence.All ? new Sentence.All(parts) : new Sentence.Any(parts);
  }

  /** Only two integers or two identifiers are ordered. */
  private Sentence comparison(Literal.Comparison written) {
    Term left = constants.resolve(written.left(), location);
    Term right = constants.resolve(written.right(), location);
    Relation relation = written.relation();
    Sentence plain = test(left, relation, right);
    int both = Kinds.of(left, kinds) | Kinds.of(right, kinds);
    if (relation == Relation.EQUAL || relation == Relation.NOT_EQUAL || both <= Kinds.CONSTANT) {
      return plain;
    }
    Sentence alike = test(Kinds.numberOf(left), Relation.EQUAL, Kinds.numberOf(right));
    Sentence ordered = new Sentence.Simple(Kinds.test(left, Relation.NOT_EQUAL, Kinds.COMPOUND));
    return new Sentence.All(List.of(alike, ordered, plain));
  }

  private static Sentence test(Term left, Relation relation, Term right) {
    return new Sentence.Simple(new Literal.Comparison(left, relation, right));
  }

  /** Adds the conjuncts of a sentence to a list, with a helper atom for each disjunction. */
  private List<Literal.Basic> conjuncts(Sentence sentence, List<Literal.Basic> found) {
    if (sentence instanceof Sentence.Simple simple) {
      found.add(simple.literal());
    } else if (sentence instanceof Sentence.All all) {
      for (Sentence part : all.parts()) {
        conjuncts(part, found);
      }
    } else {
      found.add(either(sentence.parts()).positive());
    }
    return found;
  }

  /**
   * Defines a helper atom for a disjunction. A quantifier whose variable is in one alternative only
   * moves into that one, or the helper would range over the product of all their types.
   */
  private Atom either(List<Sentence> alternatives) {
    Set<String> shared = new LinkedHashSet<>();
    List<Set<String>> confined = new ArrayList<>();
    for (Sentence alternative : alternatives) {
      Set<String> own = confined(alternative);
      Set<String> others = variables(alternative);
      others.removeAll(own);
      shared.addAll(others);
      confined.add(own);
    }
    Atom either = new Atom(output.helper("either", shared.size(), location), Terms.named(shared));
    for (int i = 0; i < alternatives.size(); i++) {
      output.charge(shared.size(), location);
      List<Literal.Basic> conjuncts = conjuncts(alternatives.get(i), new ArrayList<>());
      Set<String> every = new HashSet<>();
      Set<String> ranging = new LinkedHashSet<>(shared);
      for (String variable : confined.get(i)) {
        if (movedIn.add(variable)) {
          (universal.contains(variable) ? every : ranging).add(variable);
        }
      }
      output.rule(either, Rewriter.concat(quantify(conjuncts, every), members(ranging)), location);
    }
    return either;
  }

  /** Returns the variables whose quantifiers can move into a part of the body. */
  private Set<String> confined(Sentence part) {
    Set<String> confined = new LinkedHashSet<>();
    boolean underEvery = false;
    for (Map.Entry<String, Integer> entry : occurrences(part).entrySet()) {
      Clause.Variable variable = clause.variables().get(entry.getKey());
      boolean quantified = variable != null && variable.role() != Clause.Role.HEAD;
      if (quantified && entry.getValue().equals(occurrences.get(entry.getKey()))) {
        confined.add(entry.getKey());
      } else {
        underEvery |= universal.contains(entry.getKey());
      }
    }
    // Inside a universal quantifier, an existential one could pick a value for each instance.
    if (underEvery) {
      confined.retainAll(universal);
    }
    return confined;
  }

  private Map<String, Integer> occurrences(Sentence sentence) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Literal leaf : sentence.leaves(new ArrayList<>())) {
      output.budget().tick();
      Parts.variables(leaf).forEach(variable -> counts.merge(variable, 1, Integer::sum));
    }
    return counts;
  }

  /** Lets each conjunct hold for all values of those of the given variables that it has. */
  private List<Literal> quantify(List<Literal.Basic> conjuncts, Set<String> every) {
    List<Literal> body = new ArrayList<>();
    for (Literal.Basic conjunct : conjuncts) {
      Set<String> own = Parts.variables(conjunct);
      own.retainAll(every);
      body.add(own.isEmpty() ? conjunct : new Literal.Conditional(conjunct, members(own)));
    }
    return body;
  }

  private static Set<String> variables(Sentence sentence) {
    return Parts.variablesOfAll(sentence.leaves(new ArrayList<>()));
  }

  private List<Literal.Basic> members(Set<String> variables) {
    List<Literal.Basic> literals = new ArrayList<>();
    for (String variable : variables) {
      literals.add(type(variable).contains(List.of(Term.variable(variable))));
    }
    return literals;
  }

  /** A variable without a type has been reported. */
  private Extension type(String variable) {
    return types.getOrDefault(variable, Extension.EMPTY);
  }
}
