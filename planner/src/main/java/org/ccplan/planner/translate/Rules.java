package org.ccplan.planner.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Head;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.syntax.Term;
import org.ccplan.ccp.text.Location;
import org.ccplan.lang.model.Action;
import org.ccplan.lang.model.Description;
import org.ccplan.lang.model.Fluent;
import org.ccplan.lang.model.Formula;
import org.ccplan.lang.model.Law;
import org.ccplan.lang.model.Parameter;
import org.ccplan.lang.model.Pattern;
import org.jspecify.annotations.Nullable;

/** The program that is being written, and the atoms that stand for the description's. */
final class Rules {
  private final Description description;
  private final Names names;
  private final Terms terms;
  private final Map<String, Fluent> fluents = new HashMap<>();
  private final List<Statement> statements = new ArrayList<>();

  Rules(Description description) {
    this.description = description;
    names = new Names(description);
    terms = names.terms();
    for (Fluent fluent : description.fluents()) {
      fluents.put(fluent.name(), fluent);
    }
  }

  Description description() {
    return description;
  }

  Terms terms() {
    return terms;
  }

  List<Statement> statements() {
    return statements;
  }

  Fluent fluent(String name) {
    return Objects.requireNonNull(fluents.get(name));
  }

  boolean isFixed(Pattern pattern) {
    return fluent(pattern.name()).kind() == Fluent.Kind.FIXED;
  }

  boolean isTimed(String action) {
    for (Law law : description.laws()) {
      if (law instanceof Law.Takes takes && takes.action().name().equals(action)) {
        return true;
      }
    }
    return false;
  }

  void comment(String text) {
    statements.add(new Statement.Comment(text, Location.GENERATED));
  }

  void add(Head head, Body body) {
    statements.add(new Statement.Rule(head, body.literals()));
  }

  void fact(Atom atom) {
    add(atom, Body.TRUE);
  }

  void forbid(Body body) {
    add(Head.none(), body);
  }

  static Atom step(Term time) {
    return Atom.of("step", time);
  }

  static Atom state(Term time) {
    return Atom.of("state", time);
  }

  static Term plus(Term left, Term right) {
    return new Term.Binary(Term.Operator.PLUS, left, right);
  }

  /** Returns the atom of a predicate made from a user's name, with one more argument if given. */
  Atom atom(String prefix, String name, List<Term> arguments, @Nullable Term last) {
    List<Term> all = new ArrayList<>(arguments);
    if (last != null) {
      all.add(last);
    }
    return new Atom(names.predicate(prefix, name), all);
  }

  Atom atom(String prefix, Pattern pattern, @Nullable Term last) {
    return atom(prefix, pattern.name(), terms.of(pattern.arguments()), last);
  }

  /** Returns a fluent literal as an atom, strongly negated if need be. A fixed one has no time. */
  Atom holds(Formula.Literal literal, Term time) {
    Pattern pattern = literal.pattern();
    Atom atom = isFixed(pattern) ? atom("fixed", pattern, null) : atom("fluent", pattern, time);
    return new Atom(atom.name(), atom.arguments(), !literal.positive());
  }

  Literal.Basic type(String type, Term member) {
    return atom("type", type, List.of(member), null).positive();
  }

  List<Literal.Basic> types(List<Parameter> parameters) {
    List<Literal.Basic> literals = new ArrayList<>();
    for (Parameter parameter : parameters) {
      for (String type : parameter.types()) {
        literals.add(type(type, terms.variables().apply(parameter.name())));
      }
    }
    return literals;
  }

  /** Returns a variable for each argument of a declaration. */
  static List<Parameter> parameters(List<String> types) {
    List<Parameter> parameters = new ArrayList<>();
    for (String type : types) {
      parameters.add(new Parameter("X" + (parameters.size() + 1), List.of(type)));
    }
    return parameters;
  }

  static Pattern pattern(String name, List<Parameter> parameters) {
    List<org.ccplan.lang.model.Term> arguments = new ArrayList<>();
    for (Parameter parameter : parameters) {
      arguments.add(new org.ccplan.lang.model.Term.Variable(parameter.name()));
    }
    return new Pattern(name, arguments);
  }

  static Pattern pattern(Action action) {
    return pattern(action.name(), parameters(action.types()));
  }
}
