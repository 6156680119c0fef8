package org.ccplan.ccp.dialect.dlpt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccplan.ccp.dialect.aspcore.CoreProgram;
import org.ccplan.ccp.dialect.lowering.Output;
import org.ccplan.ccp.dialect.lowering.Parts;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Rewriter;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Term;

/** One template, unfolded for one signature: its own copies of the template's predicates. */
final class Expansion {
  private final Calls.Call call;
  private final Template template;
  private final Output output;
  private final List<List<Term>> groups = new ArrayList<>();
  private final List<Term> allGroups = new ArrayList<>();
  private final Map<String, String> names = new HashMap<>();
  private final Set<Signature> used = new HashSet<>();

  Expansion(Calls.Call call, Template template, Output output) {
    this.call = call;
    this.template = template;
    this.output = output;
    for (Actual actual : call.actuals()) {
      String stem = "G'" + (groups.size() + 1) + "_";
      groups.add(Parts.numbered(stem, actual.count(Actual.GROUP)));
      allGroups.addAll(groups.get(groups.size() - 1));
    }
  }

  Calls.Call call() {
    return call;
  }

  Template template() {
    return template;
  }

  /** Returns the variables for the group-by terms of one actual predicate. */
  List<Term> groups(int formal) {
    return groups.get(formal);
  }

  /** Returns the variables that come first in this expansion's copy of a predicate. */
  List<Term> prefix(String predicate) {
    int formal = template.formal(predicate);
    return formal < 0 ? allGroups : groups(formal);
  }

  /** Returns the copy of an atom of the template. */
  Atom copy(Atom atom) {
    return atom.name().equals(CoreProgram.INTEGERS)
        ? atom
        : own(atom.name(), Rewriter.concat(prefix(atom.name()), atom.arguments()), atom.negated());
  }

  /** Returns the copy of an actual predicate that the template passes on. */
  Actual copy(Actual actual) {
    if (actual.comparison() != null || actual.name().equals(CoreProgram.INTEGERS)) {
      return actual;
    }
    String pattern =
        String.valueOf(Actual.GROUP).repeat(prefix(actual.name()).size()) + actual.pattern();
    Atom atom = own(actual.name(), Parts.numbered("X", pattern.length()), actual.negated());
    return new Actual(atom.name(), atom.negated(), null, pattern);
  }

  /** Returns an atom of this expansion's predicate for a name, with all of its arguments. */
  Atom own(String predicate, List<Term> arguments, boolean negated) {
    output.charge(arguments.size() + 4L, call.location());
    // Projections of p and -p may share a tuple, so neither is the other's strong negation.
    boolean apart = negated && template.formal(predicate) >= 0;
    String name = names.computeIfAbsent(apart ? "-" + predicate : predicate, output::fresh);
    Atom atom = new Atom(name, arguments, negated && !apart);
    if (used.add(atom.signature())) {
      output.hide(atom.signature(), call.location());
    }
    return atom;
  }

  /** Returns the atom that a group of one actual predicate exists. */
  Atom group(int formal, List<Term> terms) {
    return own("group'" + formal, terms, false);
  }

  /** Returns the literal that binds the group-by terms of an actual predicate to its tuples. */
  Literal.Basic inhabited(int formal, List<Term> terms) {
    Signature signature = template.formals().get(formal);
    List<Term> any = Collections.nCopies(signature.arity(), Term.variable("_"));
    return own(signature.name(), Rewriter.concat(terms, any), false).positive();
  }

  /** Whether anything reads the copy of a formal predicate. */
  boolean reads(int formal, boolean negated) {
    return names.containsKey((negated ? "-" : "") + template.formals().get(formal).name());
  }

  /** Returns the terms of a template atom that group one of its actual predicates. */
  List<Term> groupTerms(Atom atom, int formal) {
    int start = 0;
    for (int i = 0; i < formal; i++) {
      start += groups(i).size();
    }
    return atom.arguments().subList(start, start + groups(formal).size());
  }
}
