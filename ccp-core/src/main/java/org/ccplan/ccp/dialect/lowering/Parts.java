package org.ccplan.ccp.dialect.lowering;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Guard;
import org.ccplan.ccp.syntax.Head;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Sign;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.syntax.Terms;

/** Takes apart and rebuilds the terms, literals and heads that the four parsers produce. */
public final class Parts {
  private Parts() {}

  /** Returns variables with a stem and the numbers from 1. */
  public static List<Term> numbered(String stem, int count) {
    List<Term> variables = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      variables.add(Term.variable(stem + i));
    }
    return variables;
  }

  /** Returns the named variables of a term, from left to right. */
  public static Set<String> variables(Term term) {
    return variables(List.of(term));
  }

  public static Set<String> variables(List<Term> terms) {
    Set<String> found = Terms.variables(terms);
    found.remove("_");
    return found;
  }

  /** Returns the named variables of a literal; of an aggregate, those of its guards. */
  public static Set<String> variables(Literal literal) {
    if (literal instanceof Literal.Basic basic) {
      return variables(Terms.of(basic));
    }
    Set<String> found = new LinkedHashSet<>();
    if (literal instanceof Literal.Aggregate aggregate) {
      for (Guard guard : aggregate.guards()) {
        found.addAll(variables(guard.term()));
      }
    }
    return found;
  }

  /** Returns the named variables of a conjunction, outside the elements of its aggregates. */
  public static Set<String> variablesOfAll(List<? extends Literal> literals) {
    Set<String> found = new LinkedHashSet<>();
    for (Literal literal : literals) {
      found.addAll(variables(literal));
    }
    return found;
  }

  /** Returns the atoms of a normal or disjunctive head. */
  public static List<Atom> atoms(Head head) {
    if (head instanceof Atom atom) {
      return List.of(atom);
    }
    List<Atom> atoms = new ArrayList<>();
    for (Literal.Conditional element : ((Head.Disjunction) head).elements()) {
      atoms.addAll(atoms(element.literal()));
    }
    return atoms;
  }

  /** Returns the atoms of a literal, with those inside an aggregate. */
  public static List<Atom> atoms(Literal literal) {
    if (literal instanceof Literal.Atomic atomic) {
      return List.of(atomic.atom());
    }
    List<Atom> atoms = new ArrayList<>();
    if (literal instanceof Literal.Aggregate aggregate) {
      for (Literal.Element element : aggregate.elements()) {
        for (Literal condition : element.condition()) {
          atoms.addAll(atoms(condition));
        }
      }
    }
    return atoms;
  }

  /** Returns the atoms that stand in a conjunction without default negation. */
  public static List<Atom> positiveAtoms(List<? extends Literal> literals) {
    List<Atom> atoms = new ArrayList<>();
    for (Literal literal : literals) {
      if (literal instanceof Literal.Atomic atomic && atomic.sign() == Sign.POSITIVE) {
        atoms.add(atomic.atom());
      }
    }
    return atoms;
  }

  /** Returns the head that asks for one of the atoms. */
  public static Head disjunction(List<Atom> atoms) {
    if (atoms.size() == 1) {
      return atoms.get(0);
    }
    List<Literal.Conditional> elements = new ArrayList<>();
    for (Atom atom : atoms) {
      elements.add(new Literal.Conditional(atom));
    }
    return new Head.Disjunction(elements);
  }

  /** Returns a positive aggregate with one element. */
  public static Literal.Aggregate aggregate(
      Literal.Operation operation, List<Term> tuple, Atom atom, Guard... guards) {
    Literal.Element element = new Literal.Element(tuple, List.of(atom.positive()));
    return new Literal.Aggregate(Sign.POSITIVE, operation, List.of(element), List.of(guards));
  }
}
